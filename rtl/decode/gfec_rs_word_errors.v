// Internal. From one whole Reed-Solomon codeword to its errors, STAGES clocks later.
//
//   syndromes -|- locator -|- roots -|- errors
// verilator lint_off TIMESCALEMOD
module gfec_rs_word_errors #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer N = 18,
    parameter integer K = 16,
    parameter integer FCR = 0,
    parameter integer PRIM = 1,
    parameter integer STAGES = 0,
    parameter integer FIRST_CUT = 0,
    parameter integer EXTEND = 0,
    parameter integer PARITY_SUMS = 0,
    parameter integer FRAME = 0
) (
    input  wire               clk,
    input  wire [    N*M-1:0] codeword,
    input  wire [    N*M-1:0] sent_bits,
    output wire [    N*M-1:0] errors,
    output wire [(N-K)*M-1:0] syndromes,
    output wire [        1:0] count,
    output wire               failed
);
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_triangular.vh"
  `include "code/gfec_word_sizes.vh"

  localparam integer BITS = (N - K) * M;
  localparam IS_DOUBLE = N - K >= 4;
  // One error needs no locator, so its roots come a cut sooner.
  localparam integer LOCATOR_CLOCKS = IS_DOUBLE ? cut_clocks(1, STAGES, FIRST_CUT) : 0;
  localparam integer ROOT_CLOCKS = cut_clocks(IS_DOUBLE ? 2 : 1, STAGES, FIRST_CUT);
  localparam integer SYNDROME_CLOCKS = STAGES - LOCATOR_CLOCKS - ROOT_CLOCKS;
  localparam [M*M-1:0] S1_TO_USUAL = gf_matrix_between(1, !IS_DOUBLE, 1'b0);

  wire [BITS-1:0] sums, held;
  reg  [BITS-1:0] usual;

  gfec_rs_word_syndromes #(
      .M(M), .POLY(POLY), .ALPHA(ALPHA), .N(N), .K(K), .FCR(FCR), .PRIM(PRIM), .EXTEND(EXTEND),
      .PARITY_SUMS(PARITY_SUMS), .S1_IS_TRIANGULAR(!IS_DOUBLE)
  ) check (.codeword(codeword), .syndromes(sums));
  gfec_delay #(.WIDTH(BITS), .CLOCKS(SYNDROME_CLOCKS))
      syndrome_cut (.clk(clk), .rst(1'b0), .d(sums), .q(held));

  always @* begin
    usual = held;
    usual[M+:M] = gf_apply(S1_TO_USUAL, held[M+:M]);
  end

  gfec_delay #(.WIDTH(BITS), .CLOCKS(LOCATOR_CLOCKS + ROOT_CLOCKS))
      syndrome_wait (.clk(clk), .rst(1'b0), .d(usual), .q(syndromes));

  generate
    if (IS_DOUBLE) begin : g_double
      gfec_rs_double_error #(
          .M(M), .POLY(POLY), .ALPHA(ALPHA), .N(N), .K(K), .FCR(FCR), .PRIM(PRIM),
          .LOCATOR_CLOCKS(LOCATOR_CLOCKS), .ROOT_CLOCKS(ROOT_CLOCKS)
      ) locate (.clk(clk), .syndromes(held), .errors(errors), .count(count), .failed(failed));
      wire unused = |{sent_bits, FRAME};
    end else begin : g_single
      gfec_rs_single_error #(
          .M(M), .POLY(POLY), .ALPHA(ALPHA), .N(N), .K(K), .FCR(FCR), .PRIM(PRIM), .EXTEND(EXTEND),
          .PARITY_SUMS(PARITY_SUMS), .FRAME(FRAME), .ROOT_CLOCKS(ROOT_CLOCKS)
      ) locate (
          .clk(clk), .syndromes(held), .sent_bits(sent_bits), .errors(errors), .count(count),
          .failed(failed));
    end
  endgenerate
endmodule
