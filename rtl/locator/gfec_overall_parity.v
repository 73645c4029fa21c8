// Internal. The last bit of an extended binary code, in a decoder. It is kept out of the syndromes
// and the search. It is wrong if the other errors leave the block odd, and then counts as a root.
// verilator lint_off TIMESCALEMOD
module gfec_overall_parity #(
    parameter integer LANES = 1,
    parameter integer T = 1,
    parameter integer DEGREE_BITS = 1,
    parameter integer CUT_THROUGH = 0,
    parameter integer TO_ROOTS = 1
) (
    input  wire                   clk,
    input  wire                   rst,
    // A received beat.
    input  wire                   step,
    input  wire [      LANES-1:0] bits,
    input  wire [      LANES-1:0] keep,
    input  wire                   last,
    output wire [      LANES-1:0] is_overall,
    output wire                   odd,  // the block so far
    // A search that may start.
    input  wire                   search_ready,
    input  wire                   solved_odd,
    input  wire [DEGREE_BITS-1:0] degree,
    output wire                   is_wrong,
    output wire                   is_one_too_many,
    // Its walk.
    input  wire [      LANES-1:0] walked,
    output wire [      LANES-1:0] skipped,
    output wire [      LANES-1:0] root,
    output reg  [      LANES-1:0] error
);
  reg was_odd, was_ready, mends;

  assign is_overall = keep & ~(keep >> 1) & {LANES{last}};
  assign odd = was_odd ^ (^bits);
  assign is_wrong = solved_odd != degree[0];
  assign is_one_too_many = is_wrong && degree == T[DEGREE_BITS-1:0];

  wire at_block_end = CUT_THROUGH != 0 ? search_ready : was_ready;
  assign skipped = walked & ~(walked >> 1) & {LANES{at_block_end}};

  gfec_delay #(.WIDTH(LANES), .CLOCKS(TO_ROOTS))
      to_roots (.clk(clk), .rst(1'b0), .d(skipped & {LANES{mends}}), .q(root));

  always @(posedge clk) begin
    if (rst || step) was_odd <= !rst && !last && odd;
    if (search_ready) mends <= is_wrong;
    was_ready <= search_ready;
    error <= root;
  end
endmodule
