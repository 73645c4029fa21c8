// Internal. Takes blocks of DEPTH interleaved codewords, and sends the codewords one by one.
// With lanes, a whole beat takes a symbol's place, and LANES codewords go together.
// verilator lint_off TIMESCALEMOD
module gfec_deinterleaver #(
    parameter integer WIDTH = 8,
    parameter integer LANES = 1,
    parameter integer N = 255,
    parameter integer DEPTH = 2,
    parameter integer SHORTEST = 1,  // a block of fewer symbols is not to be decoded
    parameter integer FIXED_LENGTH = 0,  // 1: such a block is filled up with zeros
    parameter integer LENGTH_VARIES = 0,  // 1: a block ends at s_last_place at the latest
    parameter integer MARK_VARIES = 0,  // 1: s_mark stands for SHORTEST - 1
    parameter integer SPAN_BITS = 1,  // of those two ports
    parameter integer RATE_BITS = 1  // s_rate is read with a block's first beat, and goes along
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire                   s_valid,
    output wire                   s_ready,
    input  wire [LANES*WIDTH-1:0] s_data,
    input  wire [      LANES-1:0] s_keep,
    input  wire                   s_last,
    input  wire [  SPAN_BITS-1:0] s_last_place,
    input  wire [  SPAN_BITS-1:0] s_mark,
    input  wire [  RATE_BITS-1:0] s_rate,
    output wire                   m_valid,
    input  wire                   m_ready,
    output wire [LANES*WIDTH-1:0] m_data,
    output wire [      LANES-1:0] m_keep,
    output wire                   m_last,
    output wire [  RATE_BITS-1:0] m_rate,
    output wire                   m_decodable,
    output wire                   m_ends_block
);
  localparam integer BITS = $clog2(DEPTH * N);
  localparam [LANES-1:0] ALL_LANES = {LANES{1'b1}};

  wire [LANES*WIDTH-1:0] beat, fetched_beat;
  wire [LANES-1:0] keep, last_keep, out_keep;
  wire [BITS-1:0] index, last_index, place, steps;
  wire [BITS:0] last_inner;  // the last place that does not end its codeword; may be negative
  wire valid, last, is_long, complete, room, filled, read_decodable, out_ready;
  wire [RATE_BITS-1:0] rate, read_rate;
  wire unused;

  gfec_framer #(
      .M(WIDTH), .LANES(LANES), .LENGTH(DEPTH * LANES * N), .MARK(SHORTEST - 1), .INDEX_BITS(BITS),
      .LENGTH_VARIES(LENGTH_VARIES), .MARK_VARIES(MARK_VARIES), .SPAN_BITS(SPAN_BITS),
      .RATE_BITS(RATE_BITS), .FIXED_LENGTH(FIXED_LENGTH)
  ) framer (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data),
      .s_side(1'b0), .s_keep(s_keep), .s_last(s_last),
      .s_last_place(s_last_place), .s_mark(s_mark), .s_rate(s_rate),
      .m_valid(valid), .m_ready(room), .m_data(beat), .m_keep(keep), .m_last(last), .m_index(index),
      .m_rate(rate), .m_past_mark(is_long), .m_side(unused), .m_complete(complete));

  wire decodable = FIXED_LENGTH != 0 ? complete : is_long;

  wire one_row = last_inner[BITS];  // no codeword has a second symbol
  wire ends_codeword = one_row || place > last_inner[BITS-1:0];
  wire ends_block = steps == last_index;
  wire [LANES-1:0] read_keep = place == last_index ? last_keep : ALL_LANES;

  gfec_ping_pong #(
      .WIDTH(LANES * WIDTH), .LENGTH(DEPTH * N), .INFO_BITS(RATE_BITS + LANES + 2 * BITS + 2)
  ) buffers (
      .clk(clk), .rst(rst), .room(room), .write(valid && room), .write_place(index),
      .write_data(beat), .write_last(last),
      .write_info({rate, keep, decodable, {1'b0, index} - DEPTH[BITS:0], index}),
      .filled(filled), .read_info({read_rate, last_keep, read_decodable, last_inner, last_index}),
      .read(out_ready), .read_place(place), .read_last(ends_block), .read_data(fetched_beat));

  gfec_column_walk #(.DEPTH(DEPTH), .BITS(BITS)) walk (
      .clk(clk), .rst(rst), .step(filled && out_ready), .ends_codeword(ends_codeword),
      .ends_block(ends_block), .place(place), .steps(steps));

  reg fetched;
  reg [RATE_BITS+LANES+2:0] fetched_flags;
  always @(posedge clk) begin
    if (out_ready)
      {fetched, fetched_flags} <=
          {filled, read_rate, read_keep, ends_block, read_decodable, ends_codeword};
    if (rst) fetched <= 1'b0;
  end

  gfec_skid #(.WIDTH(LANES * WIDTH + RATE_BITS + LANES + 3)) out (
      .clk(clk), .rst(rst), .s_valid(fetched), .s_ready(out_ready),
      .s_data({fetched_flags, fetched_beat}), .m_valid(m_valid), .m_ready(m_ready),
      .m_data({m_rate, out_keep, m_ends_block, m_decodable, m_last, m_data}));
  assign m_keep = LANES == 1 ? ALL_LANES : out_keep;
endmodule
