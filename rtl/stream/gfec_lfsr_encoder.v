// Internal. A systematic stream encoder for any generator polynomial over GF(2^M).
// The caller maps symbols between the link's form and the field's, on the way in and out.
// WAYS codewords lie side by side, each with an LFSR of its own: lane l belongs to way l % WAYS.
// With SECTIONS, each block has the first so many of FACTORS for its generator; see gfec_rate.
// verilator lint_off TIMESCALEMOD
module gfec_lfsr_encoder #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer LANES = 1,
    parameter integer WAYS = 1,
    parameter integer MESSAGE = 1,  // this and PARITY are those of one way
    parameter integer PARITY = 1,
    parameter integer BACK_PRESSURE = 1,
    parameter [M-1:0] FIRST_ROOT = 0,  // if the generator's roots are this times RATIO^i
    parameter [M-1:0] RATIO = 0,
    parameter [PARITY*M-1:0] GENERATOR = 1,  // highest power in the lowest bits, less the leading 1
    parameter integer SECTIONS = 0,
    parameter integer SECTION_DEGREE = 1,
    parameter [(SECTIONS > 0 ? SECTIONS : 1)*SECTION_DEGREE*M-1:0] FACTORS = 0,
    parameter [65*11-1:0] SIZES = 0,
    parameter integer PUNCTURE = 0,  // so many of a way's PARITY are not sent
    parameter MASK = 0
) (
    input  wire               clk,
    input  wire               rst,
    input  wire               s_valid,
    output wire               s_ready,
    input  wire [LANES*M-1:0] s_data,     // as on the link
    input  wire [LANES*M-1:0] s_symbols,  // the same, in the field
    input  wire [  LANES-1:0] s_keep,
    input  wire               s_last,
    input  wire [        8:0] s_sections,
    input  wire [        8:0] s_punctured,
    output wire [LANES*M-1:0] parity,
    input  wire [LANES*M-1:0] link_parity,
    output wire               m_valid,
    input  wire               m_ready,
    output wire [LANES*M-1:0] m_data,
    output wire [  LANES-1:0] m_keep,
    output wire               m_last
);
  `include "gfec_sizes.vh"

  localparam integer FLEX = SECTIONS > 0 ? 1 : 0;
  localparam integer LONGEST = WAYS * (FLEX != 0 ? MESSAGE + PARITY : MESSAGE);
  localparam integer INDEX_BITS = beat_index_bits(LONGEST, LANES);
  localparam integer SPAN_BITS = span_bits(LONGEST, LANES);
  localparam integer SENT = WAYS * (PARITY - PUNCTURE);
  localparam integer TAIL_BITS = span_bits(SENT + 1, LANES);
  localparam integer RATE_BITS = bits_for(SECTIONS);
  localparam integer WAY_LANES = LANES / WAYS;
  localparam IS_WIDE = WAY_LANES > 1 && WAY_LANES * M > 16;
  localparam IS_BY_ROOTS = FIRST_ROOT != 0 && WAY_LANES >= max_of(PARITY, 16) && PARITY % 2 == 0;
  localparam integer IS_WIDE_CASCADE = FLEX != 0 && WAY_LANES > 1 ? 1 : 0;
  localparam integer LAG =
      FLEX != 0 ? IS_WIDE_CASCADE * (2 * SECTIONS + 1) : IS_BY_ROOTS ? 9 : IS_WIDE ? 3 : 0;

  wire [LANES*M-1:0] symbols, link_symbols;
  wire [LANES-1:0] keep, feed;
  wire [SPAN_BITS-1:0] last_place;
  wire [TAIL_BITS-1:0] s_tail, tail;
  wire [RATE_BITS-1:0] s_roots, roots, sections;
  wire valid, ready, last, moving, step, ends;
  wire [INDEX_BITS+1:0] unused;
  wire unused_roots = |{RATIO, GENERATOR};

  generate
    if (FLEX != 0) begin : g_flex
      wire [SPAN_BITS-1:0] parity_span;
      wire [RATE_BITS:0] unused_rate;
      gfec_rate #(
          .LANES(LANES), .LENGTH(LONGEST), .MOST(SECTIONS), .STEP(WAYS * SECTION_DEGREE),
          .SIZES(SIZES), .IS_ENCODER(1), .MAY_PUNCTURE(1)
      ) of_block (
          .s_roots(s_sections), .s_punctured(s_punctured), .roots(s_roots), .last_place(last_place),
          .tail(parity_span), .punctured(unused_rate[RATE_BITS:1]), .refused(unused_rate[0]));
      assign s_tail = parity_span[TAIL_BITS-1:0];

      // While a block's parity goes out, the framer has the next one.
      reg [RATE_BITS-1:0] held;
      assign sections = feed[0] ? roots : held;
      always @(posedge clk) held <= sections;
      wire unused_span = |parity_span;
    end else begin : g_fixed
      assign {last_place, s_tail, s_roots, sections} = 0;
      wire unused_rate = |{s_sections, s_punctured, roots, sections, SIZES, FACTORS};
    end
  endgenerate

  gfec_framer #(
      .M(M), .LANES(LANES), .LENGTH(LONGEST), .INDEX_BITS(INDEX_BITS), .SIDE_BITS(LANES * M),
      .LENGTH_VARIES(FLEX), .SPAN_BITS(SPAN_BITS), .RATE_BITS(RATE_BITS + TAIL_BITS)
  ) framer (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_symbols),
      .s_side(s_data), .s_keep(s_keep), .s_last(s_last),
      .s_last_place(last_place), .s_mark({SPAN_BITS{1'b0}}), .s_rate({s_roots, s_tail}),
      .m_valid(valid), .m_ready(ready), .m_data(symbols), .m_side(link_symbols),
      .m_keep(keep), .m_last(last), .m_rate({roots, tail}),
      .m_index(unused[2+:INDEX_BITS]), .m_past_mark(unused[1]), .m_complete(unused[0]));

  wire [LANES*M-1:0] way_symbols, way_parity;
  wire [LANES-1:0] way_feed;
  wire drops_the_rest = PUNCTURE != 0 && ends;
  wire unused_drop = drops_the_rest;

  gfec_transpose #(.WIDTH(M), .ROWS(WAY_LANES), .COLUMNS(WAYS))
      symbols_by_way (.x(symbols), .y(way_symbols));
  gfec_transpose #(.ROWS(WAY_LANES), .COLUMNS(WAYS)) feed_by_way (.x(feed), .y(way_feed));
  gfec_transpose #(.WIDTH(M), .ROWS(WAYS), .COLUMNS(WAY_LANES))
      parity_by_lane (.x(way_parity), .y(parity));

  genvar w;
  generate
    for (w = 0; w < WAYS; w = w + 1) begin : g_way
      wire [WAY_LANES-1:0] own_feed = way_feed[w*WAY_LANES+:WAY_LANES];
      wire [WAY_LANES*M-1:0] own_symbols = way_symbols[w*WAY_LANES*M+:WAY_LANES*M];
      wire [WAY_LANES*M-1:0] own_parity;
      assign way_parity[w*WAY_LANES*M+:WAY_LANES*M] = own_parity;

      if (IS_WIDE_CASCADE != 0) begin : g_wide_cascade
        gfec_gf_wide_cascade #(
            .M(M), .POLY(POLY), .LANES(WAY_LANES), .SECTIONS(SECTIONS), .DEGREE(SECTION_DEGREE),
            .FACTORS(FACTORS)
        ) lfsr (
            .clk(clk), .rst(rst), .enable(moving), .step(step), .last(ends), .sections(sections),
            .feed(own_feed), .data(own_symbols), .codeword(own_parity));
      end else if (FLEX != 0) begin : g_cascade
        gfec_gf_cascade #(
            .M(M), .POLY(POLY), .SECTIONS(SECTIONS), .DEGREE(SECTION_DEGREE), .FACTORS(FACTORS)
        ) lfsr (
            .clk(clk), .rst(rst), .step(step), .last(ends), .sections(sections), .feed(own_feed),
            .data(own_symbols), .parity(own_parity));
        wire unused_moving = moving;
      end else if (IS_BY_ROOTS) begin : g_by_roots
        gfec_rs_wide_parity #(
            .M(M), .POLY(POLY), .LANES(WAY_LANES), .PARITY(PARITY), .FIRST_ROOT(FIRST_ROOT),
            .RATIO(RATIO), .GENERATOR(GENERATOR)
        ) lfsr (
            .clk(clk), .rst(rst), .enable(moving), .step(step && feed[0]), .last(last),
            .feed(own_feed), .data(own_symbols), .parity(own_parity));
      end else if (IS_WIDE) begin : g_wide
        gfec_gf_wide_lfsr #(
            .M(M), .POLY(POLY), .LANES(WAY_LANES), .DEGREE(PARITY), .DIVISOR(GENERATOR)
        ) lfsr (
            .clk(clk), .rst(rst), .enable(moving), .step(step), .clear(drops_the_rest),
            .feed(own_feed), .data(own_symbols), .remainder(own_parity));
      end else begin : g_narrow
        wire [WAY_LANES*M-1:0] quotient;
        wire [PARITY*M-1:0] state;
        gfec_gf_lfsr #(
            .M(M), .POLY(POLY), .LANES(WAY_LANES), .DEGREE(PARITY), .DIVISOR(GENERATOR)
        ) lfsr (
            .clk(clk), .rst(rst || step && drops_the_rest), .step(step), .first(1'b0),
            .feed(own_feed), .data(own_symbols), .quotient(quotient), .remainder(own_parity),
            .state(state));
        wire unused_outputs = |{quotient, state, moving};
      end
    end
  endgenerate

  wire [LANES*M-1:0] out_data;
  wire [LANES-1:0] out_keep;
  wire out_valid, out_ready, out_last, unused_side;

  gfec_appender #(
      .M(M), .LANES(LANES), .PARITY(SENT), .LAG(LAG), .BACK_PRESSURE(BACK_PRESSURE),
      .FLEX(FLEX), .WHOLE(IS_WIDE_CASCADE)
  ) appender (
      .clk(clk), .rst(rst),
      .s_valid(valid), .s_ready(ready), .s_data(link_symbols), .s_keep(keep), .s_last(last),
      .s_parity(tail), .moving(moving), .step(step), .out_last(ends), .feed(feed),
      .link_parity(link_parity), .m_valid(out_valid), .m_ready(out_ready), .m_data(out_data),
      .m_keep(out_keep), .m_last(out_last));
  gfec_masker #(
      .M(M), .LANES(LANES), .LENGTH(WAYS * MESSAGE + SENT), .BACK_PRESSURE(BACK_PRESSURE),
      .MASK(MASK)
  ) masker (
      .clk(clk), .rst(rst), .s_valid(out_valid), .s_ready(out_ready), .s_data(out_data),
      .s_keep(out_keep), .s_last(out_last), .s_side(1'b0), .m_side(unused_side),
      .m_valid(m_valid), .m_ready(m_ready), .m_data(m_data), .m_keep(m_keep), .m_last(m_last));
endmodule
