// Internal. Stops elaboration unless the parameters fit a word-wide BCH core.

localparam integer LANES = 1;

`include "code/gfec_bch_rules.vh"
`include "code/gfec_word_sizes.vh"
`include "code/gfec_word_rules.vh"

localparam SIZES_OK = (EXTEND == 0 || EXTEND == 1) && bch_sizes_ok(M, N - EXTEND, K, T, 1) &&
    bch_word_sizes_ok(M, N, K, T);

generate
  if (T > 3) begin : g_too_strong
    gfec_error_T_must_be_1_to_3 stop ();
  end else if (K > 512) begin : g_too_long
    gfec_error_K_must_be_at_most_512 stop ();
  end
endgenerate
