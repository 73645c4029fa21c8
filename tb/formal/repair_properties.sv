// RS(7,3) repairs any two errors in any codeword, from any start-up state.
// A codeword is defined by the generator's roots, not by the encoder.
`include "properties.vh"

module repair_properties #(
    parameter integer COVER = 0, K = 3
) (
    input clk
);
  // These hold whatever they start with.
  reg [20:0] codeword, errors;
  reg [5:0] clock = 0;
  reg [2:0] received = 0;

  function [2:0] times_x(input [2:0] a);
    times_x = {a[1], a[0] ^ a[2], a[2]};
  endfunction

  integer root, i, j;
  reg [2:0] sum, weight;
  always @* begin
    for (root = 0; root < 7 - K; root = root + 1) begin
      sum = 0;
      for (i = 0; i < 7; i = i + 1) begin
        for (j = 0; j < root; j = j + 1) sum = times_x(sum);
        sum = sum ^ codeword[3*i+:3];
      end
      assume (sum == 0);
    end
    weight = 0;
    for (i = 0; i < 7; i = i + 1) weight = weight + (errors[3*i+:3] != 0);
    assume (weight <= (7 - K) / 2);
  end

  wire [23:0] noisy = {codeword ^ errors, 3'b0};
  wire offered = clock >= 1 && clock <= 7;
  wire [2:0] data;
  wire [15:0] corrected;
  wire ready, valid, last, failed;

  gfec_rs_decoder #(.M(3), .POLY('hb), .N(7), .K(K), .KEEP_PARITY(1)) dut (
      .clk(clk), .rst(clock == 0), .s_axis_tdata(noisy[3*clock[2:0]+:3]), .s_axis_tkeep(1'b1),
      .s_axis_tvalid(offered), .s_axis_tready(ready), .s_axis_tlast(1'b0), .s_axis_tuser(1'b0),
      .m_axis_tdata(data), .m_axis_tvalid(valid), .m_axis_tready(1'b1), .m_axis_tlast(last),
      .m_axis_tuser(failed), .m_corrected(corrected));

  always @(posedge clk) begin
    {codeword, errors} <= {codeword, errors};
    clock <= clock + 1'b1;
    if (clock != 0 && valid) received <= received + 1'b1;
  end

  always @* if (clock != 0) begin
    if (offered) assert (ready);
    if (valid) assert (data == codeword[3*received+:3] && last == (received == 6) && !failed);
    if (last) assert (corrected == weight);
    if (clock == 38) assert (received == 7);
    `COVER(1, last && corrected == (7 - K) / 2 && data != 0)
  end
endmodule
