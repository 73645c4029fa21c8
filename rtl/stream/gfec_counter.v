// Internal. A short wrapping counter of plain gates, for an `up` that comes late in the clock.
module gfec_counter #(
    parameter integer BITS = 2
) (
    input  wire            clk,
    input  wire            clear,
    input  wire            up,
    output reg  [BITS-1:0] count
);
  integer i;
  always @(posedge clk)
    for (i = 0; i < BITS; i = i + 1)
      count[i] <= !clear && (count[i] ^ (up && &(count | {BITS{1'b1}} << i)));
endmodule
