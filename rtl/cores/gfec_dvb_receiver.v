// A DVB receiver: the inner decoder's bits in, and a transport stream out. A packet that fails has
// its transport error bit set. See docs/dvb-link.md.
// verilator lint_off TIMESCALEMOD
module gfec_dvb_receiver #(
    parameter integer CHECKS = 3,
    parameter integer FLYWHEEL = 4
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [ 7:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    output wire [ 7:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output wire        m_axis_tuser,
    output wire [15:0] m_corrected,
    output wire        locked,
    output wire        inverted,
    output wire        slipped
);
  `include "link/gfec_dvb.vh"

  // Lock must come before the deinterleaver fills, and go before a dropout has filled it.
  generate
    if (CHECKS > 10 || FLYWHEEL > 10) begin : g_bad_counts
      gfec_error_CHECKS_and_FLYWHEEL_must_be_at_most_10 stop ();
    end
  endgenerate

  wire [7:0] found, ordered, packet, clear;
  wire [15:0] corrected;
  wire found_valid, found_ready, found_last, is_new, is_filled;
  wire ordered_valid, ordered_ready, ordered_is_filled, ordered_is_inverted;
  wire packet_valid, packet_ready, packet_last, failed;
  wire is_first, is_second, starts_group, is_dropped, is_bad, is_marked;
  wire [17:0] unused;

  gfec_frame_sync #(
      .MSB_FIRST(1), .MARKER_BITS(8), .MARKER(DVB_SYNC), .PERIOD(8 * DVB_N), .KEEP_MARKER(1),
      .POLARITY(2), .CHECKS(CHECKS), .FLYWHEEL(FLYWHEEL)
  ) sync (
      .clk(clk), .rst(rst), .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready), .m_axis_tdata(found), .m_axis_tvalid(found_valid),
      .m_axis_tready(found_ready), .m_axis_tlast(found_last), .m_axis_tuser(unused[0]),
      .m_damaged(unused[1]), .m_new(is_new), .m_rival(unused[2]), .locked(locked),
      .inverted(unused[3]), .slipped(slipped));
  gfec_dvb_acquisition acquisition (
      .clk(clk), .rst(rst), .moves(found_valid && found_ready), .data(found), .is_last(found_last),
      .is_new(is_new), .is_filled(is_filled), .inverted(inverted));

  // The polarity is applied behind the deinterleaver, which leaves eleven packets to learn it.
  gfec_convolutional_interleaver #(
      .BRANCHES(DVB_BRANCHES), .DELAY(DVB_DELAY), .INVERSE(1), .USER_BITS(2)
  ) deinterleaver (
      .clk(clk), .rst(rst), .s_axis_tdata(found), .s_axis_tvalid(found_valid),
      .s_axis_tready(found_ready), .s_axis_tuser({is_filled, inverted}), .m_axis_tdata(ordered),
      .m_axis_tvalid(ordered_valid), .m_axis_tready(ordered_ready),
      .m_axis_tuser({ordered_is_filled, ordered_is_inverted}));
  gfec_rs_decoder #(.N(DVB_N), .K(DVB_K), .FIXED_LENGTH(1), .EARLY_STATUS(1)) decoder (
      .clk(clk), .rst(rst),
      .s_axis_tdata((ordered ^ {8{ordered_is_inverted}}) & {8{ordered_is_filled}}),
      .s_axis_tkeep(1'b1), .s_axis_tvalid(ordered_valid), .s_axis_tready(ordered_ready),
      .s_axis_tlast(1'b0), .s_axis_tuser(1'b0), .m_axis_tdata(packet), .m_axis_tkeep(unused[4]),
      .m_axis_tvalid(packet_valid), .m_axis_tready(packet_ready), .m_axis_tlast(packet_last),
      .m_axis_tuser(failed), .m_corrected(corrected));

  // A byte waits here for a clock, while its packet is judged.
  wire [7:0] held;
  wire [3:0] held_corrected;
  wire held_valid, held_last;

  gfec_pipe #(.WIDTH(14)) hold (
      .clk(clk), .rst(rst), .enable(packet_ready),
      .d({packet_valid, packet_last, corrected[3:0], packet}),
      .q({held_valid, held_last, held_corrected, held}));
  gfec_dvb_judge judge (
      .clk(clk), .rst(rst), .moves(packet_valid && packet_ready), .data(packet),
      .is_last(packet_last), .failed(failed), .is_first(is_first), .is_second(is_second),
      .starts_group(starts_group), .is_dropped(is_dropped), .is_bad(is_bad));
  gfec_scrambler #(
      .MSB_FIRST(1), .DEGREE(15), .POLY(DVB_POLY), .SEED(DVB_SEED), .USER_BITS(7)
  ) dispersal (
      .clk(clk), .rst(rst), .s_axis_tdata(is_first ? DVB_SYNC : held),
      .s_axis_tvalid(held_valid && !is_dropped), .s_axis_tready(packet_ready),
      .s_axis_tlast(starts_group),
      .s_axis_tuser({held_last, is_bad, is_bad && is_second, held_corrected}),
      .s_skip(is_first), .m_axis_tdata(clear), .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(m_axis_tready), .m_axis_tlast(unused[5]),
      .m_axis_tuser({m_axis_tlast, m_axis_tuser, is_marked, m_corrected[3:0]}));

  assign m_axis_tdata = clear | {is_marked, 7'd0};
  assign {m_corrected[15:4], unused[17:6]} = {12'd0, corrected[15:4]};
endmodule
