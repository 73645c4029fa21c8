// Internal. The arithmetic of a Chien search for the roots alone; in a binary code, they are the
// errors. roots come two clocks after `searched`, and again as errors one later.
// verilator lint_off TIMESCALEMOD
module gfec_chien_roots #(
    parameter integer M = 13,
    parameter integer POLY = 'h201b,
    parameter [M-1:0] BETA = 2,
    parameter integer MAX_DEGREE = 8,
    parameter integer LANES = 1,
    parameter integer START_BEAT = 0,  // 0 runs backwards; else forwards, from so far back
    parameter integer ORIGIN = 0       // powers count from so many symbols before the block's end
) (
    input  wire                        clk,
    input  wire                        stepping,
    input  wire [(MAX_DEGREE+1)*M-1:0] locator,
    input  wire [           LANES-1:0] searched,
    output reg  [           LANES-1:0] roots,
    output reg  [           LANES-1:0] errors
);
  wire [LANES*M-1:0] values;

  // A power of z that is common to all terms moves no root. This one keeps the constants sparse.
  gfec_chien_terms #(
      .M(M), .POLY(POLY), .BETA(BETA), .LANES(LANES), .START_BEAT(START_BEAT), .ORIGIN(ORIGIN),
      .COUNT(MAX_DEGREE + 1), .FIRST(-((MAX_DEGREE + 1) / 2)), .PIPELINED(1)
  ) all_terms (.clk(clk), .stepping(stepping), .c(locator), .sums(values));

  reg [LANES-1:0] was_searched;

  integer l;
  always @(posedge clk) begin
    was_searched <= searched;
    for (l = 0; l < LANES; l = l + 1) roots[l] <= was_searched[l] && values[l*M+:M] == 0;
    errors <= roots;
  end
endmodule
