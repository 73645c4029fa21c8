// Internal. Puts a word-wide core on two streams, a word a beat in the bytes of a raw file. The core
// cannot wait, so a word is taken only if the queue behind it will have room.
// verilator lint_off TIMESCALEMOD
module gfec_word_stream #(
    parameter integer IN = 4,
    parameter integer OUT = 7,
    parameter integer STATUS_BITS = 1,
    parameter integer LATENCY = 2,
    parameter integer LOW_BIT_FIRST = 0
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire                   s_valid,
    output wire                   s_ready,
    input  wire [ (IN+7)/8*8-1:0] s_data,
    input  wire                   s_last,
    output wire                   in_valid,
    output reg  [         IN-1:0] in_word,
    input  wire                   out_valid,
    input  wire [        OUT-1:0] out_word,
    input  wire [STATUS_BITS-1:0] out_status,
    output wire                   m_valid,
    input  wire                   m_ready,
    output wire [(OUT+7)/8*8-1:0] m_data,
    output wire                   m_last,
    output wire [STATUS_BITS-1:0] m_status
);
  localparam integer IN_BYTES = (IN + 7) / 8;
  localparam integer OUT_BYTES = (OUT + 7) / 8;
  localparam integer DEPTH = LATENCY + 2;

  wire [8*IN_BYTES-1:0] in_bits;
  reg [8*OUT_BYTES-1:0] out_bits;
  wire [OUT-1:0] word;
  wire [DEPTH-1:0] under_way;
  wire out_last;

  assign s_ready = !under_way[DEPTH-1];
  assign in_valid = s_valid && s_ready;

  gfec_byte_order #(.BYTES(IN_BYTES), .LOW_BIT_FIRST(LOW_BIT_FIRST))
      in_order (.x(s_data), .y(in_bits));
  gfec_level #(.DEPTH(DEPTH))
      words (.clk(clk), .rst(rst), .up(in_valid), .down(m_valid && m_ready), .above(under_way));
  gfec_delay #(.CLOCKS(LATENCY)) late_last (.clk(clk), .rst(1'b0), .d(s_last), .q(out_last));
  gfec_queue #(.WIDTH(1 + STATUS_BITS + OUT), .DEPTH(DEPTH)) results (
      .clk(clk), .rst(rst), .push(out_valid), .tail({out_last, out_status, out_word}),
      .pop(m_ready), .filled(m_valid), .head({m_last, m_status, word}));
  gfec_byte_order #(.BYTES(OUT_BYTES), .LOW_BIT_FIRST(LOW_BIT_FIRST))
      out_order (.x(out_bits), .y(m_data));

  // A word has its first bit at the top.
  integer i, o;
  always @* for (i = 0; i < IN; i = i + 1) in_word[i] = in_bits[IN-1-i];
  always @* begin
    out_bits = 0;
    for (o = 0; o < OUT; o = o + 1) out_bits[o] = word[OUT-1-o];
  end

  wire unused = |{in_bits, under_way};
endmodule
