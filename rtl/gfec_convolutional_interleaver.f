prim/gfec_ram.v
prim/gfec_skid.v
cores/gfec_convolutional_interleaver.v
