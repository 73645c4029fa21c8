// Internal. Stops elaboration unless a decoder's switches are 0 or 1.

generate
  if (KEEP_PARITY != 0 && KEEP_PARITY != 1) begin : g_bad_keep_parity
    gfec_error_KEEP_PARITY_must_be_0_or_1 stop ();
  end else if (CUT_THROUGH != 0 && CUT_THROUGH != 1) begin : g_bad_cut_through
    gfec_error_CUT_THROUGH_must_be_0_or_1 stop ();
  end else if (EARLY_STATUS != 0 && EARLY_STATUS != 1) begin : g_bad_early_status
    gfec_error_EARLY_STATUS_must_be_0_or_1 stop ();
  end else if (EARLY_STATUS != 0 && CUT_THROUGH != 0) begin : g_too_early
    gfec_error_EARLY_STATUS_needs_CUT_THROUGH_0 stop ();
  end
endgenerate
