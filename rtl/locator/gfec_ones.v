// Internal. The number of ones in `flags`, CLOCKS clocks late, which is 0 or 1. The register lies
// halfway, after a count for each eight flags.
module gfec_ones #(
    parameter integer LANES = 1,
    parameter integer BITS = 4,
    parameter integer CLOCKS = 1
) (
    input  wire             clk,
    input  wire [LANES-1:0] flags,
    output reg  [ BITS-1:0] ones
);
  localparam integer GROUPS = (LANES + 7) / 8;
  localparam [BITS-1:0] ONE = 1;

  reg  [GROUPS*BITS-1:0] counts;
  wire [GROUPS*BITS-1:0] held;

  integer l;
  always @* begin
    counts = 0;
    for (l = 0; l < LANES; l = l + 1)
      counts[l/8*BITS+:BITS] = counts[l/8*BITS+:BITS] + (ONE & {BITS{flags[l]}});
  end

  gfec_delay #(.WIDTH(GROUPS * BITS), .CLOCKS(CLOCKS))
      halfway (.clk(clk), .rst(1'b0), .d(counts), .q(held));

  integer g;
  always @* begin
    ones = 0;
    for (g = 0; g < GROUPS; g = g + 1) ones = ones + held[g*BITS+:BITS];
  end
endmodule
