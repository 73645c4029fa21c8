// Internal. Takes a gfec_rs_erasure_list apart, one erasure for each step of the solver.
// An erasure at X gives the factor gamma + delta*x, a multiple of 1 + X*x; no division is needed.
// Here gamma is the erasure's place and delta that of the block's end, so delta / gamma is X.
// The outputs are read at `advance`, and describe the step that follows it.
// verilator lint_off TIMESCALEMOD
module gfec_rs_erasure_feed #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter [M-1:0] BETA = 2,
    parameter integer LANES = 1,
    parameter integer PARITY = 1
) (
    input  wire                                      clk,
    input  wire                                      running,  // low: start on `erasures`
    input  wire                                      advance,
    input  wire [rs_list_bits(PARITY, M, LANES)-1:0] erasures,
    output wire                                      erasure_next,
    output wire [                             M-1:0] erasure_gamma,
    output wire [                             M-1:0] erasure_delta
);
  `include "field/gfec_gf.vh"
  `include "code/gfec_rs_sizes.vh"

  localparam integer DEPTH = PARITY + 1;
  localparam integer ENTRY = M + LANES;

  // Lane l lies LANES-1-l symbols before the place of its beat.
  function [LANES*M-1:0] lane_offsets(input [M-1:0] step_back);
    integer lane;
    for (lane = 0; lane < LANES; lane = lane + 1)
      lane_offsets[lane*M+:M] = gf_pow(step_back, LANES - 1 - lane);
  endfunction

  localparam [LANES*M-1:0] OFFSETS = lane_offsets(gf_pow(BETA, -1));

  reg  [DEPTH*ENTRY+M-1:0] left;
  wire [  DEPTH*ENTRY-1:0] entries;
  assign {entries, erasure_delta} = running ? left : erasures;

  wire [M-1:0] place = entries[M-1:0];
  wire [LANES-1:0] lanes = entries[M+:LANES];

  reg [M-1:0] offset;  // of the lowest erased lane
  reg [LANES-1:0] other_lanes;
  reg seen;
  integer l;
  always @* begin
    offset = LANES == 1 ? 1 : 0;
    seen = 1'b0;
    for (l = 0; l < LANES; l = l + 1) begin
      offset = offset | OFFSETS[l*M+:M] & {M{lanes[l] && !seen}};
      other_lanes[l] = lanes[l] && seen;
      seen = seen || lanes[l];
    end
  end

  assign erasure_next = |lanes;
  assign erasure_gamma = gf_apply(gf_matrix(place), offset);

  // An entry stays at the head until each of its erased lanes has had a step.
  wire entry_stays = |other_lanes;
  wire [DEPTH*ENTRY-1:0] next_entries =
      entry_stays ? {entries[DEPTH*ENTRY-1:ENTRY], other_lanes, place} : entries >> ENTRY;

  always @(posedge clk) if (advance) left <= {next_entries, erasure_delta};
endmodule
