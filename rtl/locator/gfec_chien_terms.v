// Internal. Chien's registers: for each lane, the sum of c[i] * z^(FIRST + STRIDE*i), where
// z = BETA^(ORIGIN-p) and p is the power of that lane's symbol. The sums come a clock after a load,
// or if PIPELINED, two.
// With START_BEAT = 0 the search runs from the block's end back to its start, so it fits any
// length. Otherwise it starts that many beats before the end and runs forward. If ORIGIN lies in
// that first beat, c is loaded as it is; in its middle, the lanes' constants are sparsest.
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
  `include "gfec_sizes.vh"
  `include "field/gfec_gf.vh"

  localparam integer SLICES = PIPELINED != 0 ? slices_for(COUNT * M) : 1;
  localparam integer CENTRE = ORIGIN % LANES;
  localparam [M-1:0] LANE_BACK = gf_pow(BETA, -1);
  localparam [M-1:0] BEAT_BACK = gf_pow(LANE_BACK, LANES);
  localparam [M-1:0] START = gf_pow(BEAT_BACK, START_BEAT - ORIGIN / LANES);
  localparam [M-1:0] STEP = START_BEAT == 0 ? BEAT_BACK : gf_pow(BETA, LANES);

  reg  [COUNT*M-1:0] terms;  // at CENTRE symbols before the end of this beat
  wire [COUNT*M-1:0] started, stepped;
  wire [LANES*SLICES*M-1:0] parts;

  genvar i;
  generate
    for (i = 0; i < COUNT; i = i + 1) begin : g_term
      gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(gf_pow(START, FIRST + STRIDE * i)))
          start (.x(c[i*M+:M]), .y(started[i*M+:M]));
      gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(gf_pow(STEP, FIRST + STRIDE * i)))
          step (.x(terms[i*M+:M]), .y(stepped[i*M+:M]));
    end
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      localparam [M-1:0] Z = gf_pow(LANE_BACK, LANES - 1 - i - CENTRE);
      gfec_gf_evaluate #(
          .M(M), .POLY(POLY), .COUNT(COUNT), .SLICES(SLICES),
          .POINT(gf_pow(Z, STRIDE)), .SCALE(gf_pow(Z, FIRST))
      ) sum (.x(terms), .y(parts[i*SLICES*M+:SLICES*M]));
    end
    if (PIPELINED != 0) begin : g_pipelined
      gfec_slice_sum #(.M(M), .COUNT(LANES), .SLICES(SLICES))
          lane_sum (.clk(clk), .enable(1'b1), .parts(parts), .sums(sums));
    end else begin : g_direct
      assign sums = parts;
    end
  endgenerate

  always @(posedge clk) terms <= stepping ? stepped : started;
endmodule
