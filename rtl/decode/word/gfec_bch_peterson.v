// Internal. Finds up to T wrong bits, for a T of 2 or 3, by testing Peterson's locator at each place.
//
// With D = S1^3 + S3, two errors are at the roots of S1 X^2 + S1^2 X + D. With B = S1^2 S3 + S5, three
// are at those of D X^3 + D S1 X^2 + B X + D^2 + S1 B. Fewer errors leave a root at zero; but one
// error makes that cubic vanish, and is at the root of X + S1.
// verilator lint_off TIMESCALEMOD
module gfec_bch_peterson #(
    parameter integer M = 7,
    parameter integer POLY = 'h89,
    parameter integer T = 3,
    parameter integer PLACES = 85,
    parameter integer LOCATOR_CLOCKS = 0,
    parameter integer ROOT_CLOCKS = 0
) (
    input  wire              clk,
    input  wire [   T*M-1:0] syndromes,
    input  wire              is_full_weight_barred,  // by the overall parity
    output wire [PLACES-1:0] errors,
    output wire [       1:0] count,
    output wire              failed
);
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_triangular.vh"

  localparam [M*M-1:0] TO_TRIANGULAR = gf_matrix_between(1, 1'b0, 1'b1);
  localparam [M*M-1:0] TO_USUAL = gf_matrix_between(1, 1'b1, 1'b0);
  localparam [M*M-1:0] SQUARE = gf_square_to_triangular(2);
  localparam [M-1:0] ONE = gf_triangular(1);

  wire [M-1:0] s1 = syndromes[M-1:0], s3 = syndromes[M+:M];
  wire [M-1:0] square = gf_apply(SQUARE, s1);
  wire [M-1:0] cube, held_s1;
  wire [M-1:0] d = cube ^ gf_apply(TO_TRIANGULAR, s3);
  wire [(T+1)*M-1:0] terms, locator;
  wire [1:0] degree;
  wire is_barred, is_clean, is_possible, is_lower;

  gfec_gf_product #(.M(M), .POLY(POLY), .A_IS_TRIANGULAR(1'b1))
      times_square (.a(square), .b(s1), .y(cube));
  gfec_delay #(.WIDTH((T + 2) * M + 2), .CLOCKS(LOCATOR_CLOCKS)) locator_cut (
      .clk(clk), .rst(1'b0),
      .d({terms, gf_apply(TO_TRIANGULAR, s1), is_full_weight_barred, syndromes == 0}),
      .q({locator, held_s1, is_barred, is_clean}));

  wire has_full_weight = locator[M-1:0] != 0;

  generate
    if (T == 2) begin : g_two
      assign terms = {gf_apply(TO_TRIANGULAR, s1), square, d};
      assign degree = has_full_weight ? 2'd2 : 2'd1;
      assign {is_lower, is_possible} = {1'b0, held_s1 != 0};
    end else begin : g_three
      wire [M-1:0] square_s3, d_s1, s1_b;
      wire [M-1:0] b = square_s3 ^ gf_apply(TO_TRIANGULAR, syndromes[2*M+:M]);
      gfec_gf_product #(.M(M), .POLY(POLY), .A_IS_TRIANGULAR(1'b1))
          times_s3 (.a(square), .b(s3), .y(square_s3));
      gfec_gf_product #(.M(M), .POLY(POLY), .A_IS_TRIANGULAR(1'b1))
          times_d (.a(d), .b(s1), .y(d_s1));
      gfec_gf_product #(.M(M), .POLY(POLY), .A_IS_TRIANGULAR(1'b1))
          times_b (.a(b), .b(s1), .y(s1_b));
      assign terms = {d, d_s1, b, gf_apply(SQUARE, gf_apply(TO_USUAL, d)) ^ s1_b};
      assign is_lower = locator[3*M+:M] == 0;
      assign degree = is_lower ? 2'd1 : has_full_weight ? 2'd3 : 2'd2;
      assign is_possible = !is_lower || locator[M+:M] == 0;
    end
  endgenerate

  wire [PLACES-1:0] roots, held_roots;
  wire [1:0] held_degree, found;
  wire was_possible, was_clean;

  gfec_word_roots #(.M(M), .POLY(POLY), .BETA(2), .PLACES(PLACES), .TERMS(T + 1))
      search (.locator(locator), .lower({ONE, held_s1}), .is_lower(is_lower), .roots(roots));
  gfec_delay #(.WIDTH(PLACES + 4), .CLOCKS(ROOT_CLOCKS)) root_cut (
      .clk(clk), .rst(1'b0),
      .d({roots, degree, is_possible && !(has_full_weight && is_barred), is_clean}),
      .q({held_roots, held_degree, was_possible, was_clean}));
  gfec_few_ones #(.WIDTH(PLACES)) counter (.flags(held_roots), .ones(found));

  wire is_repaired = was_possible && found == held_degree;

  assign failed = !is_repaired && !was_clean;
  assign errors = held_roots & {PLACES{is_repaired}};
  assign count = held_degree & {2{is_repaired}};
endmodule
