// Internal. y = a b in GF(2^M), with no clock. b is in the usual basis, and y in the triangular one.
// Then a's matrix has only 2M-1 different bits, as in Berlekamp's multiplier.
// verilator lint_off TIMESCALEMOD
module gfec_gf_product #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter A_IS_TRIANGULAR = 1'b0
) (
    input  wire [M-1:0] a,
    input  wire [M-1:0] b,
    output wire [M-1:0] y
);
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_triangular.vh"

  localparam [M*M-1:0] FIRST = gf_matrix_between(1, A_IS_TRIANGULAR, 1'b1);
  localparam [M*M-1:0] NEXT = gf_matrix_between(POLY[M-1:0], A_IS_TRIANGULAR, 1'b1);

  // Bit k is the top bit of a x^k.
  wire [2*M-1:0] shifts = {gf_apply(NEXT, a), gf_apply(FIRST, a)};

  genvar j;
  generate
    for (j = 0; j < M; j = j + 1) begin : g_bit
      assign y[j] = ^(shifts[j+:M] & b);
    end
  endgenerate

  wire unused = shifts[2*M-1];
endmodule
