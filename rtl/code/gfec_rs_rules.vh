// Internal. Stops elaboration unless the parameters describe a Reed-Solomon code.
// Verilog-2005 has no $error, so a broken rule instantiates a missing module that is named for it.

`include "code/gfec_gf_rules.vh"

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

// Widths and loops make sense only if this holds.
function rs_sizes_ok(input integer rs_m, input integer rs_n, input integer rs_k,
                     input integer rs_lanes);
  rs_sizes_ok = rs_m >= 3 && rs_m <= 16 && rs_k >= 1 && rs_k < rs_n && rs_n - rs_k <= 256 &&
      rs_n < 1 << rs_m && rs_lanes >= 1 && rs_lanes <= 128;
endfunction

// verilator lint_restore

generate
  if (!rs_sizes_ok(M, N, K, LANES)) begin : g_bad_size
    if (M < 3 || M > 16) begin : g_m
      gfec_error_M_must_be_3_to_16 stop ();
    end else if (K < 1 || K >= N) begin : g_k
      gfec_error_K_must_be_1_to_N_minus_1 stop ();
    end else if (N >= 1 << M) begin : g_n
      gfec_error_N_must_be_below_2_to_the_M stop ();
    end else if (N - K > 256) begin : g_parity
      gfec_error_N_minus_K_must_be_at_most_256 stop ();
    end else begin : g_lanes
      gfec_error_LANES_must_be_1_to_128 stop ();
    end
  end else if (POLY >> M != 1) begin : g_bad_degree
    gfec_error_POLY_must_have_degree_M stop ();
  end else if (ALPHA >> M != 0 || !gf_is_primitive(ALPHA[M-1:0])) begin : g_bad_field
    if (gf_is_irreducible(POLY)) begin : g_alpha
      gfec_error_ALPHA_must_be_a_primitive_element stop ();
    end else begin : g_poly
      gfec_error_POLY_must_be_irreducible stop ();
    end
  end else if (FCR < 0 || FCR >= 1 << M) begin : g_bad_fcr
    gfec_error_FCR_must_be_0_to_2_to_the_M_minus_1 stop ();
  end else if (PRIM < 1 || gf_order_of_power(PRIM) < N) begin : g_bad_prim
    gfec_error_PRIM_must_give_a_root_of_order_N_or_more stop ();
  end
endgenerate
