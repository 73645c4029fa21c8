// Internal. A gfec_delay that moves only while it is enabled.
// verilator lint_off TIMESCALEMOD
module gfec_pipe #(
    parameter integer WIDTH  = 1,
    parameter integer CLOCKS = 1
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             enable,
    input  wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
  reg  [(CLOCKS+1)*WIDTH-1:0] stages;  // the last is never read
  wire [(CLOCKS+2)*WIDTH-1:0] line = {stages, d};

  always @(posedge clk) if (enable || rst) stages <= rst ? 0 : line[(CLOCKS+1)*WIDTH-1:0];
  assign q = line[CLOCKS*WIDTH+:WIDTH];

  wire unused = |line;
endmodule
