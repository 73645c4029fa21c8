// Internal. Multiplies a stream by a polynomial, LANES symbols a step.
// verilator lint_off TIMESCALEMOD
module gfec_gf_filter #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer LANES = 1,
    parameter integer DEGREE = 1,
    parameter [DEGREE*M-1:0] FACTOR = 1  // highest power in the lowest bits, less the leading 1
) (
    input  wire               clk,
    input  wire               step,
    input  wire               clear,    // with step: the next beat starts afresh
    input  wire [LANES*M-1:0] x,
    output wire [LANES*M-1:0] carried,  // what the beats before add to this one
    output wire [LANES*M-1:0] product
);
  localparam integer SPAN = LANES + DEGREE;
  localparam [M-1:0] ONE = 1;
  localparam [(SPAN+1)*M-1:0] TAPS = {{LANES * M{1'b0}}, FACTOR, ONE};

  reg  [DEGREE*M-1:0] state;
  wire [  SPAN*M-1:0] padded = {{LANES * M{1'b0}}, state};
  wire [  SPAN*M-1:0] own;

  gfec_gf_convolve #(.M(M), .POLY(POLY), .INPUTS(LANES), .OUTPUTS(SPAN), .TAPS(TAPS[SPAN*M-1:0]))
      multiply (.x(x), .y(own));

  wire [SPAN*M-1:0] sum = own ^ padded;
  assign carried = padded[LANES*M-1:0];
  assign product = sum[LANES*M-1:0];

  always @(posedge clk) if (step) state <= clear ? 0 : sum[LANES*M+:DEGREE*M];
endmodule
