// Internal. Counts the ones in `flags` over a block. The total stands two clocks after the block's
// last beat, for one clock. Between blocks, flags must be zero. AT_ONCE is a clock sooner.
//
// Two blocks of three beats, back to back:
//
//   clock       0   1   2   3   4   5   6   7
//   flags       ####____################________
//   beat_total      1   0   1   1   1   1
//   restart     ########________####________####
//   total               1   1   2   1   2   3
// verilator lint_off TIMESCALEMOD
module gfec_root_counter #(
    parameter integer LANES = 1,
    parameter integer DEGREE_BITS = 4,
    parameter integer AT_ONCE = 0
) (
    input  wire                   clk,
    input  wire                   restart,  // high while the total stands, and while idle
    input  wire [      LANES-1:0] flags,
    output reg  [DEGREE_BITS-1:0] total
);
  wire [DEGREE_BITS-1:0] beat_total;

  gfec_popcount #(.LANES(LANES), .BITS(DEGREE_BITS), .CLOCKS(1 - AT_ONCE))
      count (.clk(clk), .enable(1'b1), .flags(flags), .ones(beat_total));

  always @(posedge clk) total <= restart ? beat_total : total + beat_total;
endmodule
