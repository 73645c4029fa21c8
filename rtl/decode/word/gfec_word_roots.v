// Internal. Tests a locator at all the places of a word at once: X = BETA^p is a root if the sum of
// term i times X^(i-1) is zero. All terms are in the triangular basis.
//
// With `is_lower`, the terms of `lower` are added. They join after the products with X, since that
// flag comes late.
// verilator lint_off TIMESCALEMOD
module gfec_word_roots #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter [M-1:0] BETA = 2,
    parameter integer PLACES = 1,
    parameter integer TERMS = 3
) (
    input  wire [TERMS*M-1:0] locator,
    input  wire [    2*M-1:0] lower,
    input  wire               is_lower,
    output wire [ PLACES-1:0] roots
);
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_triangular.vh"

  wire [M-1:0] constant = locator[M+:M] ^ lower[M+:M] & {M{is_lower}};

  localparam [M-1:0] OVER_BETA = gf_pow(BETA, -1);

  genvar p;
  generate
    for (p = 0; p < PLACES; p = p + 1) begin : g_place
      localparam [M-1:0] X = gf_pow(BETA, p);
      localparam [M*M-1:0] OVER_X = gf_matrix_between(gf_pow(OVER_BETA, p), 1'b1, 1'b1);
      localparam [M*M-1:0] TIMES_X = gf_matrix_between(X, 1'b1, 1'b1);

      wire [M-1:0] falling =
          gf_apply(OVER_X, locator[M-1:0]) ^ gf_apply(OVER_X, lower[M-1:0]) & {M{is_lower}};
      wire [M-1:0] rising = gf_apply(TIMES_X, locator[2*M+:M]);
      if (TERMS == 3) begin : g_quadratic
        assign roots[p] = (rising ^ constant) == falling;
      end else begin : g_cubic
        localparam [M*M-1:0] TIMES_SQUARE = gf_matrix_between(gf_mul(X, X), 1'b1, 1'b1);
        assign roots[p] =
            (rising ^ constant) == (falling ^ gf_apply(TIMES_SQUARE, locator[3*M+:M]));
      end
    end
  endgenerate
endmodule
