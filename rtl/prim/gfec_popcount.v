// Internal. The number of ones in `flags`, CLOCKS enabled clocks late, which is 0 to 2. One
// register lies after a count for each slice of the flags, and the second after one for each eight
// slices.
// verilator lint_off TIMESCALEMOD
module gfec_popcount #(
    parameter integer LANES = 1,
    parameter integer BITS = 4,
    parameter integer CLOCKS = 1
) (
    input  wire             clk,
    input  wire             enable,
    input  wire [LANES-1:0] flags,
    output reg  [ BITS-1:0] ones
);
  // A single register lies halfway through the sum.
  localparam integer SLICE = CLOCKS == 1 && LANES > 64 ? 16 : 8;
  localparam integer SLICES = (LANES + SLICE - 1) / SLICE;
  localparam integer GROUPS = (SLICES + 7) / 8;
  localparam integer SLICE_BITS = BITS < $clog2(SLICE + 1) ? BITS : $clog2(SLICE + 1);
  localparam [SLICE_BITS-1:0] ONE = 1;

  reg  [SLICES*BITS-1:0] by_slice;
  wire [SLICES*BITS-1:0] held_slices;
  reg  [GROUPS*BITS-1:0] by_group;
  wire [GROUPS*BITS-1:0] held_groups;

  integer l;
  always @* begin
    by_slice = 0;
    for (l = 0; l < LANES; l = l + 1)
      by_slice[l/SLICE*BITS+:SLICE_BITS] =
          by_slice[l/SLICE*BITS+:SLICE_BITS] + (ONE & {SLICE_BITS{flags[l]}});
  end

  gfec_pipe #(.WIDTH(SLICES * BITS), .CLOCKS(CLOCKS > 0 ? 1 : 0))
      after_slices (.clk(clk), .rst(1'b0), .enable(enable), .d(by_slice), .q(held_slices));

  integer e;
  always @* begin
    by_group = 0;
    for (e = 0; e < SLICES; e = e + 1)
      by_group[e/8*BITS+:BITS] = by_group[e/8*BITS+:BITS] + held_slices[e*BITS+:BITS];
  end

  gfec_pipe #(.WIDTH(GROUPS * BITS), .CLOCKS(CLOCKS > 1 ? 1 : 0))
      after_groups (.clk(clk), .rst(1'b0), .enable(enable), .d(by_group), .q(held_groups));

  integer g;
  always @* begin
    ones = 0;
    for (g = 0; g < GROUPS; g = g + 1) ones = ones + held_groups[g*BITS+:BITS];
  end
endmodule
