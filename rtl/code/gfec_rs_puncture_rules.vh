// Internal. N counts the symbols that are sent, so the code itself is PUNCTURE longer.

localparam PUNCTURE_OK =
    PUNCTURE >= 0 && PUNCTURE < 256 && rs_sizes_ok(M, N + PUNCTURE, K, LANES);

generate
  if (PUNCTURE != 0 && rs_sizes_ok(M, N, K, LANES)) begin : g_punctured
    if (!PUNCTURE_OK) begin : g_bad_puncture
      gfec_error_PUNCTURE_must_leave_under_2_to_the_M_symbols_and_at_most_256_roots stop ();
    end else if (PRIM >= 1 && gf_order_of_power(PRIM) < N + PUNCTURE) begin : g_bad_order
      gfec_error_PRIM_must_give_a_root_of_order_N_plus_PUNCTURE_or_more stop ();
    end
  end
endgenerate
