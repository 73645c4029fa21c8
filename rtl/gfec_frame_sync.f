prim/gfec_pipe.v
prim/gfec_popcount.v
prim/gfec_skid.v
link/gfec_correlator.v
link/gfec_frame_walk.v
link/gfec_lock.v
cores/gfec_frame_sync.v
