// Internal. The rule that the word-wide decoders add to those of their encoders.

generate
  if (FIRST_CUT < 0 || FIRST_CUT > 2) begin : g_bad_cut
    gfec_error_FIRST_CUT_must_be_0_to_2 stop ();
  end
endgenerate
