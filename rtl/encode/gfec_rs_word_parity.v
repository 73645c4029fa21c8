// Internal. The parity of one whole Reed-Solomon codeword, STAGES clocks later. It is what cancels
// the syndromes of the message, whose sums are much sparser than those of a generator matrix.
// verilator lint_off TIMESCALEMOD
module gfec_rs_word_parity #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer N = 18,
    parameter integer K = 16,
    parameter integer FCR = 0,
    parameter integer PRIM = 1,
    parameter integer STAGES = 0,
    parameter integer EXTEND = 0,
    parameter integer PARITY_SUMS = 0,
    parameter integer FILL_AFTER = 0
) (
    input  wire           clk,
    input  wire [N*M-1:0] message,  // in its places in the codeword, with zeros for parity
    output wire [N*M-1:0] parity    // the other way round
);
  `include "field/gfec_gf.vh"
  `include "code/gfec_word_sizes.vh"

  localparam integer CHECKS = (N - K) * M;
  localparam integer LOWEST = FILL_AFTER * K;

  // What each parity bit adds to the syndromes, as gfec_rs_word_syndromes has it.
  function [CHECKS*CHECKS-1:0] parity_columns(input [M-1:0] alpha);
    integer j, symbol, row;
    reg [M-1:0] weight;
    reg [M*M-1:0] rows;
    for (j = 0; j < N - K; j = j + 1)
      for (symbol = 0; symbol < N - K; symbol = symbol + 1) begin
        weight = 0;
        if (PARITY_SUMS != 0) weight[0] = symbol == j;
        else if (symbol < EXTEND) weight[0] = j == N - K - 1;
        else weight = gf_pow(alpha, root_exponent(M, PRIM, FCR + j) * (LOWEST + symbol - EXTEND));
        rows = gf_matrix(weight);
        for (row = 0; row < M; row = row + 1)
          parity_columns[(j*M+row)*CHECKS+symbol*M+:M] = rows[row*M+:M];
      end
  endfunction

  localparam [CHECKS*(CHECKS+1)-1:0] IDENTITY = {CHECKS{{CHECKS{1'b0}}, 1'b1}};

  wire [CHECKS-1:0] syndromes, held, checks;

  gfec_rs_word_syndromes #(
      .M(M), .POLY(POLY), .ALPHA(ALPHA), .N(N), .K(K), .FCR(FCR), .PRIM(PRIM), .EXTEND(EXTEND),
      .PARITY_SUMS(PARITY_SUMS)
  ) sums (.codeword(message), .syndromes(syndromes));
  gfec_delay #(.WIDTH(CHECKS), .CLOCKS(STAGES))
      cut (.clk(clk), .rst(1'b0), .d(syndromes), .q(held));
  gfec_word_checks #(
      .EQUATIONS(CHECKS), .INPUTS(CHECKS), .CHECKS(CHECKS), .KNOWN(IDENTITY[CHECKS*CHECKS-1:0]),
      .UNKNOWN(parity_columns(ALPHA[M-1:0]))
  ) cancel (.x(held), .checks(checks));

  assign parity = {{K * M{1'b0}}, checks} << LOWEST * M;
endmodule
