prim/gfec_delay.v
prim/gfec_word_mask.v
prim/gfec_word_register.v
cores/gfec_secded_decoder.v
