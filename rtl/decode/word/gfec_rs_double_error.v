// Internal. Finds up to two wrong symbols from four or five syndromes, in Peterson's closed form.
//
// With D = S1^2 + S0 S2, A = S0 S3 + S1 S2 and B = S1 S3 + S2^2, two errors are at the roots of
// D X^2 + A X + B. Their values are S0 + (S0 X + S1) D / A, over X^FCR. That is linear in X, so one
// inverse serves every place. One error makes D, A and B zero, and is at the root of S0 X + S1.
// verilator lint_off TIMESCALEMOD
module gfec_rs_double_error #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer N = 36,
    parameter integer K = 32,
    parameter integer FCR = 0,
    parameter integer PRIM = 1,
    parameter integer LOCATOR_CLOCKS = 0,
    parameter integer ROOT_CLOCKS = 0
) (
    input  wire               clk,
    input  wire [(N-K)*M-1:0] syndromes,
    output wire [    N*M-1:0] errors,
    output wire [        1:0] count,
    output wire               failed
);
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_triangular.vh"
  `include "code/gfec_word_sizes.vh"

  localparam [M-1:0] BETA = gf_pow(ALPHA[M-1:0], root_exponent(M, PRIM, 1));
  localparam IS_FULL = N == (1 << M) - 1;
  localparam [M*M-1:0] TO_TRIANGULAR = gf_matrix_between(1, 1'b0, 1'b1);
  localparam [M*M-1:0] SQUARE = gf_square_to_triangular(2);
  // Any two neighbours can stand for S0 and S1 in the values. Those with the root 1 are cheapest.
  localparam integer BASE = root_exponent(M, PRIM, FCR + 1) == 0 ? 1 :
      root_exponent(M, PRIM, FCR + 2) == 0 ? 2 : 0;

  // The locator.
  wire [M-1:0] s0 = syndromes[0+:M], s1 = syndromes[M+:M];
  wire [M-1:0] s2 = syndromes[2*M+:M], s3 = syndromes[3*M+:M];
  wire [M-1:0] s0_s2, s0_s3, s1_s2, s1_s3, d, a, b, low, high, last, next_to_last, middle;
  wire is_clean;

  gfec_gf_product #(.M(M), .POLY(POLY)) times_0_2 (.a(s0), .b(s2), .y(s0_s2));
  gfec_gf_product #(.M(M), .POLY(POLY)) times_0_3 (.a(s0), .b(s3), .y(s0_s3));
  gfec_gf_product #(.M(M), .POLY(POLY)) times_1_2 (.a(s1), .b(s2), .y(s1_s2));
  gfec_gf_product #(.M(M), .POLY(POLY)) times_1_3 (.a(s1), .b(s3), .y(s1_s3));

  gfec_delay #(.WIDTH(8 * M + 1), .CLOCKS(LOCATOR_CLOCKS)) locator_cut (
      .clk(clk), .rst(1'b0),
      .d({gf_apply(SQUARE, s1) ^ s0_s2, s0_s3 ^ s1_s2, s1_s3 ^ gf_apply(SQUARE, s2),
          syndromes[BASE*M+:2*M], syndromes[(N-K-3)*M+:3*M], syndromes == 0}),
      .q({d, a, b, high, low, last, next_to_last, middle, is_clean}));

  // Its roots.
  wire is_single = d == 0;
  wire [N-1:0] roots;
  wire is_consistent;

  gfec_word_roots #(.M(M), .POLY(POLY), .BETA(BETA), .PLACES(N), .TERMS(3)) search (
      .locator({d, a, b}), .lower({gf_apply(TO_TRIANGULAR, low), gf_apply(TO_TRIANGULAR, high)}),
      .is_lower(is_single), .roots(roots));

  // The values' two coefficients.
  wire [M-1:0] inverse, low_d, high_d, slope, offset;

  gfec_gf_product #(.M(M), .POLY(POLY), .A_IS_TRIANGULAR(1'b1))
      times_low (.a(d), .b(low), .y(low_d));
  gfec_gf_product #(.M(M), .POLY(POLY), .A_IS_TRIANGULAR(1'b1))
      times_high (.a(d), .b(high), .y(high_d));
  gfec_gf_product #(.M(M), .POLY(POLY), .A_IS_TRIANGULAR(1'b1))
      low_over_a (.a(low_d), .b(inverse), .y(slope));
  gfec_gf_product #(.M(M), .POLY(POLY), .A_IS_TRIANGULAR(1'b1))
      high_over_a (.a(high_d), .b(inverse), .y(offset));

  // One error needs A and B to be zero. Two need two roots, and in a word of full length, one root
  // means that, unless A makes it double or B puts the other at zero.
  wire is_possible =
      is_consistent && (is_single ? {a, b} == 0 && low != 0 : !IS_FULL || a != 0 && b != 0);
  wire [N-1:0] held_roots;
  wire [M-1:0] held_slope, held_offset;
  wire was_single, was_possible, was_clean;

  gfec_delay #(.WIDTH(N + 2 * M + 3), .CLOCKS(ROOT_CLOCKS)) root_cut (
      .clk(clk), .rst(1'b0),
      .d({roots, slope, offset ^ gf_apply(TO_TRIANGULAR, low), is_single, is_possible,
          is_clean}),
      .q({held_roots, held_slope, held_offset, was_single, was_possible, was_clean}));

  // If one of two roots lies beyond a shortened word, the other must not be corrected.
  wire is_repaired = was_possible && (IS_FULL || ^held_roots == was_single);
  wire is_found = is_repaired && held_roots != 0;

  assign failed = !is_found && !was_clean;
  assign count = {!was_single, was_single} & {2{is_found}};

  genvar p;
  generate
    for (p = 0; p < N; p = p + 1) begin : g_place
      localparam [M-1:0] X = gf_pow(BETA, p);
      localparam [M-1:0] SCALE = gf_pow(X, -(FCR + BASE));
      localparam [M*M-1:0] OF_SLOPE = gf_matrix_between(gf_mul(X, SCALE), 1'b1, 1'b0);
      localparam [M*M-1:0] OF_OFFSET = gf_matrix_between(SCALE, 1'b1, 1'b0);
      assign errors[p*M+:M] = {M{held_roots[p] && is_repaired}} &
          (gf_apply(OF_SLOPE, held_slope) ^ gf_apply(OF_OFFSET, held_offset));
    end

    if (M <= 10) begin : g_table
      gfec_gf_power #(.M(M), .POLY(POLY), .ALPHA(ALPHA), .EXPONENT(-1), .A_IS_TRIANGULAR(1'b1))
          invert (.a(a), .y(inverse));
    end else begin : g_chain
      localparam [M*M-1:0] TO_USUAL = gf_matrix_between(1, 1'b1, 1'b0);
      gfec_gf_inverse #(.M(M), .POLY(POLY), .ALPHA(ALPHA), .CLOCKS(0))
          invert (.clk(clk), .a(gf_apply(TO_USUAL, a)), .y(inverse));
    end

    if (N - K == 4) begin : g_four
      assign is_consistent = 1'b1;
      wire unused = |{last, next_to_last, middle};
    end else begin : g_five
      // The locator must also give S4. For one error, S3^2 = S2 S4 says so.
      wire [M-1:0] d_s4, a_s3, b_s2, s2_s4;
      gfec_gf_product #(.M(M), .POLY(POLY), .A_IS_TRIANGULAR(1'b1))
          times_d (.a(d), .b(last), .y(d_s4));
      gfec_gf_product #(.M(M), .POLY(POLY), .A_IS_TRIANGULAR(1'b1))
          times_a (.a(a), .b(next_to_last), .y(a_s3));
      gfec_gf_product #(.M(M), .POLY(POLY), .A_IS_TRIANGULAR(1'b1))
          times_b (.a(b), .b(middle), .y(b_s2));
      gfec_gf_product #(.M(M), .POLY(POLY)) times_2_4 (.a(middle), .b(last), .y(s2_s4));
      assign is_consistent =
          is_single ? s2_s4 == gf_apply(SQUARE, next_to_last) : (d_s4 ^ a_s3) == b_s2;
    end
  endgenerate
endmodule
