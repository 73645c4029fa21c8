// Two different codes in one design, under four-state simulation: neither may affect the other,
// and no X may reach an output after one clock of reset.
module two_codes_tb;
  reg clk = 0, rst = 1;
  always #1 clk = !clk;

  reg [2:0] word_a[0:13];
  reg [3:0] word_b[0:14];
  integer i, sent = 0;
  initial begin
    // A repeated locator root, then two errors; and one error in RS(15,9).
    for (i = 0; i < 14; i = i + 1) word_a[i] = 42'o0004324_0237644 >> 3 * (13 - i);
    for (i = 0; i < 15; i = i + 1) word_b[i] = 60'h40acc3432cd2666 >> 4 * (14 - i);
  end

  wire [2:0] data_a;
  wire [3:0] data_b;
  wire [15:0] count_a, count_b;
  wire ready_a, ready_b, valid_a, valid_b, last_a, last_b, failed_a, failed_b;

  gfec_rs_decoder #(.M(3), .POLY('hb), .N(7), .K(3), .FCR(0)) a (
      .clk(clk), .rst(rst), .s_axis_tdata(word_a[sent]), .s_axis_tkeep(1'bx),
      .s_axis_tvalid(sent < 14), .s_axis_tready(ready_a), .s_axis_tlast(1'b0), .s_axis_tuser(1'bx),
      .m_axis_tdata(data_a), .m_axis_tkeep(), .m_axis_tvalid(valid_a), .m_axis_tready(1'b1),
      .m_axis_tlast(last_a), .m_axis_tuser(failed_a), .m_corrected(count_a));
  gfec_rs_decoder #(.M(4), .POLY('h13), .N(15), .K(9), .FCR(1), .ERASURES(1)) b (
      .clk(clk), .rst(rst), .s_axis_tdata(word_b[sent]), .s_axis_tkeep(1'bx),
      .s_axis_tvalid(sent < 15), .s_axis_tready(ready_b), .s_axis_tlast(1'b0), .s_axis_tuser(1'b0),
      .m_axis_tdata(data_b), .m_axis_tkeep(), .m_axis_tvalid(valid_b), .m_axis_tready(1'b1),
      .m_axis_tlast(last_b), .m_axis_tuser(failed_b), .m_corrected(count_b));

  reg [8:0] message_a;
  reg [35:0] message_b;
  always @(posedge clk) begin
    rst <= 0;
    if (!rst) begin
      sent <= sent + 1;
      if (^{ready_a, valid_a, last_a, failed_a, data_a, count_a,
            ready_b, valid_b, last_b, failed_b, data_b, count_b} === 1'bx)
        $display("X at clock %0d", sent);
      if (valid_a) message_a = {message_a, data_a};
      if (valid_b) message_b = {message_b, data_b};
      if (last_a) $display("a %o failed=%b corrected=%0d", message_a, failed_a, count_a);
      if (last_b) $display("b %h failed=%b corrected=%0d", message_b, failed_b, count_b);
      if (sent == 100) $finish;
    end
  end
endmodule
