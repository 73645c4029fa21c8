prim/gfec_skid.v
stream/gfec_block_gearbox.v
cores/gfec_gearbox.v
