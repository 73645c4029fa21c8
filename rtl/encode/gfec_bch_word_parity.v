// Internal. The parity of one whole BCH codeword, STAGES clocks later.
// verilator lint_off TIMESCALEMOD
module gfec_bch_word_parity #(
    parameter integer M = 7,
    parameter integer POLY = 'h89,
    parameter integer N = 79,
    parameter integer K = 64,
    parameter integer T = 2,
    parameter integer STAGES = 0,
    parameter integer EXTEND = 1,
    parameter integer FILL_AFTER = 0
) (
    input  wire         clk,
    input  wire [N-1:0] message,  // in its places in the codeword
    output wire [N-1:0] parity    // likewise, with zeros for the message
);
  `include "field/gfec_gf.vh"
  `include "word/gfec_bch_checks.vh"

  localparam integer EQUATIONS = M * T + EXTEND;
  localparam integer LOWEST = FILL_AFTER != 0 ? EXTEND : N - K;  // of the message
  localparam [EQUATIONS*N-1:0] H = bch_checks(2);
  localparam [N-1:0] BELOW = ~({N{1'b1}} << LOWEST);

  function [EQUATIONS*K-1:0] message_columns(input [EQUATIONS*N-1:0] rows);
    integer row;
    for (row = 0; row < EQUATIONS; row = row + 1) message_columns[row*K+:K] = rows[row*N+LOWEST+:K];
  endfunction

  function [EQUATIONS*(N-K)-1:0] parity_columns(input [EQUATIONS*N-1:0] rows);
    integer row, check;
    for (row = 0; row < EQUATIONS; row = row + 1)
      for (check = 0; check < N - K; check = check + 1)
        parity_columns[row*(N-K)+check] = rows[row*N+check+(check<LOWEST?0:K)];
  endfunction

  wire [N-K-1:0] checks, held;
  wire [N-1:0] widened = {{K{1'b0}}, held};

  gfec_word_checks #(
      .EQUATIONS(EQUATIONS), .INPUTS(K), .CHECKS(N - K), .KNOWN(message_columns(H)),
      .UNKNOWN(parity_columns(H))
  ) cancel (.x(message[LOWEST+:K]), .checks(checks));
  gfec_delay #(.WIDTH(N - K), .CLOCKS(STAGES)) cut (.clk(clk), .rst(1'b0), .d(checks), .q(held));

  assign parity = widened & BELOW | (widened & ~BELOW) << K;
  wire unused = |message;
endmodule
