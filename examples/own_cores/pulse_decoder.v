// Start, valid and end pulses under a clock enable. It has no ready, and takes one block length.
module pulse_decoder #(
    parameter FIRST_ROOT = 1
) (
    input            clock,
    input            reset,
    input            ce,
    input            in_start,
    input            in_valid,
    input            in_end,
    input      [3:0] in_symbol,
    output           out_start,
    output           out_valid,
    output           out_end,
    output     [3:0] out_symbol,
    output           out_fail
);
  `include "rs15.vh"

  reg [55:0] so_far;
  reg [62:0] result;
  reg [ 3:0] left;

  assign out_valid  = left != 0;
  assign out_start  = left == 11;
  assign out_end    = left == 1;
  assign out_symbol = result[59:56];
  assign out_fail   = out_end && result[62];

  always @(posedge clock) begin
    if (ce && out_valid) {left, result[59:0]} <= {left - 4'd1, result[55:0], 4'd0};
    if (ce && in_valid) so_far <= {in_start ? 52'd0 : so_far[51:0], in_symbol};
    if (ce && in_end) {left, result} <= {4'd11, decoded({so_far, in_symbol}, 15)};
    if (reset) left <= 0;
  end
endmodule
