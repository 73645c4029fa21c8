// Internal. All of a Chien search but its arithmetic: the walk over a block, and the verdict.
// The arithmetic answers `searched` with `roots` TO_ROOTS clocks later. It has its errors one clock
// after that, with m_valid.
//
// A block of three beats with one error, where TO_ROOTS = 2. The terms load while stepping is low.
//
//   clock        0   1   2   3   4   5   6   7   8
//   s_valid      ####________________________________
//   s_ready      ####________########################
//   stepping     ____########________________________
//   searched     ____############____________________
//   roots        ________________####________________
//   m_valid      ________________############________
//   m_last       ________________________####________
//   m_verdict    ________________________________####
//   m_corrected                                  1
module gfec_chien_control #(
    parameter integer LANES = 1,
    parameter integer INDEX_BITS = 8,
    parameter integer DEGREE_BITS = 4,
    parameter integer CUT_THROUGH = 0,
    parameter integer TO_ROOTS = 2
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire                   s_valid,
    output wire                   s_ready,
    input  wire [DEGREE_BITS-1:0] s_degree,
    input  wire                   s_failed,
    input  wire [ INDEX_BITS-1:0] s_last_index,
    input  wire [      LANES-1:0] s_last_keep,
    output wire                   stepping,
    output wire [      LANES-1:0] searched,
    input  wire [      LANES-1:0] roots,
    input  wire [      LANES-1:0] changes,
    output wire                   m_valid,
    output wire                   m_last,
    output wire                   m_verdict,
    output wire                   m_failed,
    output wire [DEGREE_BITS-1:0] m_corrected
);
  wire valid, last;
  gfec_chien_sequencer #(
      .LANES(LANES), .INDEX_BITS(INDEX_BITS), .CUT_THROUGH(CUT_THROUGH)
  ) sequencer (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_last_index(s_last_index),
      .s_last_keep(s_last_keep), .s_failed(s_failed),
      .stepping(stepping), .m_valid(valid), .m_last(last), .m_searched(searched));

  // A failed block is searched for no roots and is expected to have some, so it stays failed.
  reg [DEGREE_BITS-1:0] degree;
  always @(posedge clk)
    if (s_ready) begin
      degree <= s_degree;
      if (s_failed) degree[0] <= 1'b1;
    end

  wire roots_valid, roots_last;
  wire [DEGREE_BITS-1:0] roots_degree;
  gfec_delay #(.WIDTH(2), .CLOCKS(TO_ROOTS))
      to_roots (.clk(clk), .rst(rst), .d({valid, last}), .q({roots_valid, roots_last}));
  gfec_delay #(.WIDTH(DEGREE_BITS), .CLOCKS(TO_ROOTS))
      late_degree (.clk(clk), .rst(1'b0), .d(degree), .q(roots_degree));
  gfec_delay #(.WIDTH(2))
      to_errors (.clk(clk), .rst(rst), .d({roots_valid, roots_last}), .q({m_valid, m_last}));

  gfec_verdict #(.LANES(LANES), .BITS(DEGREE_BITS)) verdict (
      .clk(clk), .rst(rst), .s_valid(roots_valid), .s_last(roots_last),
      .s_roots(roots), .s_changes(changes), .s_degree(roots_degree),
      .m_valid(m_verdict), .m_failed(m_failed), .m_corrected(m_corrected));
endmodule
