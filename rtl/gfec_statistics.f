cores/gfec_statistics.v
