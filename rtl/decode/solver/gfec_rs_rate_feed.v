// Internal. The steps that a flex solver spends on its block's rate: one for each punctured symbol,
// which is an erasure just after the block's end, and then an idle one for each root that the block
// lacks. The outputs are read at `advance`, and describe the step that follows it.
// verilator lint_off TIMESCALEMOD
module gfec_rs_rate_feed #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter [M-1:0] BETA = 2,
    parameter integer LANES = 1,
    parameter integer PARITY = 1,
    parameter integer MAY_ERASE = 0
) (
    input  wire                        clk,
    input  wire                        running,  // low: start on the three below
    input  wire [$clog2(PARITY+1)-1:0] roots,
    input  wire [$clog2(PARITY+1)-1:0] punctured,
    input  wire [           LANES-1:0] last_keep,
    input  wire                        advance,
    input  wire                        waits,    // the next step is another erasure's
    output wire                        punctured_next,
    output wire [               M-1:0] place,
    output wire                        idle_next
);
  `include "field/gfec_gf.vh"

  localparam integer BITS = $clog2(PARITY + 1);
  localparam [M-1:0] BACK = gf_pow(BETA, -1);
  localparam [M-1:0] LANE_0 = gf_pow(BETA, LANES - 1);
  localparam [M-1:0] ONE = 1;

  reg [BITS-1:0] counted, left;
  reg [M-1:0] held_place;
  wire [M-1:0] by_lanes, stepped;

  // The first empty lane's place. Each kept lane adds the difference between its own and the next.
  gfec_gf_evaluate #(
      .M(M), .POLY(POLY), .COUNT(LANES), .X_BITS(1), .POINT(BACK),
      .SCALE(gf_mul(LANE_0, BACK ^ ONE))
  ) first_place (.x(last_keep), .y(by_lanes));
  gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(BACK)) step (.x(place), .y(stepped));

  wire [BITS-1:0] so_far = running ? counted : roots;
  wire [BITS-1:0] to_puncture = running ? left : punctured;
  // It counts up to PARITY, so only the ones of that are compared.
  wire has_all_roots = &(so_far | ~PARITY[BITS-1:0]);

  assign place = running ? held_place : LANE_0 ^ by_lanes;
  assign punctured_next = MAY_ERASE != 0 && !waits && to_puncture != 0;
  assign idle_next = !waits && !punctured_next && !has_all_roots;

  always @(posedge clk)
    if (advance) begin
      counted <= idle_next ? so_far + 1'b1 : so_far;
      left <= punctured_next ? to_puncture - 1'b1 : to_puncture;
      held_place <= punctured_next ? stepped : place;
    end
endmodule
