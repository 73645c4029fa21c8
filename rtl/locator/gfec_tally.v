// Internal. Counts the ones in `flags` over a block. The total stands two clocks after the block's
// last beat, for one clock. Between blocks, flags must be zero.
//
// Two blocks of three beats, back to back:
//
//   clock       0   1   2   3   4   5   6   7
//   flags       ####____################________
//   beat_total      1   0   1   1   1   1
//   restart     ########________####________####
//   total               1   1   2   1   2   3
module gfec_tally #(
    parameter integer LANES = 1,
    parameter integer BITS  = 4
) (
    input  wire             clk,
    input  wire             restart,  // high while the total stands, and while idle
    input  wire [LANES-1:0] flags,
    output reg  [ BITS-1:0] total
);
  localparam [BITS-1:0] ONE = 1;

  reg [BITS-1:0] ones, beat_total;

  integer l;
  always @* begin
    ones = 0;
    for (l = 0; l < LANES; l = l + 1) ones = ones + (ONE & {BITS{flags[l]}});
  end

  always @(posedge clk) begin
    beat_total <= ones;
    total <= restart ? beat_total : total + beat_total;
  end
endmodule
