// Chien search and Forney's formula: the error value of every symbol of a block, LANES a clock,
// and then its status. The outputs have no back-pressure. See docs/rs-stages.md.
// verilator lint_off TIMESCALEMOD
module gfec_rs_chien #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer N = 255,
    parameter integer K = 239,
    parameter integer FCR = 0,
    parameter integer PRIM = 1,
    parameter integer LANES = 1,
    parameter integer ERASURES = 0,
    parameter integer CUT_THROUGH = 0
) (
    clk, rst, s_valid, s_ready, s_locator, s_evaluator, s_degree, s_failed, s_last_index,
    s_last_keep, m_valid, m_last, m_errors, m_verdict, m_failed, m_corrected
);
  `include "prim/gfec_sizes.vh"
  `include "field/gfec_gf.vh"
  `include "code/gfec_rs_rules.vh"
  `include "code/gfec_rs_erasure_rules.vh"
  `include "code/gfec_rs_sizes.vh"
  `include "field/gfec_gf_sizes.vh"
  `include "decode/search/gfec_search.vh"

  // Absurd sizes could keep a tool busy long before it reports the broken rule.
  localparam SIZES_OK = rs_sizes_ok(M, N, K, LANES);
  localparam integer PARITY = SIZES_OK ? N - K : 1;
  localparam integer WAY_LANES = SIZES_OK ? LANES : 1;
  localparam integer MAX_DEGREE = rs_max_degree(PARITY, ERASURES);
  localparam integer DEGREE_BITS = bits_for(MAX_DEGREE);
  localparam integer INDEX_BITS = beat_index_bits(N, WAY_LANES);
  localparam integer BEATS = div_up(N, WAY_LANES);
  localparam integer FIRST_POWER = FCR;
  localparam integer FORWARD = CUT_THROUGH;

  input  wire                        clk;
  input  wire                        rst;
  input  wire                        s_valid;
  output wire                        s_ready;
  input  wire [(MAX_DEGREE+1)*M-1:0] s_locator;
  input  wire [    MAX_DEGREE*M-1:0] s_evaluator;
  input  wire [     DEGREE_BITS-1:0] s_degree;
  input  wire                        s_failed;
  input  wire [      INDEX_BITS-1:0] s_last_index;
  input  wire [           LANES-1:0] s_last_keep;
  output wire                        m_valid;
  output wire                        m_last;
  output wire [         LANES*M-1:0] m_errors;
  output wire                        m_verdict;
  output wire                        m_failed;
  output wire [     DEGREE_BITS-1:0] m_corrected;

  wire [LANES-1:0] searched, roots, changes;
  wire stepping;
  wire [2*INDEX_BITS+LANES+4:0] unused;

  gfec_chien_control #(
      .LANES(WAY_LANES), .INDEX_BITS(INDEX_BITS), .DEGREE_BITS(DEGREE_BITS), .ERASURES(ERASURES),
      .FORWARD(FORWARD), .ROOT_CLOCKS(rs_root_clocks(FORNEY_PER_LANE, M, 0))
  ) control (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_degree(s_degree),
      .s_failed(s_failed), .s_last_index(s_last_index), .s_last_keep(s_last_keep),
      .walk_valid(unused[0]), .walk_last(unused[1]), .walk_beats_left(unused[5+:INDEX_BITS]),
      .stepping(stepping), .searched(searched), .roots(roots), .changes(changes),
      .errors_valid(m_valid), .errors_last(m_last), .status_valid(m_verdict),
      .status_failed(m_failed), .status_corrected(m_corrected));

  gfec_rs_search_stage #(
      .M(M), .POLY(POLY), .ALPHA(ALPHA), .BETA(gf_pow(ALPHA[M-1:0], PRIM)),
      .FIRST_POWER(FIRST_POWER), .PARITY(PARITY), .MAX_DEGREE(MAX_DEGREE), .LANES(WAY_LANES),
      .BEATS(BEATS), .ERASURES(ERASURES), .START_BEAT(FORWARD != 0 ? BEATS - 1 : 0),
      .INDEX_BITS(INDEX_BITS)
  ) search (
      .clk(clk), .rst(rst), .start(1'b0), .locator(s_locator), .evaluator(s_evaluator),
      .stepping(stepping), .searched(searched), .roots(roots), .changes(changes),
      .errors_valid(m_valid), .errors_last(m_last), .errors(m_errors), .values_ready(unused[2]),
      .value_valid(unused[3]), .values_done(unused[4]),
      .value_index(unused[5+INDEX_BITS+:INDEX_BITS]), .wrong(unused[5+2*INDEX_BITS+:LANES]));

  generate
    if (CUT_THROUGH != 0 && CUT_THROUGH != 1) begin : g_bad_cut_through
      gfec_error_CUT_THROUGH_must_be_0_or_1 stop ();
    end
  endgenerate
endmodule
