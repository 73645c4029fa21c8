// Internal. The number of ones in `flags`, CLOCKS enabled clocks late, which is 0 to 2. One
// register lies after a count for each eight flags, and the second after a count for each 64.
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
  localparam integer EIGHTS = (LANES + 7) / 8;
  localparam integer GROUPS = (EIGHTS + 7) / 8;
  localparam integer EIGHT_BITS = BITS < 4 ? BITS : 4;
  localparam [EIGHT_BITS-1:0] ONE = 1;

  reg  [EIGHTS*BITS-1:0] by_eight;
  wire [EIGHTS*BITS-1:0] held_eights;
  reg  [GROUPS*BITS-1:0] by_group;
  wire [GROUPS*BITS-1:0] held_groups;

  integer l;
  always @* begin
    by_eight = 0;
    for (l = 0; l < LANES; l = l + 1)
      by_eight[l/8*BITS+:EIGHT_BITS] =
          by_eight[l/8*BITS+:EIGHT_BITS] + (ONE & {EIGHT_BITS{flags[l]}});
  end

  gfec_pipe #(.WIDTH(EIGHTS * BITS), .CLOCKS(CLOCKS > 0 ? 1 : 0))
      after_eights (.clk(clk), .rst(1'b0), .enable(enable), .d(by_eight), .q(held_eights));

  integer e;
  always @* begin
    by_group = 0;
    for (e = 0; e < EIGHTS; e = e + 1)
      by_group[e/8*BITS+:BITS] = by_group[e/8*BITS+:BITS] + held_eights[e*BITS+:BITS];
  end

  gfec_pipe #(.WIDTH(GROUPS * BITS), .CLOCKS(CLOCKS > 1 ? 1 : 0))
      after_groups (.clk(clk), .rst(1'b0), .enable(enable), .d(by_group), .q(held_groups));

  integer g;
  always @* begin
    ones = 0;
    for (g = 0; g < GROUPS; g = g + 1) ones = ones + held_groups[g*BITS+:BITS];
  end
endmodule
