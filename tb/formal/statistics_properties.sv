// A counter shows the events since it was last cleared, or all ones; none is lost to a clear.
`include "properties.vh"

module statistics_properties #(
    parameter integer ADDRESS = 0
) (
    input clk, reset, done, failed, clear,
    input [15:0] corrected,
    input [8:0] address
);
  reg started = 0;
  wire rst = reset || !started;
  wire [2:0] value;

  gfec_statistics #(.COUNTER_BITS(3), .HISTOGRAM_BINS(2)) dut (
      .clk(clk), .rst(rst), .block_done(done), .block_failed(failed), .block_corrected(corrected),
      .counter_address(address), .counter_clear(clear), .counter_value(value));

  wire [5:0] happened = {!failed && corrected >= 1, !failed && corrected == 0, 1'b1, failed,
                         !failed && corrected != 0, 1'b1};
  reg [15:0] arriving;
  reg [2:0] owed, shown;
  reg is_shown, met_a_clear;
  wire clears = clear && address == ADDRESS;
  wire [16:0] total = (clears ? 0 : owed) + arriving;

  always @(posedge clk) begin
    started <= 1;
    arriving <= !done || !happened[ADDRESS] ? 0 : ADDRESS == 3 ? corrected : 1;
    owed <= total > 7 ? 7 : total;
    {is_shown, shown, met_a_clear} <= {address == ADDRESS, owed, clears && arriving != 0};
    if (rst) {arriving, owed, is_shown} <= 0;
  end

  always @* if (started && is_shown) begin
    `PROVE(value == shown)
    `COVER(1, value == 7 && met_a_clear)
  end
endmodule
