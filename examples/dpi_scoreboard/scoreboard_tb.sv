// A scoreboard that asks the C++ model, through DPI-C, what the decoder must do with each block.
module scoreboard_tb;
  import gfec_pkg::*;

  localparam int BLOCKS = 40;

  logic clk = 0, rst = 1;
  always #1 clk = !clk;

  logic [7:0] in_data = 0, out_data;
  logic in_valid = 0, in_erased = 0, in_ready, out_valid, out_last, out_failed, out_keep;
  logic [15:0] out_corrected;

  gfec_rs_decoder #(.N(32), .K(28), .ERASURES(1)) dut (
      .clk, .rst, .s_axis_tdata(in_data), .s_axis_tkeep(1'b1), .s_axis_tlast(1'b0),
      .s_axis_tuser(in_erased), .s_axis_tvalid(in_valid), .s_axis_tready(in_ready),
      .m_axis_tdata(out_data), .m_axis_tkeep(out_keep), .m_axis_tlast(out_last),
      .m_axis_tuser(out_failed), .m_corrected(out_corrected),
      .m_axis_tvalid(out_valid), .m_axis_tready(1'b1));

  symbols_t to_send, expected;
  flags_t erasures, expected_ok;
  int expected_counts[$];
  int blocks = 0, failures = 0;

  function automatic void add_block(chandle codec, int hits);
    symbols_t message = {}, received, repaired;
    flags_t erased = {};
    int corrected;
    bit ok;
    for (int i = 0; i < gfec_message_length(codec); i++)
      message.push_back(16'($urandom_range(255)));
    received = gfec_encode(codec, message);
    for (int i = 0; i < received.size(); i++) erased.push_back(i == 9 && hits % 2 == 1);
    for (int i = 0; i < hits; i++) received[5*i] = received[5*i] ^ 16'($urandom_range(255, 1));

    ok = gfec_decode(codec, received, erased, repaired, corrected);
    message = gfec_message_of(codec, repaired);
    for (int i = 0; i < received.size(); i++) to_send.push_back(received[i]);
    for (int i = 0; i < erased.size(); i++) erasures.push_back(erased[i]);
    for (int i = 0; i < message.size(); i++) expected.push_back(message[i]);
    expected_ok.push_back(ok);
    expected_counts.push_back(corrected);
  endfunction

  initial begin
    automatic chandle codec = gfec_open_code("cd-c1");
    for (int block = 0; block < BLOCKS; block++) add_block(codec, block % 4);
    gfec_close(codec);
    #100000 $fatal(1, "the decoder did not finish");
  end

  always @(posedge clk) begin
    rst <= 0;
    if (!rst && (in_ready || !in_valid)) begin
      in_valid <= to_send.size() > 0;
      if (to_send.size() > 0) begin
        automatic shortint unsigned symbol = to_send.pop_front();
        automatic bit erased = erasures.pop_front();
        {in_data, in_erased} <= {8'(symbol), erased};
      end
    end
    if (!rst && out_valid) begin
      automatic shortint unsigned symbol = expected.pop_front();
      if (16'(out_data) != symbol) $fatal(1, "wrong data in block %0d", blocks);
      if (out_last) begin
        automatic bit ok = expected_ok.pop_front();
        automatic int count = expected_counts.pop_front();
        if (out_failed == ok || int'(out_corrected) != count)
          $fatal(1, "wrong status in block %0d", blocks);
        failures <= failures + int'(out_failed);
        blocks <= blocks + 1;
      end
    end
    if (blocks == BLOCKS) begin
      $display("PASS: %0d blocks, %0d of them uncorrectable", blocks, failures);
      $finish;
    end
  end
endmodule
