code/gfec_linear_rank.v
cores/gfec_linear_syndrome.v
