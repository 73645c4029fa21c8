// Internal. The N-K syndromes of one whole Reed-Solomon codeword, the first in the lowest bits.
//
// Some checks enter only one syndrome: the symbol that EXTEND adds, and the two of PARITY_SUMS. Each
// counts in its own syndrome as the symbol of power 0 does.
// verilator lint_off TIMESCALEMOD
module gfec_rs_word_syndromes #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer N = 18,
    parameter integer K = 16,
    parameter integer FCR = 0,
    parameter integer PRIM = 1,
    parameter integer EXTEND = 0,
    parameter integer PARITY_SUMS = 0,
    parameter S1_IS_TRIANGULAR = 1'b0
) (
    input  wire [    N*M-1:0] codeword,
    output wire [(N-K)*M-1:0] syndromes
);
  `include "code/gfec_word_sizes.vh"

  localparam integer PLACES = N - EXTEND - PARITY_SUMS;

  genvar j;
  generate
    for (j = 0; j < N - K; j = j + 1) begin : g_root
      wire [M-1:0] lowest = PARITY_SUMS != 0 ? codeword[j%2*M+:M] :
          codeword[EXTEND*M+:M] ^ (EXTEND != 0 && j == N - K - 1 ? codeword[M-1:0] : {M{1'b0}});
      gfec_gf_word_value #(
          .M(M), .POLY(POLY), .ALPHA(ALPHA), .PLACES(PLACES),
          .EXPONENT(root_exponent(M, PRIM, FCR + j)), .IS_TRIANGULAR(j == 1 && S1_IS_TRIANGULAR)
      ) at_root (.word({codeword[N*M-1-:(PLACES-1)*M], lowest}), .value(syndromes[j*M+:M]));
    end
  endgenerate
endmodule
