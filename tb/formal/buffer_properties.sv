// No buffer overruns. Every queue, and every count of memory banks in use, is a gfec_level; this is
// bound into each. The stream proof's cover reaches back-pressure, where they are full.
module buffer_properties #(
    parameter integer DEPTH = 2
) (
    input clk, rst, up, down,
    input [DEPTH-1:0] above
);
  always @* if (!rst) begin
    assert (!(up && !down && above[DEPTH-1]));
    assert (!(down && !above[0]));
  end
endmodule
