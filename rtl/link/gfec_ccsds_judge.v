// Internal. Decides whether a CCSDS frame is in doubt, whatever its decoder says. A codeblock that
// is rotated by up to REACH bytes still decodes, to a frame that nobody sent; so may a constant one.
// verilator lint_off TIMESCALEMOD
module gfec_ccsds_judge #(
    parameter integer LANES = 1,
    parameter integer REACH = 16,  // the longest burst that is corrected
    parameter integer FILL_DECODES = 1
) (
    input  wire               clk,
    input  wire               rst,
    // A beat that leaves the frame synchroniser.
    input  wire               moves,
    input  wire [8*LANES-1:0] data,
    input  wire               is_last,
    input  wire               lacks_a_marker,
    input  wire               next_is_damaged,
    input  wire               is_new,
    input  wire               has_rival,
    // One for each frame.
    output wire               decides,
    output wire               is_in_doubt
);
  localparam integer GUARD = (REACH + LANES - 1) / LANES;  // beats, after the first
  localparam integer BITS = $clog2(GUARD + 1);

  reg [BITS-1:0] left;  // of the beats after a rival, or of the wait for one
  reg is_waiting, was_proven;
  wire is_fill;

  // Locked on a marker in the data, every frame would have the true one just before its end.
  wire follows_a_rival = has_rival || left != 0;
  wire is_proven = was_proven && !is_new || !follows_a_rival;
  wire fails = lacks_a_marker || !is_proven || is_fill;
  // A damaged marker may be chance, after a slip. The true one then comes soon.
  wire waits = is_last && !fails && next_is_damaged;
  wire wait_ends = is_waiting && (has_rival || left == 0);

  assign decides = moves && (is_last && !waits || wait_ends);
  assign is_in_doubt = is_waiting ? has_rival : fails;

  always @(posedge clk) begin
    if (moves) begin
      if (has_rival || waits) left <= GUARD[BITS-1:0];
      else if (left != 0) left <= left - 1'b1;
      is_waiting <= waits || is_waiting && !wait_ends;
      if (is_last) was_proven <= is_proven;
    end
    if (rst) {left, is_waiting, was_proven} <= 0;
  end

  generate
    if (FILL_DECODES != 0) begin : g_fill
      // Near one repeated byte, each error makes at most two changes from byte to byte.
      localparam integer MOST = 2 * REACH + 1, COUNT_BITS = $clog2(MOST + LANES + 1) + 1;
      reg [7:0] previous;
      reg [LANES-1:0] changes;
      reg [COUNT_BITS-1:0] allowed;  // below 0 once there are more
      wire [COUNT_BITS-1:0] count;
      wire [8*LANES+7:0] bytes = {data, previous};

      gfec_popcount #(.LANES(LANES), .BITS(COUNT_BITS), .CLOCKS(0))
          counter (.clk(clk), .enable(1'b1), .flags(changes), .ones(count));
      assign is_fill = !allowed[COUNT_BITS-1];

      integer l;
      always @(posedge clk) begin
        if (moves) begin
          for (l = 0; l < LANES; l = l + 1) changes[l] <= bytes[8*l+:8] != bytes[8*l+8+:8];
          previous <= data[8*LANES-1-:8];
          if (is_fill) allowed <= allowed - count;
        end
        if (rst || moves && is_last) begin
          {previous, changes} <= 0;
          allowed <= MOST[COUNT_BITS-1:0];
        end
      end
    end else begin : g_no_fill
      wire unused = |data;
      assign is_fill = 1'b0;
    end
  endgenerate
endmodule
