// A strobe with each symbol, and 8 clocks between them. It has no framing and no status, and it
// blanks a block that fails.
module strobe_decoder #(
    parameter FIRST_ROOT = 1
) (
    input            clk,
    input            reset,
    input            in_strobe,
    input      [3:0] in_byte,
    output reg       out_strobe,
    output reg [3:0] out_byte
);
  `include "rs15.vh"

  reg [55:0] so_far;
  reg [43:0] message;
  reg [3:0] count, busy, left;
  reg [2:0] phase;

  function [43:0] message_of(input [62:0] result);
    message_of = result[62] ? 44'd0 : result[59:16];
  endfunction

  always @(posedge clk) begin
    phase <= phase + 3'd1;
    out_strobe <= left != 0 && phase == 0;
    if (left != 0 && phase == 0) {left, out_byte, message} <= {left - 4'd1, message, 4'd0};
    if (busy != 0) busy <= busy - 4'd1;
    if (in_strobe && busy == 0) begin
      busy   <= 8;
      so_far <= {so_far[51:0], in_byte};
      count  <= count == 14 ? 4'd0 : count + 4'd1;
      if (count == 14) {left, message} <= {4'd11, message_of(decoded({so_far, in_byte}, 15))};
    end
    if (reset) {count, busy, left, phase, out_strobe} <= 0;
  end
endmodule
