// Internal. How full something is, 0..DEPTH, as a thermometer code: above[i] says that the count
// exceeds i. Empty and full are then single flip-flops. The user keeps the count in range.
// verilator lint_off TIMESCALEMOD
module gfec_occupancy #(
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
