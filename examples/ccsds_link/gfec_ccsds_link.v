// A CCSDS transmit chain and a receive chain: dual-basis RS(255,223) at depth 4, the randomiser
// and the sync marker. A frame is 892 bytes, and a CADU 1024.
module gfec_ccsds_link (
    input  wire        clk,
    input  wire        rst,
    // Frames in, CADUs out.
    input  wire [ 7:0] frame_in_data,
    input  wire        frame_in_valid,
    output wire        frame_in_ready,
    output wire [ 7:0] cadu_out_data,
    output wire        cadu_out_valid,
    input  wire        cadu_out_ready,
    // Byte-aligned CADUs in, frames out.
    input  wire [ 7:0] cadu_in_data,
    input  wire        cadu_in_valid,
    output wire        cadu_in_ready,
    output wire [ 7:0] frame_out_data,
    output wire        frame_out_valid,
    input  wire        frame_out_ready,
    output wire        frame_out_last,
    output wire        frame_out_failed,
    output wire [15:0] frame_out_corrected
);
  localparam integer POLY = 'h187, N = 255, K = 223, FCR = 112, PRIM = 11, DEPTH = 4;

  // Transmit: encoder -> randomiser -> marker.
  wire [7:0] coded, randomised;
  wire coded_valid, coded_ready, coded_last, randomised_valid, randomised_ready, randomised_last;
  wire [1:0] unused_keep;

  gfec_rs_encoder #(
      .POLY(POLY), .N(N), .K(K), .FCR(FCR), .PRIM(PRIM), .DUAL_BASIS(1), .INTERLEAVE(DEPTH)
  ) encoder (
      .clk(clk), .rst(rst), .s_axis_tdata(frame_in_data), .s_axis_tkeep(1'b1),
      .s_axis_tvalid(frame_in_valid), .s_axis_tready(frame_in_ready), .s_axis_tlast(1'b0),
      .m_axis_tdata(coded), .m_axis_tkeep(unused_keep[0]), .m_axis_tvalid(coded_valid),
      .m_axis_tready(coded_ready), .m_axis_tlast(coded_last));
  gfec_ccsds_randomiser randomiser (
      .clk(clk), .rst(rst), .s_axis_tdata(coded), .s_axis_tvalid(coded_valid),
      .s_axis_tready(coded_ready), .s_axis_tlast(coded_last),
      .m_axis_tdata(randomised), .m_axis_tvalid(randomised_valid),
      .m_axis_tready(randomised_ready), .m_axis_tlast(randomised_last));
  marker_inserter inserter (
      .clk(clk), .rst(rst), .s_data(randomised), .s_valid(randomised_valid),
      .s_ready(randomised_ready), .s_last(randomised_last),
      .m_data(cadu_out_data), .m_valid(cadu_out_valid), .m_ready(cadu_out_ready));

  // Receive: marker -> randomiser -> decoder.
  wire [7:0] found, received;
  wire found_valid, found_ready, found_last, received_valid, received_ready, received_last;

  marker_finder #(.BLOCK_BYTES(DEPTH * N)) finder (
      .clk(clk), .rst(rst), .s_data(cadu_in_data), .s_valid(cadu_in_valid), .s_ready(cadu_in_ready),
      .m_data(found), .m_valid(found_valid), .m_ready(found_ready), .m_last(found_last));
  gfec_ccsds_randomiser derandomiser (
      .clk(clk), .rst(rst), .s_axis_tdata(found), .s_axis_tvalid(found_valid),
      .s_axis_tready(found_ready), .s_axis_tlast(found_last),
      .m_axis_tdata(received), .m_axis_tvalid(received_valid),
      .m_axis_tready(received_ready), .m_axis_tlast(received_last));
  gfec_rs_decoder #(
      .POLY(POLY), .N(N), .K(K), .FCR(FCR), .PRIM(PRIM), .DUAL_BASIS(1), .INTERLEAVE(DEPTH)
  ) decoder (
      .clk(clk), .rst(rst), .s_axis_tdata(received), .s_axis_tkeep(1'b1), .s_axis_tuser(1'b0),
      .s_axis_tvalid(received_valid), .s_axis_tready(received_ready), .s_axis_tlast(received_last),
      .m_axis_tdata(frame_out_data), .m_axis_tkeep(unused_keep[1]), .m_axis_tvalid(frame_out_valid),
      .m_axis_tready(frame_out_ready), .m_axis_tlast(frame_out_last),
      .m_axis_tuser(frame_out_failed), .m_corrected(frame_out_corrected));
endmodule
