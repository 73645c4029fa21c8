prim/gfec_delay.v
prim/gfec_word_mask.v
prim/gfec_word_register.v
code/gfec_linear_rank.v
cores/gfec_linear_encoder.v
