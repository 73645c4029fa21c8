// Internal. Zeroes the lanes of a beat whose keep bit is low.
// verilator lint_off TIMESCALEMOD
module gfec_lane_mask #(
    parameter integer M = 8,
    parameter integer LANES = 1
) (
    input  wire [  LANES-1:0] keep,
    input  wire [LANES*M-1:0] x,
    output wire [LANES*M-1:0] y
);
  genvar l;
  generate
    for (l = 0; l < LANES; l = l + 1) begin : g_lane
      assign y[l*M+:M] = x[l*M+:M] & {M{keep[l]}};
    end
  endgenerate
endmodule
