// Sends a counter through an exported encoder, damages every eighth byte, and checks the decoder.
module self_test (
    input  wire clk,
    output reg  led_alive,  // a block has been repaired
    output reg  led_wrong   // something came out wrong
);
  // The iCE40's registers start at zero.
  reg [7:0] age = 0;
  wire rst = !age[7];
  always @(posedge clk) if (rst) age <= age + 1'b1;

  reg [7:0] sent, expected;
  reg [2:0] phase;
  wire [7:0] coded, decoded;
  wire [15:0] corrected;
  wire sent_ready, coded_valid, coded_ready, coded_last, decoded_valid, failed;

  fec_encoder encoder (
      .clk(clk), .rst(rst), .s_axis_tdata(sent), .s_axis_tkeep(1'b1), .s_axis_tlast(1'b0),
      .s_axis_tvalid(!rst), .s_axis_tready(sent_ready),
      .m_axis_tdata(coded), .m_axis_tkeep(), .m_axis_tlast(coded_last),
      .m_axis_tvalid(coded_valid), .m_axis_tready(coded_ready));
  fec_decoder decoder (
      .clk(clk), .rst(rst), .s_axis_tdata(phase == 0 ? ~coded : coded), .s_axis_tkeep(1'b1),
      .s_axis_tlast(coded_last), .s_axis_tuser(1'b0),
      .s_axis_tvalid(coded_valid), .s_axis_tready(coded_ready),
      .m_axis_tdata(decoded), .m_axis_tkeep(), .m_axis_tlast(), .m_axis_tuser(failed),
      .m_corrected(corrected), .m_axis_tvalid(decoded_valid), .m_axis_tready(1'b1));

  always @(posedge clk) begin
    if (sent_ready) sent <= sent + 1'b1;
    if (coded_valid && coded_ready) phase <= phase + 1'b1;
    if (decoded_valid) begin
      expected <= expected + 1'b1;
      if (corrected != 0) led_alive <= 1'b1;
      if (decoded != expected || failed) led_wrong <= 1'b1;
    end
    if (rst) {sent, expected, phase, led_alive, led_wrong} <= 0;
  end
endmodule
