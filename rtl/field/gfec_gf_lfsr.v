// Internal. A dividing LFSR over GF(2^M) that takes LANES symbols a step.
// Lanes with feed high go into the division. The others shift the remainder out, so it follows
// the last symbol fed with no gap and no shifter, wherever in a beat that symbol falls.
//
// The message 1101 and the divisor x^3 + x + 1 leave the remainder 001, a bit a step:
//
//   clock      0   1   2   3   4   5   6
//   feed       ################____________
//   data       1   1   0   1
//   quotient   1   1   1   1
//   remainder                  0   0   1
module gfec_gf_lfsr #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer LANES = 1,
    parameter integer DEGREE = 1,
    parameter integer PREMULTIPLY = 1,  // 0: data enters at the low end, not times x^DEGREE
    parameter [DEGREE*M-1:0] START = 0,
    parameter [DEGREE*M-1:0] DIVISOR = 1  // highest power in the lowest bits, less the leading 1
) (
    input  wire                clk,
    input  wire                rst,
    input  wire                step,
    input  wire                first,      // this step starts from START
    input  wire [   LANES-1:0] feed,       // ones in the lowest lanes
    input  wire [ LANES*M-1:0] data,
    output wire [ LANES*M-1:0] quotient,   // the feedback, in the lanes where feed is high
    output wire [ LANES*M-1:0] remainder,  // in the others
    output wire [DEGREE*M-1:0] state       // highest power in the lowest bits
);
  `include "field/gfec_gf.vh"

  localparam integer SPAN = LANES + DEGREE;
  localparam [(SPAN+1)*M-1:0] TAPS = {{LANES * M{1'b0}}, DIVISOR, {M{1'b0}}};

  // The power series of 1/divisor: it gives every lane's feedback at once, not one after another.
  function [LANES*M-1:0] reciprocal(input [(SPAN+1)*M-1:0] taps);
    integer term, tap;
    begin
      reciprocal = 1;
      for (term = 1; term < LANES; term = term + 1)
        for (tap = 1; tap <= term; tap = tap + 1)
          reciprocal[term*M+:M] = reciprocal[term*M+:M] ^
              gf_mul(taps[tap*M+:M], reciprocal[(term-tap)*M+:M]);
    end
  endfunction

  localparam [LANES*M-1:0] NOTHING = 0;

  wire [ LANES*M-1:0] at_top = PREMULTIPLY != 0 ? data : NOTHING;
  wire [ LANES*M-1:0] at_bottom = PREMULTIPLY != 0 ? NOTHING : data;
  wire [DEGREE*M-1:0] carried = first ? START : state;
  wire [  SPAN*M-1:0] padded = {at_bottom, carried};
  wire [ LANES*M-1:0] ungated, multiplied;
  wire [  SPAN*M-1:0] subtracted;

  gfec_gf_convolve #(.M(M), .POLY(POLY), .INPUTS(LANES), .OUTPUTS(LANES), .TAPS(reciprocal(TAPS)))
      look_ahead (.x(at_top ^ padded[LANES*M-1:0]), .y(ungated));
  gfec_lane_mask #(.M(M), .LANES(LANES)) gate (.keep(feed), .x(ungated), .y(quotient));
  gfec_gf_convolve #(.M(M), .POLY(POLY), .INPUTS(LANES), .OUTPUTS(SPAN), .TAPS(TAPS[SPAN*M-1:0]))
      multiply (.x(multiplied), .y(subtracted));

  assign remainder = padded[LANES*M-1:0] ^ subtracted[LANES*M-1:0];

  reg [DEGREE*M-1:0] stored;
  generate
    if (LANES == 1) begin : g_retimed
      // The feedback is subtracted a step late, so that its fan-out starts at a register.
      // Only the top term, which makes the next feedback, is kept up to date.
      reg  [M-1:0] last_quotient;
      wire [M-1:0] top_subtracted;
      gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(DIVISOR[M-1:0]))
          update_top (.x(quotient), .y(top_subtracted));
      wire [SPAN*M-1:0] below_top = subtracted >> 2 * M << M;
      wire [SPAN*M-1:0] shifted = padded >> M ^ {{DEGREE * M{1'b0}}, top_subtracted};
      assign multiplied = last_quotient;
      assign state = stored ^ below_top[DEGREE*M-1:0];
      always @(posedge clk)
        if (step || rst)
          {stored, last_quotient} <= rst ? {START, NOTHING} : {shifted[DEGREE*M-1:0], quotient};
      wire unused = |{below_top, shifted};
    end else begin : g_direct
      assign multiplied = quotient;
      assign state = stored;
      always @(posedge clk)
        if (step || rst)
          stored <= rst ? START : padded[LANES*M+:DEGREE*M] ^ subtracted[LANES*M+:DEGREE*M];
    end
  endgenerate
endmodule
