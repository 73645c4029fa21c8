// Internal. An up/down count of 0..DEPTH as a thermometer: above[i] says that it exceeds i.
// Empty and full are then single flip-flops. The user keeps the count in range.
// verilator lint_off TIMESCALEMOD
module gfec_level #(
    parameter integer DEPTH = 2
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             up,
    input  wire             down,
    output reg  [DEPTH-1:0] above
);
  wire [DEPTH-1:0] raised = ~(~above << 1);
  wire [DEPTH-1:0] lowered = above >> 1;
  wire rises = up && !down;
  wire does_not_fall = up || !down;

  // Written as gates: a clock enable would cost more time than it saves.
  always @(posedge clk)
    if (rst) above <= 0;
    else above <= lowered | above & {DEPTH{does_not_fall}} | raised & {DEPTH{rises}};
endmodule
