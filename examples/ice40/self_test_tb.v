module self_test_tb;
  reg clk = 0;
  always #1 clk = !clk;

  wire alive, wrong;
  self_test dut (.clk(clk), .led_alive(alive), .led_wrong(wrong));

  initial begin
    #2000 $display("alive=%b wrong=%b", alive, wrong);
    $finish;
  end
endmodule
