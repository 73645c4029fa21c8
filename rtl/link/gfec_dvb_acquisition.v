// Internal. Watches the packets that enter a DVB deinterleaver. It says when that has filled since
// the last search, and which way up the stream is.
// verilator lint_off TIMESCALEMOD
module gfec_dvb_acquisition (
    input  wire       clk,
    input  wire       rst,
    input  wire       moves,
    input  wire [7:0] data,
    input  wire       is_last,
    input  wire       is_new,
    output wire       is_filled,
    output reg        inverted
);
  `include "link/gfec_dvb.vh"

  localparam integer FULL = DVB_BRANCHES - 1;

  reg [3:0] packets;  // since the search
  reg [1:0] against;
  reg is_first, saw_upright, saw_inverted;

  assign is_filled = packets == FULL[3:0] && !is_new;

  // One sync byte in eight is sent inverted, so it takes three in a row to turn the stream over.
  wire disagrees = inverted ? saw_upright : saw_inverted;

  always @(posedge clk) begin
    if (moves) begin
      is_first <= is_last;
      if (is_first) {saw_upright, saw_inverted} <= {data == DVB_SYNC, data == ~DVB_SYNC};
      if (is_last && !is_filled) packets <= is_new ? 4'd1 : packets + 1'b1;
      if (is_last && (saw_upright || saw_inverted)) begin
        against <= {disagrees && against[0] && !against[1], disagrees && !against[1]};
        if (disagrees && against[1]) inverted <= !inverted;
      end
    end
    if (rst) {is_first, packets, against, inverted} <= 8'h80;
  end
endmodule
