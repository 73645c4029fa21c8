// The smallest use of the library's modules: encode, damage two symbols of each block, decode.
module loopback_tb;
  reg clk = 0, rst = 1;
  always #1 clk = !clk;

  reg [7:0] sent = 0, expected = 0;
  integer position = 0, blocks = 0, clocks = 0;
  wire [7:0] coded, decoded;
  wire [15:0] corrected;
  wire sent_ready, coded_valid, coded_ready, coded_last, decoded_valid, decoded_last, failed;

  gfec_rs_encoder #(.N(32), .K(28)) encoder (
      .clk(clk), .rst(rst), .s_axis_tdata(sent), .s_axis_tkeep(1'b1), .s_axis_tlast(1'b0),
      .s_axis_tvalid(!rst), .s_axis_tready(sent_ready),
      .m_axis_tdata(coded), .m_axis_tkeep(), .m_axis_tlast(coded_last),
      .m_axis_tvalid(coded_valid), .m_axis_tready(coded_ready));
  gfec_rs_decoder #(.N(32), .K(28)) decoder (
      .clk(clk), .rst(rst), .s_axis_tdata(position % 16 == 3 ? ~coded : coded), .s_axis_tkeep(1'b1),
      .s_axis_tlast(coded_last), .s_axis_tuser(1'b0),
      .s_axis_tvalid(coded_valid), .s_axis_tready(coded_ready),
      .m_axis_tdata(decoded), .m_axis_tkeep(), .m_axis_tlast(decoded_last), .m_axis_tuser(failed),
      .m_corrected(corrected), .m_axis_tvalid(decoded_valid), .m_axis_tready(1'b1));

  always @(posedge clk) begin
    rst <= 0;
    clocks <= clocks + 1;
    if (!rst) begin
      if (sent_ready) sent <= sent + 1;
      if (coded_valid && coded_ready) position <= position + 1;
      if (decoded_valid) expected <= expected + 1;
      if (decoded_last) blocks <= blocks + 1;
      if (decoded_valid && (decoded !== expected || failed) || decoded_last && corrected !== 2 ||
          clocks == 1000) begin
        $display("FAIL in block %0d", blocks);
        $stop;
      end else if (blocks == 10) begin
        $display("PASS: 10 blocks repaired");
        $finish;
      end
    end
  end
endmodule
