// Internal. An encoder's LFSR for wide beats. The remainder comes three enabled clocks late.
//
// In a gfec_gf_lfsr, a step passes two matrices: H, the series of 1/divisor, makes the quotient of
// data and state, and the divisor makes the next state of that. Here each beat's worth of the state
// is kept already multiplied by H, so the loop holds one matrix. Derby does the like for CRCs, in
// "High-speed CRC computation using state-space transformations", Globecom 2001. H on the data, and
// its inverse on the way out, feed forward:
//
//   data -> H -> | -> + -> | -+- lanes that are not fed -> inverse of H -> | -> remainder
//                     ^       |
//                     `-- H * divisor <- lanes that are fed
// verilator lint_off TIMESCALEMOD
module gfec_pipelined_lfsr #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer LANES = 2,
    parameter integer DEGREE = 1,
    parameter [DEGREE*M-1:0] DIVISOR = 1  // highest power in the lowest bits, less the leading 1
) (
    input  wire               clk,
    input  wire               rst,
    input  wire               enable,    // low: nothing moves
    input  wire               step,
    input  wire               clear,     // after this step
    input  wire [  LANES-1:0] feed,      // ones in the lowest lanes
    input  wire [LANES*M-1:0] data,
    output wire [LANES*M-1:0] remainder  // zero in the lanes that were fed
);
  `include "prim/gfec_sizes.vh"
  `include "field/gfec_gf_sizes.vh"
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_series.vh"

  localparam integer BEAT = LANES * M;
  localparam integer BEATS = div_up(DEGREE, LANES);
  localparam integer SLICES = slices_for(BEAT);
  localparam [M-1:0] ONE = 1;
  localparam [(DEGREE+2*LANES+1)*M-1:0] TAPS = {{2 * BEAT{1'b0}}, DIVISOR, ONE};
  localparam [BEAT-1:0] SERIES = gf_reciprocal(TAPS[BEAT-1:0]);

  // Entry b of row a: what lane b of a quotient adds to lane a, `ahead` steps later. That is the
  // sum over c of SERIES[c] * TAPS[ahead*LANES + a - c - b], so each row follows from the one
  // before.
  function [LANES*BEAT-1:0] feedback_rows(input integer ahead);
    integer a, b;
    reg [BEAT-1:0] row;
    reg [M-1:0] entering;
    begin
      row = 0;
      for (a = 0; a < LANES; a = a + 1) begin
        entering = 0;
        for (b = 1; b <= a; b = b + 1)
          entering = entering ^ gf_mul(SERIES[(a-b)*M+:M], TAPS[(ahead*LANES+b)*M+:M]);
        row = {row[BEAT-M-1:0], entering};
        for (b = 0; b < LANES; b = b + 1)
          row[b*M+:M] = row[b*M+:M] ^ gf_mul(SERIES[a*M+:M], TAPS[(ahead*LANES-b)*M+:M]);
        feedback_rows[a*BEAT+:BEAT] = row;
      end
    end
  endfunction

  // In. A beat of parity alone must add nothing.
  wire [SLICES*BEAT-1:0] parts_in;
  wire [SLICES*BEAT-1:0] fed_parts = feed[0] ? parts_in : 0;
  wire [BEAT-1:0] added;
  reg [LANES-1:0] fed;
  reg stepping, clearing;

  gfec_gf_convolve #(
      .M(M), .POLY(POLY), .INPUTS(LANES), .OUTPUTS(LANES), .SLICES(SLICES), .TAPS(SERIES)
  ) transform (.x(data), .y(parts_in));
  gfec_slice_sum #(.M(M), .COUNT(LANES), .SLICES(SLICES))
      sum_in (.clk(clk), .enable(enable), .parts(fed_parts), .sums(added));

  always @(posedge clk) begin
    if (enable) {stepping, clearing, fed} <= {step, clear, feed};
    if (rst) stepping <= 1'b0;
  end

  // The loop. The feedback is added a step late, so that its fan-out starts at a register.
  reg [BEAT-1:0] quotient, unfed;
  reg [BEATS*BEAT-1:0] stored;
  wire [BEATS*BEAT-1:0] feedback;
  wire [BEATS*BEAT-1:0] state = stored ^ feedback;
  wire [BEAT-1:0] ungated = state[BEAT-1:0] ^ added;

  genvar ahead, lane;
  generate
    for (ahead = 1; ahead <= BEATS; ahead = ahead + 1) begin : g_ahead
      localparam [LANES*BEAT-1:0] ROWS = feedback_rows(ahead);
      for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
        gfec_gf_dot #(.M(M), .POLY(POLY), .COUNT(LANES), .WEIGHTS(ROWS[lane*BEAT+:BEAT]))
            dot (.x(quotient), .y(feedback[(ahead-1)*BEAT+lane*M+:M]));
      end
    end
  endgenerate

  wire loads = rst || enable && stepping;
  wire empties = rst || clearing;

  integer l;
  always @(posedge clk) begin
    if (loads) stored <= empties ? 0 : state >> BEAT;
    for (l = 0; l < LANES; l = l + 1) begin
      if (loads) quotient[l*M+:M] <= empties || !fed[l] ? 0 : ungated[l*M+:M];
      if (enable) unfed[l*M+:M] <= fed[l] ? 0 : ungated[l*M+:M];
    end
  end

  // Out.
  wire [SLICES*BEAT-1:0] parts_out;

  gfec_gf_convolve #(
      .M(M), .POLY(POLY), .INPUTS(LANES), .OUTPUTS(LANES), .SLICES(SLICES), .TAPS(TAPS[BEAT-1:0])
  ) transform_back (.x(unfed), .y(parts_out));
  gfec_slice_sum #(.M(M), .COUNT(LANES), .SLICES(SLICES))
      sum_out (.clk(clk), .enable(enable), .parts(parts_out), .sums(remainder));
endmodule
