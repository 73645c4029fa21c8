// Internal. The rule of the stream cores that have one rate.

generate
  if (FIXED_LENGTH != 0 && FIXED_LENGTH != 1) begin : g_bad_fixed_length
    gfec_error_FIXED_LENGTH_must_be_0_or_1 stop ();
  end
endgenerate
