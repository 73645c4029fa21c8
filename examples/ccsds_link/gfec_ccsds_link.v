// Both ends of a CCSDS link at depth 4. A frame is 892 bytes, and a CADU 1024.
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
    // CADUs in, at any bit and either way up; frames out.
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
  wire [3:0] unused;

  gfec_ccsds_transmitter #(.INTERLEAVE(4)) transmitter (
      .clk(clk), .rst(rst), .s_axis_tdata(frame_in_data), .s_axis_tvalid(frame_in_valid),
      .s_axis_tready(frame_in_ready), .s_axis_tlast(1'b0), .m_axis_tdata(cadu_out_data),
      .m_axis_tvalid(cadu_out_valid), .m_axis_tready(cadu_out_ready));
  gfec_ccsds_receiver #(.INTERLEAVE(4)) receiver (
      .clk(clk), .rst(rst), .s_axis_tdata(cadu_in_data), .s_axis_tvalid(cadu_in_valid),
      .s_axis_tready(cadu_in_ready), .m_axis_tdata(frame_out_data), .m_axis_tkeep(unused[0]),
      .m_axis_tvalid(frame_out_valid), .m_axis_tready(frame_out_ready),
      .m_axis_tlast(frame_out_last), .m_axis_tuser(frame_out_failed),
      .m_corrected(frame_out_corrected), .locked(unused[1]), .inverted(unused[2]),
      .slipped(unused[3]));
endmodule
