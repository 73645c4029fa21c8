// Internal. Stops elaboration unless the parameters describe a Hamming code.
// The rules speak of N without the bit that EXTEND adds.

`include "code/gfec_gf_rules.vh"

// Widths and loops make sense only if this holds.
function hamming_sizes_ok(input integer ham_m, input integer ham_n, input integer ham_k);
  hamming_sizes_ok = ham_m >= 2 && ham_m <= 16 && ham_k >= 1 && ham_n - ham_k == ham_m &&
      ham_n < 1 << ham_m;
endfunction

// As an LFSR takes it: the highest power in the lowest bit, less the leading 1.
function [M-1:0] hamming_generator(input [M-1:0] hamming_poly);
  integer hamming_i;
  for (hamming_i = 0; hamming_i < M; hamming_i = hamming_i + 1)
    hamming_generator[hamming_i] = hamming_poly[M-1-hamming_i];
endfunction

generate
  if (EXTEND != 0 && EXTEND != 1) begin : g_bad_extend
    gfec_error_EXTEND_must_be_0_or_1 stop ();
  end else if (M < 2 || M > 16) begin : g_bad_m
    gfec_error_M_must_be_2_to_16 stop ();
  end else if (K < 1 || N - EXTEND - K != M) begin : g_bad_k
    gfec_error_K_must_be_N_minus_M_and_at_least_1 stop ();
  end else if (N - EXTEND >= 1 << M) begin : g_bad_n
    gfec_error_N_must_be_below_2_to_the_M stop ();
  end else if (POLY >> M != 1) begin : g_bad_degree
    gfec_error_POLY_must_have_degree_M stop ();
  end else if (!gf_is_primitive(2)) begin : g_bad_field
    gfec_error_POLY_must_be_primitive stop ();
  end
endgenerate
