// Internal. Finds up to two wrong bits by solving their locator, with no search.
//
// The places are S1 y and S1 (y + 1), where y^2 + y = 1 + S3 / S1^3. That has a solution if the
// trace of its right side is 0, and the solution is then linear in it. One error gives y = 0.
// verilator lint_off TIMESCALEMOD
module gfec_bch_quadratic #(
    parameter integer M = 7,
    parameter integer POLY = 'h89,
    parameter integer PLACES = 78,
    parameter integer SYNDROME_CLOCKS = 0,  // they lie after the table, to even out the stages
    parameter integer LOCATOR_CLOCKS = 0,
    parameter integer ROOT_CLOCKS = 0
) (
    input  wire              clk,
    input  wire [   2*M-1:0] syndromes,
    input  wire              is_full_weight_barred,  // by the overall parity
    output wire [PLACES-1:0] errors,
    output wire [       1:0] count,
    output wire              failed
);
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_triangular.vh"

  function trace_of(input [M-1:0] z);
    integer i;
    reg [M-1:0] conjugate, sum;
    begin
      conjugate = z;
      sum = 0;
      for (i = 0; i < M; i = i + 1) begin
        sum = sum ^ conjugate;
        conjugate = gf_mul(conjugate, conjugate);
      end
      trace_of = sum != 0;
    end
  endfunction

  // A y for y^2 + y = z, by Hilbert's theorem 90. y and y + 1 both serve, so bit 0 is free, and
  // holds the trace.
  function [M-1:0] solution_for(input [M-1:0] z, input [M-1:0] of_trace_one);
    integer i;
    reg [M-1:0] conjugate, other, sum;
    begin
      solution_for = 0;
      conjugate = z;
      other = of_trace_one;
      sum = 0;
      for (i = 1; i < M; i = i + 1) begin
        sum = sum ^ other;
        other = gf_mul(other, other);
        conjugate = gf_mul(conjugate, conjugate);
        solution_for = solution_for ^ gf_mul(sum, conjugate);
      end
      solution_for[0] = trace_of(z);
    end
  endfunction

  // Bit k of row j is bit j of the solution for x^k.
  function [M*2*M-1:0] solutions(input [M-1:0] x);
    integer k, j;
    reg [M-1:0] of_trace_one, solution;
    begin
      of_trace_one = 1;
      for (k = 0; k < M && !trace_of(of_trace_one); k = k + 1) of_trace_one = of_trace_one << 1;
      for (k = 0; k < 2 * M; k = k + 1) begin
        solution = solution_for(gf_pow(x, k), of_trace_one);
        for (j = 0; j < M; j = j + 1) solutions[j*2*M+k] = solution[j];
      end
    end
  endfunction

  localparam [M*2*M-1:0] SOLUTIONS = solutions(2);
  localparam [M*M-1:0] TO_TRIANGULAR = gf_matrix_between(1, 1'b0, 1'b1);

  wire [M-1:0] over_cube, held_over_cube, early_s1, next_y, y, s1, first, x1, x2;
  wire [M*M-1:0] weights, held_weights;
  wire was_barred, is_barred, s3_was_zero, s3_is_zero, is_possible, is_damaged, is_double;

  // The product with S3 and the solving are one step, since S3 is there long before the table's word.
  genvar j, i;
  generate
    for (j = 0; j < M; j = j + 1) begin : g_solution
      for (i = 0; i < M; i = i + 1) begin : g_weight
        assign weights[j*M+i] = ^(syndromes[M+:M] & SOLUTIONS[j*2*M+i+:M]);
      end
      assign next_y[j] = ^(held_weights[j*M+:M] & held_over_cube) ^ SOLUTIONS[j*2*M];
    end
  endgenerate

  gfec_gf_power #(.M(M), .POLY(POLY), .EXPONENT(-3)) cube (.a(syndromes[M-1:0]), .y(over_cube));
  gfec_delay #(.WIDTH(M * M + 2 * M + 2), .CLOCKS(SYNDROME_CLOCKS)) syndrome_cut (
      .clk(clk), .rst(1'b0),
      .d({weights, over_cube, syndromes[M-1:0], syndromes[M+:M] == 0, is_full_weight_barred}),
      .q({held_weights, held_over_cube, early_s1, s3_was_zero, was_barred}));
  gfec_delay #(.WIDTH(2 * M + 2), .CLOCKS(LOCATOR_CLOCKS)) locator_cut (
      .clk(clk), .rst(1'b0), .d({next_y, early_s1, s3_was_zero, was_barred}),
      .q({y, s1, s3_is_zero, is_barred}));
  gfec_gf_product #(.M(M), .POLY(POLY)) times (.a(s1), .b({y[M-1:1], 1'b0}), .y(first));

  wire two = y[M-1:1] != 0;
  gfec_delay #(.WIDTH(2 * M + 3), .CLOCKS(ROOT_CLOCKS)) root_cut (
      .clk(clk), .rst(1'b0),
      .d({first, first ^ gf_apply(TO_TRIANGULAR, s1),
          s1 == 0 ? s3_is_zero : !y[0] && !(two && is_barred), s1 != 0, two}),
      .q({x1, x2, is_possible, is_damaged, is_double}));

  wire [PLACES-1:0] at_first, at_second;
  wire [1:0] is_within;

  gfec_bch_place #(.M(M), .POLY(POLY), .PLACES(PLACES), .IS_TRIANGULAR(1'b1))
      first_place (.enable(is_possible), .x(x1), .places(at_first), .is_within(is_within[0]));
  gfec_bch_place #(.M(M), .POLY(POLY), .PLACES(PLACES), .IS_TRIANGULAR(1'b1))
      second_place (.enable(1'b1), .x(x2), .places(at_second), .is_within(is_within[1]));

  assign failed = !(&is_within);
  assign errors = (at_first | at_second) & {PLACES{!failed}};
  assign count = {is_double, !is_double} & {2{is_damaged && !failed}};
endmodule
