// Internal. Moves lane l to lane (l + (amount << LOWEST_BIT)) % LANES.
// verilator lint_off TIMESCALEMOD
module gfec_rotator #(
    parameter integer M = 8,
    parameter integer LANES = 2,
    parameter integer LOWEST_BIT = 0,
    parameter integer BITS = 1
) (
    input  wire [   BITS-1:0] amount,
    input  wire [LANES*M-1:0] x,
    output reg  [LANES*M-1:0] y
);
  integer b;
  always @* begin
    y = x;
    for (b = 0; b < BITS; b = b + 1)
      if (amount[b]) y = y << (M << LOWEST_BIT + b) | y >> LANES * M - (M << LOWEST_BIT + b);
  end
endmodule
