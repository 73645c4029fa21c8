// Internal. The rule that the decoder and each of its stages add to those of the code.

generate
  if (ERASURES != 0 && ERASURES != 1) begin : g_bad_erasures
    gfec_error_ERASURES_must_be_0_or_1 stop ();
  end
endgenerate
