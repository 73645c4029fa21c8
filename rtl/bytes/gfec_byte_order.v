// Internal. Between bytes and their bits in the order of a raw file, the first in bit 0; and back.
// verilator lint_off TIMESCALEMOD
module gfec_byte_order #(
    parameter integer BYTES = 1,
    parameter integer LOW_BIT_FIRST = 0
) (
    input  wire [8*BYTES-1:0] x,
    output reg  [8*BYTES-1:0] y
);
  localparam integer FLIP = LOW_BIT_FIRST != 0 ? 0 : 7;

  integer i;
  always @* for (i = 0; i < 8 * BYTES; i = i + 1) y[i] = x[i^FLIP];
endmodule
