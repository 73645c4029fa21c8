// Runs __STEM___in.hex through the __ROLE__, with random idles and stalls, and holds what
// comes out to __STEM___out.hex. Run it from the folder that those paths start in.
// To test another module with the same ports, or a netlist, define DUT as its name.
`ifndef DUT
`define DUT __DUT__
`endif

module __NAME__;
  localparam INPUTS = __INPUTS__, OUTPUTS = __OUTPUTS__, PATIENCE = __PATIENCE__;

  reg [__IN_TOP__:0] stimulus[0:INPUTS-1];
  reg [__OUT_TOP__:0] expected[0:OUTPUTS-1];
  integer sent = 0, received = 0, waited = 0, seed = 1;

  reg clk = 0, rst = 1, offer = 0, accept = 0;
  always #5 clk = !clk;

  wire [__IN_TOP__:0] given = stimulus[sent];
  wire [__OUT_TOP__:0] wanted = expected[received];
  wire check_data = wanted[__OUT_TOP__-3];
  // insert __WIRES__

  wire taken = __TAKEN__;
  wire delivered = __DELIVERED__;

  // insert __INSTANCE__

  task fail;
    begin
      $display("FAIL: __ROLE__, at line %0d of the expected results", received + 1);
`ifdef __ICARUS__
      $finish_and_return(1);
`else
      $stop;
`endif
    end
  endtask

  initial begin
    $readmemh("__STEM___in.hex", stimulus);
    $readmemh("__STEM___out.hex", expected);
    if (^{stimulus[INPUTS-1], expected[OUTPUTS-1]} === 1'bx) begin
      $display("the vector files are missing or cut short");
      fail;
    end
  end

  always @(posedge clk) begin
    rst <= 0;
    accept <= received < OUTPUTS / 2 || $random(seed) % 2 == 0;
    if (!rst) begin
      if (taken) sent <= sent + 1;
      if (taken || !offer)
        offer <= (taken ? sent + 1 : sent) < INPUTS && (sent < INPUTS / 3 || $random(seed) % 4 != 0);
      if (delivered) received <= received + 1;
      waited <= delivered ? 0 : waited + 1;

      if (^{__CONTROLS__} === 1'bx) begin
        $display("a handshake signal is X");
        fail;
      end else if (delivered && received >= OUTPUTS) begin
        $display("more came out than was expected");
        fail;
  // insert __CHECKS__
      end else if (received == OUTPUTS && waited == __QUIET__) begin
        $display("PASS: __ROLE__, %0d results", OUTPUTS);
        $finish;
      end else if (waited == PATIENCE) begin
        $display("nothing came out for %0d clocks", PATIENCE);
        fail;
      end
    end
  end
endmodule
