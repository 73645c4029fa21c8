// Internal. BETA^(p-ORIGIN) for a root at the power p, in a search that runs backwards. That is a
// factor for its beat, which goes with the root through its list, times one for its lane.
// verilator lint_off TIMESCALEMOD
module gfec_rs_place #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter [M-1:0] BETA = 2,
    parameter integer LANES = 8,
    parameter integer ORIGIN = 0
) (
    input  wire             clk,
    input  wire             stepping,     // low: the next beat starts a search
    output reg  [    M-1:0] beat_factor,
    input  wire [    M-1:0] root_factor,  // a root's beat_factor
    input  wire [LANES-1:0] root_lane,    // one-hot
    output reg  [    M-1:0] power         // two clocks later
);
  `include "field/gfec_gf.vh"

  wire [M-1:0] next_factor, lane_factor;
  reg [M-1:0] held_factor;
  reg [M*M-1:0] lane_matrix;

  gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(gf_pow(BETA, LANES)))
      step (.x(beat_factor), .y(next_factor));
  gfec_gf_evaluate #(
      .M(M), .POLY(POLY), .COUNT(LANES), .X_BITS(1), .POINT(gf_pow(BETA, -1)),
      .SCALE(gf_pow(BETA, LANES - 1 - ORIGIN))
  ) look_up (.x(root_lane), .y(lane_factor));

  always @(posedge clk) begin
    beat_factor <= stepping ? next_factor : 1;
    {held_factor, lane_matrix} <= {root_factor, gf_matrix(lane_factor)};
    power <= gf_apply(lane_matrix, held_factor);
  end
endmodule
