// Internal. A decoder's input: it turns the link's blocks into numbered beats of codewords.
//
//   s_* -> take the mask off -> deinterleave -> into the field -> framer -> m_*
//
// Each step is plain wires unless the parameters ask for it. m_word and m_keep are as on the link.
// m_symbols, m_way_keep and m_erased have each way's lanes together, way 0 lowest.
// verilator lint_off TIMESCALEMOD
module gfec_decoder_input #(
    parameter integer SYMBOL_BITS = 8,
    parameter integer N = 255,
    parameter integer K = 239,
    parameter integer LANES = 1,
    parameter integer INTERLEAVE = 1,
    parameter integer ERASURES = 0,
    parameter integer FIXED_LENGTH = 0,
    parameter integer DUAL_BASIS = 0,
    parameter integer MIRROR = 0,
    parameter integer FLASH = 0,
    parameter integer PUNCTURE = 0,
    parameter MASK = 0,
    parameter integer FLEX = 0,
    parameter integer MAX_RATE = 16,
    parameter [65*11-1:0] SIZES = 0,
    parameter integer FULL_BLOCKS_ONLY = 0,  // 1: a shortened block is not decodable
    parameter integer INDEX_BITS = 8,
    parameter integer SPAN_BITS = 9
) (
    input  wire                          clk,
    input  wire                          rst,
    input  wire                          s_valid,
    output wire                          s_ready,
    input  wire [ LANES*SYMBOL_BITS-1:0] s_data,
    input  wire [             LANES-1:0] s_keep,
    input  wire                          s_last,
    input  wire [             LANES-1:0] s_erased,
    input  wire [                   8:0] s_rate,
    input  wire [                   8:0] s_punctured,
    output wire                          m_valid,
    input  wire                          m_ready,
    output wire [ LANES*SYMBOL_BITS-1:0] m_symbols,
    output wire [             LANES-1:0] m_way_keep,
    output wire [             LANES-1:0] m_erased,
    output wire [ LANES*SYMBOL_BITS-1:0] m_word,
    output wire [             LANES-1:0] m_keep,
    output wire                          m_last,
    output wire [        INDEX_BITS-1:0] m_index,
    output wire [bits_for(MAX_RATE)-1:0] m_rate,
    output wire [bits_for(MAX_RATE)-1:0] m_punctured,
    output wire [         SPAN_BITS-1:0] m_tail,         // with FLEX: the parity on the link
    output wire                          m_has_message,  // these three count with m_last
    output wire                          m_decodable,
    output wire                          m_ends_block    // of codewords that share a way, the last
);
  `include "prim/gfec_sizes.vh"

  localparam integer WAYS = min_of(INTERLEAVE, LANES);
  localparam integer DEPTH = INTERLEAVE / WAYS;
  localparam integer BEAT = LANES * SYMBOL_BITS;
  localparam integer ROOT_BITS = bits_for(MAX_RATE);
  localparam integer RATE_BITS = 1 + 2 * ROOT_BITS + SPAN_BITS;

  // The block's rate, as {refused, roots, punctured, tail}.
  wire [RATE_BITS-1:0] rate;
  wire [SPAN_BITS-1:0] last_place;
  wire [SPAN_BITS-1:0] tail = rate[SPAN_BITS-1:0];

  generate
    if (FLEX != 0) begin : g_flex
      gfec_rate #(
          .LANES(LANES), .LENGTH(INTERLEAVE * N), .MOST(MAX_RATE), .STEP(INTERLEAVE), .SIZES(SIZES),
          .MAY_PUNCTURE(ERASURES)
      ) of_block (
          .s_roots(s_rate), .s_punctured(s_punctured), .last_place(last_place),
          .refused(rate[RATE_BITS-1]), .roots(rate[SPAN_BITS+ROOT_BITS+:ROOT_BITS]),
          .punctured(rate[SPAN_BITS+:ROOT_BITS]), .tail(rate[SPAN_BITS-1:0]));
    end else begin : g_fixed
      assign rate = {1'b0, MAX_RATE[ROOT_BITS-1:0], PUNCTURE[ROOT_BITS-1:0], {SPAN_BITS{1'b0}}};
      assign last_place = 0;
      wire unused = |{s_rate, s_punctured, SIZES};
    end
  endgenerate

  // A block without a message keeps its mask.
  wire [BEAT-1:0] bare_data;
  wire [LANES-1:0] bare_keep, delayed_marks, bare_marks;
  wire bare_valid, bare_ready, bare_last;

  gfec_masker #(
      .M(SYMBOL_BITS), .LANES(LANES), .LENGTH(INTERLEAVE * N), .SHORTEST(INTERLEAVE * (N - K)),
      .SIDE_BITS(LANES), .MASK(MASK)
  ) unmask (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data),
      .s_keep(FIXED_LENGTH != 0 ? {LANES{1'b1}} : s_keep),
      .s_last(s_last), .s_side(s_erased), .m_valid(bare_valid), .m_ready(bare_ready),
      .m_data(bare_data), .m_keep(bare_keep), .m_last(bare_last), .m_side(delayed_marks));
  gfec_mark_gate #(.LANES(LANES), .PRESENT(|MASK ? 1 - ERASURES : 0))
      after_mask (.clk(clk), .rst(rst), .at_port(s_erased), .x(delayed_marks), .y(bare_marks));

  // From here on, the stream has WAYS codewords side by side.
  wire [BEAT-1:0] data;
  wire [LANES-1:0] keep, marks;
  wire [RATE_BITS-1:0] own_rate;
  wire valid, ready, last, block_decodable, ends_block;

  genvar l;
  generate
    if (DEPTH > 1) begin : g_interleaved
      localparam integer WIDTH = SYMBOL_BITS + 1;

      wire [LANES*WIDTH-1:0] in_block, in_codeword;
      for (l = 0; l < LANES; l = l + 1) begin : g_lane
        assign in_block[l*WIDTH+:WIDTH] = {bare_marks[l], bare_data[l*SYMBOL_BITS+:SYMBOL_BITS]};
        assign {marks[l], data[l*SYMBOL_BITS+:SYMBOL_BITS]} = in_codeword[l*WIDTH+:WIDTH];
      end
      gfec_deinterleaver #(
          .WIDTH(WIDTH), .LANES(LANES), .N(N), .DEPTH(DEPTH),
          .SHORTEST(FULL_BLOCKS_ONLY != 0 ? INTERLEAVE * N : INTERLEAVE * (N - K) + 1),
          .MARK_VARIES(FLEX), .LENGTH_VARIES(FLEX * ERASURES), .SPAN_BITS(SPAN_BITS),
          .RATE_BITS(RATE_BITS), .FIXED_LENGTH(FIXED_LENGTH)
      ) deinterleaver (
          .clk(clk), .rst(rst), .s_valid(bare_valid), .s_ready(bare_ready), .s_data(in_block),
          .s_keep(bare_keep), .s_last(bare_last), .s_last_place(last_place), .s_mark(tail),
          .s_rate(rate), .m_valid(valid), .m_ready(ready), .m_data(in_codeword), .m_keep(keep),
          .m_last(last), .m_rate(own_rate), .m_decodable(block_decodable),
          .m_ends_block(ends_block));
    end else begin : g_plain
      assign {valid, bare_ready, data, marks} = {bare_valid, ready, bare_data, bare_marks};
      assign {keep, last, own_rate} = {bare_keep, bare_last, rate};
      assign {block_decodable, ends_block} = 0;
    end
  endgenerate

  wire [BEAT-1:0] in_field, symbols;
  wire [LANES-1:0] gated_marks, erased;
  wire framed_decodable, complete, refused;

  gfec_mark_gate #(.LANES(LANES), .PRESENT(DEPTH > 1 ? 1 - ERASURES : 0))
      after_memory (.clk(clk), .rst(rst), .at_port(s_erased), .x(marks), .y(gated_marks));
  gfec_symbol_map #(
      .SYMBOL_BITS(SYMBOL_BITS), .LANES(LANES), .DUAL_BASIS(DUAL_BASIS), .MIRROR(MIRROR),
      .FLASH(FLASH)
  ) from_link (.x(data), .y(in_field));
  gfec_framer #(
      .M(SYMBOL_BITS), .LANES(LANES), .LENGTH(WAYS * N), .MARK(WAYS * (N - K)),
      .INDEX_BITS(INDEX_BITS), .SIDE_BITS(2 + LANES + BEAT),
      .LENGTH_VARIES(DEPTH > 1 ? 0 : FLEX * ERASURES), .MARK_VARIES(DEPTH > 1 ? 0 : FLEX),
      .SPAN_BITS(SPAN_BITS), .RATE_BITS(RATE_BITS), .FIXED_LENGTH(FIXED_LENGTH)
  ) framer (
      .clk(clk), .rst(rst), .s_valid(valid), .s_ready(ready), .s_data(in_field), .s_keep(keep),
      .s_side({block_decodable, ends_block, gated_marks, data}), .s_last(last),
      .s_last_place(last_place), .s_mark(tail), .s_rate(own_rate),
      .m_valid(m_valid), .m_ready(m_ready), .m_data(symbols),
      .m_side({framed_decodable, m_ends_block, erased, m_word}), .m_keep(m_keep), .m_last(m_last),
      .m_index(m_index), .m_rate({refused, m_rate, m_punctured, m_tail}),
      .m_past_mark(m_has_message), .m_complete(complete));

  wire codeword_decodable = FULL_BLOCKS_ONLY != 0 ? complete : m_has_message;
  assign m_decodable = (DEPTH > 1 ? framed_decodable : codeword_decodable) && !refused;

  gfec_transpose #(.WIDTH(SYMBOL_BITS), .ROWS(LANES / WAYS), .COLUMNS(WAYS))
      symbols_by_way (.x(symbols), .y(m_symbols));
  gfec_transpose #(.ROWS(LANES / WAYS), .COLUMNS(WAYS)) keep_by_way (.x(m_keep), .y(m_way_keep));
  gfec_transpose #(.ROWS(LANES / WAYS), .COLUMNS(WAYS))
      erased_by_way (.x(erased & m_keep), .y(m_erased));
endmodule
