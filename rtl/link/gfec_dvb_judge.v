// Internal. Follows the groups of eight in a DVB decoder's output. A packet is good only if it has
// decoded and its place in the group is sure, since that chooses its part of the sequence.
// verilator lint_off TIMESCALEMOD
module gfec_dvb_judge (
    input  wire       clk,
    input  wire       rst,
    input  wire       moves,
    input  wire [7:0] data,
    input  wire       is_last,
    input  wire       failed,
    // These describe the byte that moved last.
    output reg        is_first,
    output reg        is_second,
    output wire       starts_group,
    output wire       is_dropped,
    output wire       is_bad
);
  `include "link/gfec_dvb.vh"

  // A loss of whole packets keeps the lock, but spoils at least ten in a row.
  localparam [2:0] MOST_FAILURES = 7;

  reg [2:0] phase, failures;
  reg was_last, is_sure, is_leader, is_follower, is_blank;

  // A deinterleaver that has not filled gives blank packets.
  assign is_dropped = is_blank || is_follower && !is_sure;
  assign is_bad = !is_leader && !(is_follower && phase != 0);
  assign starts_group = is_first && (is_leader || phase == 0);

  always @(posedge clk) begin
    if (moves) {was_last, is_first, is_second} <= {is_last, was_last, is_first};
    if (moves && was_last) begin
      is_leader <= !failed && data == ~DVB_SYNC;
      is_follower <= !failed && data == DVB_SYNC;
      is_blank <= !failed && data == 0;
      // The packet before is settled.
      if (!is_dropped) phase <= is_leader ? 3'd1 : phase + 1'b1;
      failures <= is_bad ? failures + 1'b1 : 3'd0;
      is_sure <= is_leader ||
          is_sure && !(is_bad && (is_blank || is_follower || failures == MOST_FAILURES));
    end
    if (rst) {was_last, is_blank} <= 2'b11;
    if (rst) {is_first, is_second, phase, failures, is_sure, is_leader, is_follower} <= 0;
  end
endmodule
