prim/gfec_ram.v
cores/gfec_sideband.v
