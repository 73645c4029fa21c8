// Runs encoder_in.hex through the encoder, with random idles and stalls, and holds what
// comes out to encoder_out.hex. Run it from the folder that those paths start in.
// To test another module with the same ports, or a netlist, define DUT as its name.
`ifndef DUT
`define DUT gfec_rs_encoder #( \
    .M(3), \
    .POLY('hb), \
    .ALPHA(2), \
    .N(7), \
    .K(3), \
    .FCR(1), \
    .PRIM(1), \
    .DUAL_BASIS(0), \
    .LANES(2), \
    .INTERLEAVE(1) \
)
`endif

module encoder_tb;
  localparam INPUTS = 19, OUTPUTS = 43, PATIENCE = 10048;

  reg [15:0] stimulus[0:INPUTS-1];
  reg [19:0] expected[0:OUTPUTS-1];
  integer sent = 0, received = 0, waited = 0, seed = 1;

  reg clk = 0, rst = 1, offer = 0, accept = 0;
  always #5 clk = !clk;

  wire [15:0] given = stimulus[sent];
  wire [19:0] wanted = expected[received];
  wire check_data = wanted[19-3];
  wire [5:0] s_axis_tdata = given[8+:6];
  wire [1:0] s_axis_tkeep = given[4+:2];
  wire s_axis_tlast = given[0+:1];
  wire s_axis_tvalid = offer;
  wire s_axis_tready;
  wire [5:0] m_axis_tdata;
  wire [1:0] m_axis_tkeep;
  wire m_axis_tlast;
  wire m_axis_tvalid;
  wire m_axis_tready = accept;

  wire taken = offer && s_axis_tready;
  wire delivered = m_axis_tvalid && accept;

  `DUT dut (
      .clk(clk),
      .rst(rst),
      .s_axis_tdata(s_axis_tdata),
      .s_axis_tkeep(s_axis_tkeep),
      .s_axis_tlast(s_axis_tlast),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .m_axis_tdata(m_axis_tdata),
      .m_axis_tkeep(m_axis_tkeep),
      .m_axis_tlast(m_axis_tlast),
      .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(m_axis_tready)
  );

  task fail;
    begin
      $display("FAIL: encoder, at line %0d of the expected results", received + 1);
`ifdef __ICARUS__
      $finish_and_return(1);
`else
      $stop;
`endif
    end
  endtask

  initial begin
    $readmemh("encoder_in.hex", stimulus);
    $readmemh("encoder_out.hex", expected);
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

      if (^{s_axis_tready, m_axis_tvalid} === 1'bx) begin
        $display("a handshake signal is X");
        fail;
      end else if (delivered && received >= OUTPUTS) begin
        $display("more came out than was expected");
        fail;
      end else if (delivered && (check_data ? m_axis_tdata !== wanted[8+:6] : ^m_axis_tdata === 1'bx)) begin
        $display("m_axis_tdata is %h, but should be %h", m_axis_tdata, wanted[8+:6]);
        fail;
      end else if (delivered && m_axis_tkeep !== wanted[4+:2]) begin
        $display("m_axis_tkeep is %h, but should be %h", m_axis_tkeep, wanted[4+:2]);
        fail;
      end else if (delivered && m_axis_tlast !== wanted[0+:1]) begin
        $display("m_axis_tlast is %h, but should be %h", m_axis_tlast, wanted[0+:1]);
        fail;
      end else if (received == OUTPUTS && waited == 20) begin
        $display("PASS: encoder, %0d results", OUTPUTS);
        $finish;
      end else if (waited == PATIENCE) begin
        $display("nothing came out for %0d clocks", PATIENCE);
        fail;
      end
    end
  end
endmodule
