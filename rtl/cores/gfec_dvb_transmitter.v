// A DVB transmitter: a transport stream in, and the inner coder's bytes out. It is energy dispersal,
// RS(204,188) and the convolutional interleaver. See docs/dvb-link.md.
// verilator lint_off TIMESCALEMOD
module gfec_dvb_transmitter (
    input  wire       clk,
    input  wire       rst,
    input  wire [7:0] s_axis_tdata,
    input  wire       s_axis_tvalid,
    output wire       s_axis_tready,
    output wire [7:0] m_axis_tdata,
    output wire       m_axis_tvalid,
    input  wire       m_axis_tready,
    output reg        slipped
);
  `include "link/gfec_dvb.vh"

  localparam integer LAST = DVB_K - 1;

  reg [7:0] place;
  reg [2:0] phase;  // of the packet, in its group of eight
  reg is_first;
  wire [7:0] byte_in, dispersed, coded;
  wire is_sync, in_valid, in_ready, dispersed_valid, dispersed_ready, coded_valid, coded_ready;
  wire [4:0] unused;

  gfec_skid #(.WIDTH(9)) in (
      .clk(clk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready),
      .s_data({s_axis_tdata == DVB_SYNC, s_axis_tdata}), .m_valid(in_valid), .m_ready(in_ready),
      .m_data({is_sync, byte_in}));

  // Where a packet should start, bytes are dropped up to a sync byte.
  wire is_stray = is_first && !is_sync;
  wire starts_group = is_first && phase == 0;

  always @(posedge clk) begin
    if (in_valid && in_ready && !is_stray) begin
      place <= is_first ? 8'd1 : place + 1'b1;
      is_first <= !is_first && place == LAST[7:0];
      if (is_first) phase <= phase + 1'b1;
    end
    slipped <= in_valid && in_ready && is_stray;
    if (rst) {is_first, phase, slipped} <= 5'b10000;
  end

  gfec_scrambler #(.MSB_FIRST(1), .DEGREE(15), .POLY(DVB_POLY), .SEED(DVB_SEED)) dispersal (
      .clk(clk), .rst(rst), .s_axis_tdata(byte_in ^ {8{starts_group}}),
      .s_axis_tvalid(in_valid && !is_stray), .s_axis_tready(in_ready), .s_axis_tlast(starts_group),
      .s_axis_tuser(1'b0), .s_skip(is_first), .m_axis_tdata(dispersed),
      .m_axis_tvalid(dispersed_valid), .m_axis_tready(dispersed_ready), .m_axis_tlast(unused[0]),
      .m_axis_tuser(unused[1]));
  gfec_rs_encoder #(.N(DVB_N), .K(DVB_K), .FIXED_LENGTH(1)) encoder (
      .clk(clk), .rst(rst), .s_axis_tdata(dispersed), .s_axis_tkeep(1'b1),
      .s_axis_tvalid(dispersed_valid), .s_axis_tready(dispersed_ready), .s_axis_tlast(1'b0),
      .m_axis_tdata(coded), .m_axis_tkeep(unused[2]), .m_axis_tvalid(coded_valid),
      .m_axis_tready(coded_ready), .m_axis_tlast(unused[3]));
  gfec_convolutional_interleaver #(.BRANCHES(DVB_BRANCHES), .DELAY(DVB_DELAY)) interleaver (
      .clk(clk), .rst(rst), .s_axis_tdata(coded), .s_axis_tvalid(coded_valid),
      .s_axis_tready(coded_ready), .s_axis_tuser(1'b0), .m_axis_tdata(m_axis_tdata),
      .m_axis_tvalid(m_axis_tvalid), .m_axis_tready(m_axis_tready), .m_axis_tuser(unused[4]));
endmodule
