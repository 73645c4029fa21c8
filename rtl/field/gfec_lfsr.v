// Internal. A dividing LFSR over GF(2^M) that takes LANES symbols a step.
// Lanes with feed high go into the division. The others shift the remainder out, so it follows
// the last symbol fed with no gap and no shifter, wherever in a beat that symbol falls.
module gfec_lfsr #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer LANES = 1,
    parameter integer DEGREE = 1,
    parameter [DEGREE*M-1:0] DIVISOR = 1  // highest power in the lowest bits, less the leading 1
) (
    input  wire               clk,
    input  wire               rst,
    input  wire               step,
    input  wire [  LANES-1:0] feed,      // ones in the lowest lanes
    input  wire [LANES*M-1:0] data,
    output wire [LANES*M-1:0] remainder  // in the lanes where feed is low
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

  reg  [DEGREE*M-1:0] state;  // highest power in the lowest bits
  wire [  SPAN*M-1:0] padded = {{LANES * M{1'b0}}, state};
  wire [ LANES*M-1:0] quotient, feedback;
  wire [  SPAN*M-1:0] subtracted;

  gfec_gf_convolve #(.M(M), .POLY(POLY), .INPUTS(LANES), .OUTPUTS(LANES), .TAPS(reciprocal(TAPS)))
      look_ahead (.x(data ^ padded[LANES*M-1:0]), .y(quotient));
  gfec_lane_mask #(.M(M), .LANES(LANES)) gate (.keep(feed), .x(quotient), .y(feedback));
  gfec_gf_convolve #(.M(M), .POLY(POLY), .INPUTS(LANES), .OUTPUTS(SPAN), .TAPS(TAPS[SPAN*M-1:0]))
      multiply (.x(feedback), .y(subtracted));

  wire [SPAN*M-1:0] reduced = padded ^ subtracted;
  assign remainder = reduced[LANES*M-1:0];

  always @(posedge clk) if (step || rst) state <= rst ? 0 : reduced[SPAN*M-1:LANES*M];
endmodule
