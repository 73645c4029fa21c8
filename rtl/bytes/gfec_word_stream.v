// Internal. Puts a word-wide core on two streams of the bytes of a raw file, with a word in each
// beat that leaves. The core cannot wait, so a word is taken only if the FIFO behind it will have
// room.
//
//   packer -> short words <-> core
//                 `-> FIFO
// verilator lint_off TIMESCALEMOD
module gfec_word_stream #(
    parameter integer IN = 4,
    parameter integer OUT = 7,
    parameter integer STATUS_BITS = 1,
    parameter integer LATENCY = 2,
    parameter integer LOW_BIT_FIRST = 0,
    parameter integer PACKED = 0,  // 1: each beat is one whole word
    parameter integer MOST_CUT = 0,  // in bytes; 0 if the code has no shortened blocks
    parameter PLACES = 0,  // the places that a shortened block lacks, 11 bits each
    parameter MASK = 0,  // these two are the core's
    parameter EXTRACT = 0
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire                   s_valid,
    output wire                   s_ready,
    input  wire [ (IN+7)/8*8-1:0] s_data,
    input  wire [   (IN+7)/8-1:0] s_keep,
    input  wire                   s_last,
    output wire                   in_valid,
    output wire [         IN-1:0] in_word,
    input  wire                   out_valid,
    input  wire [        OUT-1:0] out_word,
    input  wire [STATUS_BITS-1:0] out_status,
    output wire                   m_valid,
    input  wire                   m_ready,
    output wire [(OUT+7)/8*8-1:0] m_data,
    output wire [  (OUT+7)/8-1:0] m_keep,
    output wire                   m_last,
    output wire [STATUS_BITS-1:0] m_status
);
  `include "prim/gfec_sizes.vh"

  localparam integer IN_BYTES = div_up(IN, 8);
  localparam integer OUT_BYTES = div_up(OUT, 8);
  localparam integer DEPTH = LATENCY + 2;
  localparam integer LAST_LANE = IN_BYTES - 1;

  wire [8*IN_BYTES-1:0] data, in_bits;
  wire [IN_BYTES-1:0] keep;
  wire [IN_BYTES:0] unused_packer;
  reg [IN-1:0] word;
  wire valid, ready, last;

  gfec_packer #(.BYTES(IN_BYTES), .LENGTH(IN_BYTES), .WORDS(1), .PACKED(PACKED)) packer (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data), .s_keep(s_keep),
      .s_last(s_last), .s_erased({IN_BYTES{1'b0}}), .s_side(1'b0),
      .s_last_place(LAST_LANE[span_bits(IN_BYTES, IN_BYTES)-1:0]), .m_valid(valid), .m_ready(ready),
      .m_data(data), .m_keep(keep), .m_last(last), .m_erased(unused_packer[IN_BYTES:1]),
      .m_side(unused_packer[0]));
  gfec_byte_order #(.BYTES(IN_BYTES), .LOW_BIT_FIRST(LOW_BIT_FIRST))
      in_order (.x(data), .y(in_bits));

  wire [DEPTH-1:0] under_way;
  wire has_room = !under_way[DEPTH-1];
  gfec_occupancy #(.DEPTH(DEPTH))
      words (.clk(clk), .rst(rst), .up(in_valid), .down(m_valid && m_ready), .above(under_way));

  wire [8*OUT_BYTES-1:0] result, oldest;
  wire [OUT_BYTES-1:0] result_keep;
  wire [STATUS_BITS-1:0] result_status;
  wire result_last;

  generate
    if (PACKED != 0) begin : g_whole
      assign {in_valid, ready, in_word} = {valid && has_room, has_room, word};
      assign {result[8*OUT_BYTES-1-:OUT], result_status} = {out_word, out_status};
      assign result_keep = {OUT_BYTES{1'b1}};
      if (OUT % 8 != 0) begin : g_filler
        assign result[8*OUT_BYTES-OUT-1:0] = 0;
      end
      gfec_delay #(.CLOCKS(LATENCY)) late_last (.clk(clk), .rst(1'b0), .d(last), .q(result_last));
      wire unused = |{keep, MOST_CUT, PLACES, MASK, EXTRACT};
    end else begin : g_any
      gfec_short_words #(
          .IN(IN), .OUT(OUT), .STATUS_BITS(STATUS_BITS), .LATENCY(LATENCY), .MOST_CUT(MOST_CUT),
          .PLACES(PLACES), .MASK(MASK), .EXTRACT(EXTRACT)
      ) short_words (
          .clk(clk), .rst(rst), .s_valid(valid), .s_ready(ready), .s_word(word), .s_keep(keep),
          .s_last(last), .has_room(has_room), .in_valid(in_valid), .in_word(in_word),
          .out_valid(out_valid), .out_word(out_word), .out_status(out_status), .m_word(result),
          .m_keep(result_keep), .m_last(result_last), .m_status(result_status));
    end
  endgenerate

  reg [8*OUT_BYTES-1:0] out_bits;

  gfec_fifo #(.WIDTH(1 + STATUS_BITS + 9 * OUT_BYTES), .DEPTH(DEPTH)) results (
      .clk(clk), .rst(rst), .push(out_valid),
      .push_data({result_last, result_status, result_keep, result}), .pop(m_ready),
      .filled(m_valid), .head({m_last, m_status, m_keep, oldest}));
  gfec_byte_order #(.BYTES(OUT_BYTES), .LOW_BIT_FIRST(LOW_BIT_FIRST))
      out_order (.x(out_bits), .y(m_data));

  // A word has its first bit at the top.
  integer i, o;
  always @* for (i = 0; i < IN; i = i + 1) word[i] = in_bits[IN-1-i];
  always @* for (o = 0; o < 8 * OUT_BYTES; o = o + 1) out_bits[o] = oldest[8*OUT_BYTES-1-o];

  wire unused_bits = |{in_bits, under_way};
endmodule
