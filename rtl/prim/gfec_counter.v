// Internal. A short wrapping counter of plain gates, for an `up` that comes late in the clock.
// verilator lint_off TIMESCALEMOD
module gfec_counter #(
    parameter integer BITS = 2
) (
    input  wire            clk,
    input  wire            clear,
    input  wire            up,
    output reg  [BITS-1:0] count
);
  genvar i;
  generate
    for (i = 0; i < BITS; i = i + 1) begin : g_bit
      wire ones_below = &(count | {BITS{1'b1}} << i);
      wire toggles = up && ones_below;
      always @(posedge clk) count[i] <= !clear && (count[i] ^ toggles);
    end
  endgenerate
endmodule
