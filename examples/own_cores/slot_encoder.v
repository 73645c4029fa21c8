// RS(15,11). The source stays valid through the parity's slots, and marks the data's end and the
// frame's. The output registers are outside the clock enable.
module slot_encoder (
    input            iclk,
    input            ireset,
    input            iclkena,
    input            isop,
    input            ival,
    input            ieop,
    input            ieof,
    input      [3:0] idat,
    output reg       osop,
    output reg       oval,
    output reg       oeop,
    output reg [3:0] odat
);
  localparam FIRST_ROOT = 1;
  `include "rs15.vh"

  reg  [15:0] parity;
  reg         is_parity;
  wire [15:0] so_far = isop ? 16'd0 : parity;
  wire [ 3:0] feedback = is_parity ? 4'd0 : idat ^ so_far[15:12];

  always @(posedge iclk) begin
    if (iclkena && ival) begin
      parity <= so_far << 4 ^
          {times(feedback, 13), times(feedback, 12), times(feedback, 8), times(feedback, 7)};
      is_parity <= ieop || is_parity && !ieof;
    end
    if (ireset) is_parity <= 0;
    oval <= iclkena && ival && !ireset;
    {osop, oeop, odat} <= {isop, ieof, is_parity ? parity[15:12] : idat};
  end
endmodule
