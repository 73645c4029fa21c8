// Internal. Stops elaboration unless the parameters describe a binary BCH code.
// Verilog-2005 has no $error, so a broken rule instantiates a missing module that is named for it.
// The rules speak of N without the bit that EXTEND adds.

`include "code/gfec_gf_rules.vh"
`include "code/gfec_bch_sizes.vh"

// Widths and loops make sense only if this holds.
function bch_sizes_ok(input integer bch_m, input integer bch_n, input integer bch_k,
                      input integer bch_t, input integer bch_lanes);
  begin
    bch_sizes_ok = bch_m >= 3 && bch_m <= 16 && bch_k >= 1 && bch_k < bch_n && bch_n < 1 << bch_m &&
        bch_t >= 1 && bch_t <= 64 && 2 * bch_t < bch_n && bch_lanes >= 1 && bch_lanes <= 128;
    if (bch_sizes_ok) bch_sizes_ok = bch_n - bch_k == generator_degree(bch_m, bch_t);
  end
endfunction

generate
  if (EXTEND != 0 && EXTEND != 1) begin : g_bad_extend
    gfec_error_EXTEND_must_be_0_or_1 stop ();
  end else if (!bch_sizes_ok(M, N - EXTEND, K, T, LANES)) begin : g_bad_size
    if (M < 3 || M > 16) begin : g_m
      gfec_error_M_must_be_3_to_16 stop ();
    end else if (K < 1 || K >= N) begin : g_k
      gfec_error_K_must_be_1_to_N_minus_1 stop ();
    end else if (N - EXTEND >= 1 << M) begin : g_n
      gfec_error_N_must_be_below_2_to_the_M stop ();
    end else if (T < 1 || T > 64) begin : g_t
      gfec_error_T_must_be_1_to_64 stop ();
    end else if (LANES < 1 || LANES > 128) begin : g_lanes
      gfec_error_LANES_must_be_1_to_128 stop ();
    end else begin : g_parity
      gfec_error_N_minus_K_must_be_the_degree_of_the_generator_for_T stop ();
    end
  end else if (POLY >> M != 1) begin : g_bad_degree
    gfec_error_POLY_must_have_degree_M stop ();
  end else if (!gf_is_primitive(2)) begin : g_bad_field
    gfec_error_POLY_must_be_primitive stop ();
  end else if (FLASH != 0 && FLASH != 1) begin : g_bad_flash
    gfec_error_FLASH_must_be_0_or_1 stop ();
  end
endgenerate
