// Internal. Takes a gfec_rs_erasure_list apart, one erasure for each step of the solver.
// An erasure at X gives the factor gamma + delta*x, a multiple of 1 + X*x; no division is needed.
module gfec_rs_erasure_feed #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter [M-1:0] BETA = 2,
    parameter integer LANES = 1,
    parameter integer PARITY = 1
) (
    input  wire                                      clk,
    input  wire                                      load,  // take from `erasures`, not from what is left
    input  wire                                      take,
    input  wire [rs_list_bits(PARITY, M, LANES)-1:0] erasures,
    output wire                                      valid,
    output wire [                             M-1:0] gamma,
    output wire [                             M-1:0] delta
);
  `include "field/gfec_gf.vh"
  `include "rs/gfec_rs_plan.vh"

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
  assign {entries, delta} = load ? erasures : left;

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

  assign valid = |lanes;
  assign gamma = gf_apply(gf_matrix(place), offset);

  always @(posedge clk)
    if (take)
      left <= {|other_lanes ? {entries[DEPTH*ENTRY-1:ENTRY], other_lanes, place} : entries >> ENTRY,
               delta};
endmodule
