// RS(7,3) repairs any two errors in any codeword, from any start-up state.
// A codeword is any multiple of the generator, not whatever the encoder makes.
`include "properties.vh"

module repair_properties (
    input clk
);
  // These hold whatever they start with.
  reg [8:0] multiplier;
  reg [2:0] first_value, second_value, first_place, second_place;  // place 7 is no error
  reg [5:0] clock = 0;
  reg [2:0] received = 0;

  function [2:0] times(input [2:0] a, b);
    integer i;
    times = 0;
    for (i = 2; i >= 0; i = i - 1)
      times = {times[1], times[0] ^ times[2], times[2]} ^ (b[i] ? a : 0);
  endfunction

  wire [20:0] errors =
      {18'b0, first_value} << 3 * first_place | {18'b0, second_value} << 3 * second_place;

  integer root, i;
  reg [20:0] codeword;
  reg [2:0] power, weight;
  always @* begin
    codeword = multiplier;
    power = 1;
    for (root = 0; root < 4; root = root + 1) begin
      for (i = 6; i > 0; i = i - 1)
        codeword[3*i+:3] = codeword[3*i+:3] ^ times(codeword[3*i-3+:3], power);
      power = times(power, 2);
    end
    weight = 0;
    for (i = 0; i < 7; i = i + 1) weight = weight + (errors[3*i+:3] != 0);
  end

  wire [23:0] noisy = {codeword ^ errors, 3'b0};
  wire offered = clock >= 1 && clock <= 7;
  wire [2:0] data;
  wire [15:0] corrected;
  wire ready, valid, last, failed;

  gfec_rs_decoder #(.M(3), .POLY('hb), .N(7), .K(3), .KEEP_PARITY(1)) dut (
      .clk(clk), .rst(clock == 0), .s_axis_tdata(noisy[3*clock[2:0]+:3]), .s_axis_tkeep(1'b1),
      .s_axis_tvalid(offered), .s_axis_tready(ready), .s_axis_tlast(1'b0), .s_axis_tuser(1'b0),
      .m_axis_tdata(data), .m_axis_tvalid(valid), .m_axis_tready(1'b1), .m_axis_tlast(last),
      .m_axis_tuser(failed), .m_corrected(corrected));

  always @(posedge clk) begin
    {multiplier, first_value, second_value, first_place, second_place} <=
        {multiplier, first_value, second_value, first_place, second_place};
    clock <= clock + 1'b1;
    if (clock != 0 && valid) received <= received + 1'b1;
  end

  always @* if (clock != 0) begin
    if (offered) `PROVE(ready)
    if (valid) `PROVE(data == codeword[3*received+:3] && last == (received == 6) && !failed)
    if (last) `PROVE(corrected == weight)
    if (clock == 38) `PROVE(received == 7)
    `COVER(1, last && corrected == 2 && data != 0)
  end
endmodule
