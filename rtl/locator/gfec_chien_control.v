// Internal. All of a Chien search but its arithmetic: the walk over a block, and the verdict.
// The arithmetic answers `searched` with `roots` TO_ROOTS clocks later. It has its errors one clock
// after that, with m_valid. Each of WAYS codewords has LANES lanes, the first the lowest; but
// s_last_keep is as on the link, where they are interleaved.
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
// verilator lint_off TIMESCALEMOD
module gfec_chien_control #(
    parameter integer LANES = 1,
    parameter integer WAYS = 1,
    parameter integer INDEX_BITS = 8,
    parameter integer DEGREE_BITS = 4,
    parameter integer COUNT_BITS = DEGREE_BITS,
    parameter integer ERASURES = 0,
    parameter integer CUT_THROUGH = 0,
    parameter integer ALL_BEATS = 0,  // as for gfec_chien_sequencer
    parameter integer TO_ROOTS = 2,
    parameter integer SPACING = 1,  // the fewest clocks from one start to the next
    parameter integer VERDICT_LAG = 2  // from m_last to m_verdict; see verdict_lag()
) (
    input  wire                        clk,
    input  wire                        rst,
    input  wire                        s_valid,
    output wire                        s_ready,
    input  wire [WAYS*DEGREE_BITS-1:0] s_degree,
    input  wire [            WAYS-1:0] s_failed,
    input  wire [      INDEX_BITS-1:0] s_last_index,
    input  wire [      WAYS*LANES-1:0] s_last_keep,
    output wire                        stepping,
    output wire                        walk_valid,
    output wire                        walk_last,
    output wire [      INDEX_BITS-1:0] walk_beats_left,
    output wire [      WAYS*LANES-1:0] searched,
    input  wire [      WAYS*LANES-1:0] roots,
    input  wire [      WAYS*LANES-1:0] changes,
    output wire                        m_valid,
    output wire                        m_last,
    output wire                        m_verdict,
    output wire [            WAYS-1:0] m_failed,
    output wire [      COUNT_BITS-1:0] m_corrected  // of one way: means nothing if it failed
);
  // With time enough between starts, the degree waits in one register, and needs no delay line.
  localparam integer SPACED = SPACING >= TO_ROOTS + 2 && ALL_BEATS == 0 ? 1 : 0;

  wire [WAYS*LANES-1:0] on_link, in_block;
  gfec_chien_sequencer #(
      .LANES(WAYS * LANES), .INDEX_BITS(INDEX_BITS), .CUT_THROUGH(CUT_THROUGH),
      .ALL_BEATS(ALL_BEATS)
  ) sequencer (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_last_index(s_last_index),
      .s_last_keep(s_last_keep), .stepping(stepping), .m_valid(walk_valid), .m_last(walk_last),
      .beats_left(walk_beats_left), .m_in_block(on_link));
  gfec_transpose #(.ROWS(LANES), .COLUMNS(WAYS)) by_way (.x(on_link), .y(in_block));

  wire roots_valid, roots_last;
  gfec_delay #(.WIDTH(2), .CLOCKS(TO_ROOTS))
      to_roots (.clk(clk), .rst(rst), .d({walk_valid, walk_last}), .q({roots_valid, roots_last}));
  gfec_delay #(.WIDTH(2))
      to_errors (.clk(clk), .rst(rst), .d({roots_valid, roots_last}), .q({m_valid, m_last}));
  gfec_delay #(.CLOCKS(VERDICT_LAG)) to_verdict (.clk(clk), .rst(rst), .d(m_last), .q(m_verdict));

  wire [WAYS-1:0] way_failed;
  wire [WAYS*DEGREE_BITS-1:0] way_counts;

  genvar w;
  generate
    for (w = 0; w < WAYS; w = w + 1) begin : g_way
      // A failed codeword is searched for no roots and is expected to have some, so it stays
      // failed.
      reg unsolvable;
      reg [DEGREE_BITS-1:0] degree;
      always @(posedge clk) begin
        if (s_ready) unsolvable <= s_failed[w];
        if (s_ready && (s_valid || SPACED == 0)) begin
          degree <= s_degree[w*DEGREE_BITS+:DEGREE_BITS];
          if (s_failed[w]) degree[0] <= 1'b1;
        end
      end

      assign searched[w*LANES+:LANES] =
          in_block[w*LANES+:LANES] & {LANES{walk_valid && !unsolvable}};

      wire [DEGREE_BITS-1:0] roots_degree, count;
      gfec_delay #(.WIDTH(DEGREE_BITS), .CLOCKS(SPACED != 0 ? 0 : TO_ROOTS))
          late_degree (.clk(clk), .rst(1'b0), .d(degree), .q(roots_degree));
      gfec_verdict #(
          .LANES(LANES), .BITS(DEGREE_BITS), .ERASURES(ERASURES),
          .AT_ONCE(VERDICT_LAG == 0 ? 1 : 0), .EARLY_DEGREE(SPACED)
      ) verdict (
          .clk(clk), .s_valid(roots_valid), .s_last(roots_last), .s_roots(roots[w*LANES+:LANES]),
          .s_changes(changes[w*LANES+:LANES]), .s_degree(roots_degree),
          .m_failed(way_failed[w]), .m_corrected(count));

      wire is_left_out = WAYS > 1 && way_failed[w];
      assign way_counts[w*DEGREE_BITS+:DEGREE_BITS] = is_left_out ? 0 : count;
    end
  endgenerate

  gfec_sum #(.COUNT(WAYS), .BITS(DEGREE_BITS), .SUM_BITS(COUNT_BITS))
      add_up (.clk(clk), .terms(way_counts), .sum(m_corrected));
  gfec_delay #(.WIDTH(WAYS), .CLOCKS($clog2(WAYS)))
      late_failed (.clk(clk), .rst(1'b0), .d(way_failed), .q(m_failed));
endmodule
