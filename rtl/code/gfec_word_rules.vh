// Internal. The rules that the word-wide Reed-Solomon and BCH cores share.

generate
  if (STAGES < 0 || STAGES > 3) begin : g_bad_stages
    gfec_error_STAGES_must_be_0_to_3 stop ();
  end else if (PARITY_FIRST != 0 && PARITY_FIRST != 1) begin : g_bad_parity_first
    gfec_error_PARITY_FIRST_must_be_0_or_1 stop ();
  end else if (ASCENDING != 0 && ASCENDING != 1) begin : g_bad_ascending
    gfec_error_ASCENDING_must_be_0_or_1 stop ();
  end else if (FILL_AFTER != 0 && FILL_AFTER != 1) begin : g_bad_fill_after
    gfec_error_FILL_AFTER_must_be_0_or_1 stop ();
  end
endgenerate
