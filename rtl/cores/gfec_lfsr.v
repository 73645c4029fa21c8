// A binary LFSR that takes LANES bits a clock: a divider, a syndrome register or a source of
// maximum-length sequences. See docs/lfsr-and-hamming.md.
// verilator lint_off TIMESCALEMOD
module gfec_lfsr #(
    parameter integer DEGREE = 3,
    parameter [DEGREE:0] POLY = 'hb,  // with its top bit
    parameter integer LANES = 1,
    parameter integer PREMULTIPLY = 1,  // 1 divides data * x^DEGREE; 0 divides data
    parameter [DEGREE-1:0] START = 0
) (
    input  wire              clk,
    input  wire              rst,        // the state becomes START
    input  wire              step,
    input  wire              first,      // this step starts from START, not from the state
    input  wire [ LANES-1:0] feed,       // ones in the lowest lanes; tie high but to shift out
    input  wire [ LANES-1:0] data,       // the first bit, the highest power, is in lane 0
    output wire [ LANES-1:0] quotient,   // of this step, in the lanes where feed is high
    output wire [ LANES-1:0] remainder,  // shifted out in the lanes where feed is low
    output wire [DEGREE-1:0] state       // bit i is the remainder's coefficient of x^i
);
  function [DEGREE-1:0] reversed(input [DEGREE-1:0] forwards);
    integer i;
    for (i = 0; i < DEGREE; i = i + 1) reversed[i] = forwards[DEGREE-1-i];
  endfunction

  generate
    if (DEGREE < 1 || DEGREE > 1024) begin : g_bad_degree
      gfec_error_DEGREE_must_be_1_to_1024 stop ();
    end else if (LANES < 1 || LANES > 1024) begin : g_bad_lanes
      gfec_error_LANES_must_be_1_to_1024 stop ();
    end else if (!POLY[DEGREE]) begin : g_bad_poly
      gfec_error_POLY_must_have_degree_DEGREE stop ();
    end else if (PREMULTIPLY != 0 && PREMULTIPLY != 1) begin : g_bad_premultiply
      gfec_error_PREMULTIPLY_must_be_0_or_1 stop ();
    end else begin : g_core
      wire [DEGREE-1:0] highest_first;
      gfec_gf_lfsr #(
          .M(1), .POLY(3), .LANES(LANES), .DEGREE(DEGREE), .PREMULTIPLY(PREMULTIPLY),
          .START(reversed(START)), .DIVISOR(reversed(POLY[DEGREE-1:0]))
      ) lfsr (
          .clk(clk), .rst(rst), .step(step), .first(first), .feed(feed), .data(data),
          .quotient(quotient), .remainder(remainder), .state(highest_first));
      assign state = reversed(highest_first);
    end
  endgenerate
endmodule
