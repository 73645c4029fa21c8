// Internal. Takes a mask off the blocks that go into a decoder, and with KEEP_PARITY, puts it back
// on those that come out. A block without a message passes both as it is.
// verilator lint_off TIMESCALEMOD
module gfec_decoder_masks #(
    parameter integer M = 8,
    parameter integer LANES = 1,
    parameter integer LENGTH = 255,
    parameter integer PARITY = 16,
    parameter integer KEEP_PARITY = 0,
    parameter integer BACK_PRESSURE = 1,
    parameter MASK = 0
) (
    input  wire               clk,
    input  wire               rst,
    // From the link, and to the decoder.
    input  wire               s_valid,
    output wire               s_ready,
    input  wire [LANES*M-1:0] s_data,
    input  wire [  LANES-1:0] s_keep,
    input  wire               s_last,
    input  wire [  LANES-1:0] s_erased,
    output wire               in_valid,
    input  wire               in_ready,
    output wire [LANES*M-1:0] in_data,
    output wire [  LANES-1:0] in_keep,
    output wire               in_last,
    output wire [  LANES-1:0] in_erased,
    // From the decoder, and to the sink.
    input  wire               out_valid,
    output wire               out_ready,
    input  wire [LANES*M-1:0] out_data,
    input  wire [  LANES-1:0] out_keep,
    input  wire               out_last,
    input  wire [       16:0] out_status,
    output wire               m_valid,
    input  wire               m_ready,
    output wire [LANES*M-1:0] m_data,
    output wire [  LANES-1:0] m_keep,
    output wire               m_last,
    output wire [       16:0] m_status
);
  gfec_masker #(
      .M(M), .LANES(LANES), .LENGTH(LENGTH), .SHORTEST(PARITY), .SIDE_BITS(LANES), .MASK(MASK)
  ) take_off (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data), .s_keep(s_keep),
      .s_last(s_last), .s_side(s_erased), .m_valid(in_valid), .m_ready(in_ready), .m_data(in_data),
      .m_keep(in_keep), .m_last(in_last), .m_side(in_erased));

  gfec_masker #(
      .M(M), .LANES(LANES), .LENGTH(LENGTH), .SHORTEST(PARITY), .SIDE_BITS(17),
      .BACK_PRESSURE(BACK_PRESSURE), .MASK(KEEP_PARITY != 0 ? MASK : 0)
  ) put_back (
      .clk(clk), .rst(rst), .s_valid(out_valid), .s_ready(out_ready), .s_data(out_data),
      .s_keep(out_keep), .s_last(out_last), .s_side(out_status), .m_valid(m_valid),
      .m_ready(m_ready), .m_data(m_data), .m_keep(m_keep), .m_last(m_last), .m_side(m_status));
endmodule
