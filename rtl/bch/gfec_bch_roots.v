// Internal. The arithmetic of a binary Chien search, where a root is an error.
// roots come two clocks after `searched`, and errors one later.
module gfec_bch_roots #(
    parameter integer M = 13,
    parameter integer POLY = 'h201b,
    parameter integer T = 8,
    parameter integer LANES = 1,
    parameter integer START_BEAT = 0
) (
    input  wire               clk,
    input  wire               stepping,
    input  wire [(T+1)*M-1:0] locator,
    input  wire [  LANES-1:0] searched,
    output reg  [  LANES-1:0] roots,
    output reg  [  LANES-1:0] errors
);
  wire [LANES*M-1:0] sums;

  // A power of z that is common to all terms moves no root. This one keeps the constants sparse.
  gfec_chien_terms #(
      .M(M), .POLY(POLY), .BETA(2), .LANES(LANES), .START_BEAT(START_BEAT),
      .COUNT(T + 1), .FIRST(-(T / 2))
  ) all_terms (.clk(clk), .stepping(stepping), .c(locator), .sums(sums));

  reg [LANES*M-1:0] values;
  reg [LANES-1:0] was_searched;

  integer l;
  always @(posedge clk) begin
    {values, was_searched} <= {sums, searched};
    for (l = 0; l < LANES; l = l + 1) roots[l] <= was_searched[l] && values[l*M+:M] == 0;
    errors <= roots;
  end
endmodule
