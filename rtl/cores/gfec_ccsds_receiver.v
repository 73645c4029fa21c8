// A CCSDS receiver: a raw bit stream in, and frames out. A frame is good only if it decodes and lies
// between two markers. See docs/ccsds-link.md.
// verilator lint_off TIMESCALEMOD
module gfec_ccsds_receiver #(
    parameter integer N = 255,
    parameter integer K = 223,
    parameter integer DUAL_BASIS = 1,
    parameter integer LANES = 1,
    parameter integer INTERLEAVE = 1,
    parameter integer RANDOMISER = 255,
    parameter integer SEARCH_ERRORS = 2,
    parameter integer LOCK_ERRORS = 8,
    parameter integer CHECKS = 1,
    parameter integer FLYWHEEL = 0
) (
    input  wire               clk,
    input  wire               rst,
    input  wire [8*LANES-1:0] s_axis_tdata,
    input  wire               s_axis_tvalid,
    output wire               s_axis_tready,
    output wire [8*LANES-1:0] m_axis_tdata,
    output wire [  LANES-1:0] m_axis_tkeep,
    output wire               m_axis_tvalid,
    input  wire               m_axis_tready,
    output wire               m_axis_tlast,
    output wire               m_axis_tuser,
    output wire [       15:0] m_corrected,
    output wire               locked,
    output wire               inverted,
    output wire               slipped
);
  `include "link/gfec_ccsds_rules.vh"

  localparam integer VERDICTS = 8;  // more frames than the decoder holds at full rate

  generate
    if (LINK_OK) begin : g_link
      wire [8*LANES-1:0] found, received, frame;
      wire [LANES-1:0] frame_keep;
      wire [15:0] corrected;
      wire [VERDICTS-1:0] waiting;
      wire found_valid, found_ready, found_last, lacks_a_marker, next_is_damaged, is_new, has_rival;
      wire received_valid, received_ready, frame_valid, frame_last, failed;
      wire decides, verdict, has_verdict, is_in_doubt, has_room;

      wire may_enter = !waiting[VERDICTS-1];
      wire frame_ready = has_room && has_verdict;
      wire frame_leaves = frame_valid && frame_ready && frame_last;
      wire unused = |waiting;

      gfec_frame_sync #(
          .WIDTH(8 * LANES), .MSB_FIRST(1), .PERIOD(8 * BLOCK_BYTES + 32),
          .SEARCH_ERRORS(SEARCH_ERRORS), .LOCK_ERRORS(LOCK_ERRORS), .CHECKS(CHECKS),
          .FLYWHEEL(FLYWHEEL)
      ) sync (
          .clk(clk), .rst(rst), .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid),
          .s_axis_tready(s_axis_tready), .m_axis_tdata(found), .m_axis_tvalid(found_valid),
          .m_axis_tready(found_ready && may_enter), .m_axis_tlast(found_last),
          .m_axis_tuser(lacks_a_marker), .m_damaged(next_is_damaged), .m_new(is_new),
          .m_rival(has_rival), .locked(locked), .inverted(inverted), .slipped(slipped));

      if (RANDOMISER != 0) begin : g_randomiser
        wire unused_last;
        gfec_ccsds_randomiser #(.PERIOD(RANDOMISER), .LANES(LANES)) randomiser (
            .clk(clk), .rst(rst), .s_axis_tdata(found), .s_axis_tvalid(found_valid && may_enter),
            .s_axis_tready(found_ready), .s_axis_tlast(found_last), .m_axis_tdata(received),
            .m_axis_tvalid(received_valid), .m_axis_tready(received_ready),
            .m_axis_tlast(unused_last));
      end else begin : g_clear
        assign {received, received_valid} = {found, found_valid && may_enter};
        assign found_ready = received_ready;
      end

      gfec_rs_decoder #(
          .POLY(CCSDS_POLY), .N(N), .K(K), .FCR(CCSDS_FCR), .PRIM(CCSDS_PRIM),
          .DUAL_BASIS(DUAL_BASIS), .LANES(LANES), .INTERLEAVE(INTERLEAVE), .FIXED_LENGTH(1),
          .EARLY_STATUS(1)
      ) decoder (
          .clk(clk), .rst(rst), .s_axis_tdata(received), .s_axis_tkeep({LANES{1'b1}}),
          .s_axis_tvalid(received_valid), .s_axis_tready(received_ready), .s_axis_tlast(1'b0),
          .s_axis_tuser({LANES{1'b0}}), .m_axis_tdata(frame), .m_axis_tkeep(frame_keep),
          .m_axis_tvalid(frame_valid), .m_axis_tready(frame_ready), .m_axis_tlast(frame_last),
          .m_axis_tuser(failed), .m_corrected(corrected));

      // Only the short sequence is a codeblock, and only at the full length.
      gfec_ccsds_judge #(
          .LANES(LANES), .REACH((N - K) / 2 * INTERLEAVE),
          .FILL_DECODES(RANDOMISER == 255 && N == 255 ? 1 : 0)
      ) judge (
          .clk(clk), .rst(rst), .moves(found_valid && found_ready && may_enter), .data(found),
          .is_last(found_last), .lacks_a_marker(lacks_a_marker), .next_is_damaged(next_is_damaged),
          .is_new(is_new), .has_rival(has_rival), .decides(decides), .is_in_doubt(verdict));
      gfec_occupancy #(.DEPTH(VERDICTS))
          level (.clk(clk), .rst(rst), .up(decides), .down(frame_leaves), .above(waiting));
      gfec_fifo #(.WIDTH(1), .DEPTH(VERDICTS)) verdicts (
          .clk(clk), .rst(rst), .push(decides), .push_data(verdict), .pop(frame_leaves),
          .filled(has_verdict), .head(is_in_doubt));

      gfec_skid #(.WIDTH(9 * LANES + 18)) out (
          .clk(clk), .rst(rst), .s_valid(frame_valid && has_verdict), .s_ready(has_room),
          .s_data({frame, frame_keep, frame_last, failed || is_in_doubt, corrected}),
          .m_valid(m_axis_tvalid), .m_ready(m_axis_tready),
          .m_data({m_axis_tdata, m_axis_tkeep, m_axis_tlast, m_axis_tuser, m_corrected}));
    end
  endgenerate
endmodule
