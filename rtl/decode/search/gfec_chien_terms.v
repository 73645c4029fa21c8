// Internal. Chien's registers: for each lane, the sum of c[i] * z^(FIRST + STRIDE*i), where
// z = BETA^(ORIGIN-p) and p is the power of that lane's symbol. The sums come a clock after a load,
// or if PIPELINED, two.
// With START_BEAT = 0 the search runs from the block's end back to its start, so it fits any
// length. Otherwise it starts that many beats before the end and runs forward. If ORIGIN lies in
// that first beat, c is loaded as it is; in its middle, the lanes' constants are sparsest.
// The search is from Chien, IEEE Transactions on Information Theory 10(4), 1964.
// verilator lint_off TIMESCALEMOD
module gfec_chien_terms #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter [M-1:0] BETA = 2,
    parameter integer LANES = 1,
    parameter integer COUNT = 1,
    parameter integer FIRST = 0,
    parameter integer STRIDE = 1,
    parameter integer START_BEAT = 0,
    parameter integer ORIGIN = 0,
    parameter integer PIPELINED = 0
) (
    input  wire               clk,
    input  wire               stepping,  // low: load c
    input  wire [COUNT*M-1:0] c,
    output wire [LANES*M-1:0] sums
);
  `include "field/gfec_gf.vh"

  localparam IS_PAIRED = PIPELINED != 0 && COUNT >= 8 && LANES >= 16;  // where that is smaller
  localparam integer CENTRE = ORIGIN % LANES;
  localparam [M-1:0] LANE_BACK = gf_pow(BETA, -1);
  localparam [M-1:0] BEAT_BACK = gf_pow(LANE_BACK, LANES);
  localparam [M-1:0] START = gf_pow(BEAT_BACK, START_BEAT - ORIGIN / LANES);
  localparam [M-1:0] STEP = START_BEAT == 0 ? BEAT_BACK : gf_pow(BETA, LANES);

  reg  [COUNT*M-1:0] terms;  // at CENTRE symbols before the end of this beat
  wire [COUNT*M-1:0] started, stepped;
  wire [COUNT*M-1:0] next_terms = stepping ? stepped : started;

  genvar i;
  generate
    for (i = 0; i < COUNT; i = i + 1) begin : g_term
      gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(gf_pow(START, FIRST + STRIDE * i)))
          start (.x(c[i*M+:M]), .y(started[i*M+:M]));
      gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(gf_pow(STEP, FIRST + STRIDE * i)))
          step (.x(terms[i*M+:M]), .y(stepped[i*M+:M]));
    end
  endgenerate

  always @(posedge clk) terms <= next_terms;

  // Pairing the lanes takes a clock more, so it starts a clock sooner.
  gfec_gf_points #(
      .M(M), .POLY(POLY), .COUNT(COUNT), .FIRST(FIRST), .STRIDE(STRIDE), .POINTS(LANES),
      .CLOCKS(IS_PAIRED ? 2 : PIPELINED), .FIRST_POINT(gf_pow(LANE_BACK, LANES - 1 - CENTRE)),
      .RATIO(BETA)
  ) lanes (.clk(clk), .enable(1'b1), .x(IS_PAIRED ? next_terms : terms), .y(sums));
endmodule
