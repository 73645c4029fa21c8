prim/gfec_delay.v
prim/gfec_word_mask.v
prim/gfec_word_register.v
code/gfec_linear_rank.v
decode/table/gfec_coset_table.v
decode/table/gfec_linear_leader.v
cores/gfec_linear_decoder.v
cores/gfec_linear_syndrome.v
