// Internal. A gfec_cascade for several lanes, or a fast clock. The whole codeword comes
// 2*SECTIONS + 1 enabled clocks late: it is the generator times the message's quotient, and each
// factor takes a clock.
//
//   data -> / factor 0 -> / factor 1 ... -> lanes that are fed -> * factor 0 -> * factor 1 ...
//
// Where the factors are x + root, the dividers see lane l times root^-l. A division is then a
// running sum, with one multiplier for each lane to get from one root's scale to the next's.
// verilator lint_off TIMESCALEMOD
module gfec_pipelined_cascade #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer LANES = 2,
    parameter integer SECTIONS = 2,
    parameter integer DEGREE = 1,
    parameter [SECTIONS*DEGREE*M-1:0] FACTORS = 'h0201
) (
    input  wire                          clk,
    input  wire                          rst,
    input  wire                          enable,  // low: nothing moves
    input  wire                          step,
    input  wire                          last,
    input  wire [$clog2(SECTIONS+1)-1:0] sections,
    input  wire [             LANES-1:0] feed,
    input  wire [           LANES*M-1:0] data,
    output wire [           LANES*M-1:0] codeword
);
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_series.vh"

  localparam integer STAGES = 2 * SECTIONS + 1;
  localparam integer BEAT = LANES * M;
  localparam integer RATE_BITS = $clog2(SECTIONS + 1);
  localparam integer RATES = 1 << RATE_BITS;
  localparam IS_BY_ROOTS = DEGREE == 1 && LANES > 1;

  // The root that scales the lanes after so many dividers.
  function [M-1:0] scale_after(input integer dividers);
    scale_after = IS_BY_ROOTS && dividers > 0 ? FACTORS[(dividers-1)*M+:M] : 1;
  endfunction

  wire [LANES-1:0] fed;
  gfec_pipe #(.WIDTH(LANES), .CLOCKS(SECTIONS))
      to_gate (.clk(clk), .rst(1'b0), .enable(enable), .d(feed), .q(fed));

  genvar s;
  generate
    for (s = 0; s < STAGES; s = s + 1) begin : g_stage
      localparam integer SECTION = s > SECTIONS ? s - SECTIONS - 1 : s % SECTIONS;
      localparam [DEGREE*M-1:0] FACTOR = FACTORS[SECTION*DEGREE*M+:DEGREE*M];
      localparam [RATES-1:0] IS_USED = {RATES{1'b1}} << SECTION + 1;

      wire [BEAT-1:0] x, y;
      wire [RATE_BITS-1:0] rate;
      wire steps, ends;
      reg [BEAT-1:0] out;
      reg [RATE_BITS-1:0] out_rate;
      reg out_steps, out_ends;

      wire loads = rst || enable && steps;
      wire clears = rst || ends;

      always @(posedge clk) begin
        if (enable) {out_steps, out_ends, out_rate, out} <= {steps, ends, rate, y};
        if (rst) out_steps <= 1'b0;
      end

      if (s == 0) begin : g_first
        assign {steps, ends, rate, x} = {step, last, sections, data};
      end else begin : g_later
        assign {steps, ends} = {g_stage[s-1].out_steps, g_stage[s-1].out_ends};
        assign {rate, x} = {g_stage[s-1].out_rate, g_stage[s-1].out};
      end

      if (s == SECTIONS) begin : g_gate
        wire [BEAT-1:0] quotient;
        gfec_gf_scale #(.M(M), .POLY(POLY), .LANES(LANES), .RATIO(scale_after(s)))
            scale_back (.x(x), .y(quotient));
        gfec_lane_mask #(.M(M), .LANES(LANES)) gate (.keep(fed), .x(quotient), .y(y));
        wire unused = |{loads, clears, FACTOR, IS_USED};
      end else if (s < SECTIONS && IS_BY_ROOTS) begin : g_running_sum
        localparam [M-1:0] ROOT = FACTOR[M-1:0];
        wire [BEAT-1:0] scaled, sums;
        wire [M-1:0] carried;
        reg [M-1:0] last_sum;
        gfec_gf_scale #(
            .M(M), .POLY(POLY), .LANES(LANES), .RATIO(gf_mul(scale_after(s), gf_pow(ROOT, -1)))
        ) scale (.x(x), .y(scaled));
        gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(gf_pow(ROOT, LANES)))
            carry (.x(last_sum), .y(carried));
        gfec_prefix_sum #(.M(M), .COUNT(LANES))
            add_up (.x({scaled[BEAT-1:M], scaled[M-1:0] ^ carried}), .y(sums));
        always @(posedge clk) if (loads) last_sum <= clears ? 0 : sums[BEAT-1-:M];
        assign y = IS_USED[rate] ? sums : scaled;
      end else begin : g_filter
        wire [BEAT-1:0] carried, product, filtered;
        gfec_gf_filter #(.M(M), .POLY(POLY), .LANES(LANES), .DEGREE(DEGREE), .FACTOR(FACTOR))
            filter (.clk(clk), .step(loads), .clear(clears), .x(filtered), .carried(carried),
                    .product(product));
        if (s < SECTIONS) begin : g_divide
          localparam [BEAT+(DEGREE+1)*M-1:0] TAPS = {{BEAT{1'b0}}, FACTOR, {M{1'b0}}};
          gfec_gf_convolve #(
              .M(M), .POLY(POLY), .INPUTS(LANES), .OUTPUTS(LANES),
              .TAPS(gf_reciprocal(TAPS[BEAT-1:0]))
          ) look_ahead (.x(x ^ carried), .y(filtered));
          assign y = IS_USED[rate] ? filtered : x;
          wire unused = |product;
        end else begin : g_multiply
          assign filtered = x;
          assign y = IS_USED[rate] ? product : x;
          wire unused = |carried;
        end
      end
    end
  endgenerate

  assign codeword = g_stage[STAGES-1].out;

  wire unused_end = |{g_stage[STAGES-1].out_steps, g_stage[STAGES-1].out_ends,
                      g_stage[STAGES-1].out_rate};
endmodule
