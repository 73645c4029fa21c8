// Key-equation solver: inversionless Berlekamp-Massey with erasures, folded to the fewest
// multipliers that keep up with a block every ceil(N/LANES) clocks. See docs/rs-stages.md.
// verilator lint_off TIMESCALEMOD
module gfec_rs_solver #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer N = 255,
    parameter integer K = 239,
    parameter integer FCR = 0,
    parameter integer PRIM = 1,
    parameter integer LANES = 1,
    parameter integer ERASURES = 0,
    parameter integer SOLVER_CYCLES = 0,
    parameter integer TAG_BITS = 1
) (
    clk, rst, s_valid, s_ready, s_syndromes, s_erasures, s_tag,
    m_valid, m_ready, m_locator, m_evaluator, m_degree, m_failed, m_tag
);
  `include "prim/gfec_sizes.vh"
  `include "field/gfec_gf.vh"
  `include "code/gfec_rs_rules.vh"
  `include "code/gfec_rs_erasure_rules.vh"
  `include "code/gfec_rs_sizes.vh"

  // Absurd sizes could keep a tool busy long before it reports the broken rule.
  localparam SIZES_OK = rs_sizes_ok(M, N, K, LANES);
  localparam integer PARITY = SIZES_OK ? N - K : 1;
  localparam integer BEATS = SIZES_OK ? div_up(N, LANES) : 1;
  localparam integer MAX_DEGREE = rs_max_degree(PARITY, ERASURES);
  localparam integer DEGREE_BITS = bits_for(MAX_DEGREE);
  localparam integer LIST_BITS = rs_list_bits(PARITY, M, LANES);

  input  wire                        clk;
  input  wire                        rst;
  input  wire                        s_valid;
  output wire                        s_ready;
  input  wire [        PARITY*M-1:0] s_syndromes;
  input  wire [       LIST_BITS-1:0] s_erasures;
  input  wire [        TAG_BITS-1:0] s_tag;
  output wire                        m_valid;
  input  wire                        m_ready;
  output wire [(MAX_DEGREE+1)*M-1:0] m_locator;
  output wire [    MAX_DEGREE*M-1:0] m_evaluator;
  output wire [     DEGREE_BITS-1:0] m_degree;
  output wire                        m_failed;
  output wire [        TAG_BITS-1:0] m_tag;

  gfec_rs_solver_stage #(
      .M(M), .POLY(POLY), .BETA(gf_pow(ALPHA[M-1:0], PRIM)), .PARITY(PARITY),
      .MAX_DEGREE(MAX_DEGREE), .LANES(LANES), .BEATS(BEATS), .ERASURES(ERASURES),
      .SOLVER_CYCLES(SOLVER_CYCLES), .TAG_BITS(max_of(TAG_BITS, 1))
  ) stage (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_syndromes(s_syndromes),
      .s_erasures(s_erasures), .s_tag(s_tag), .m_valid(m_valid), .m_ready(m_ready),
      .m_locator(m_locator), .m_evaluator(m_evaluator), .m_degree(m_degree), .m_failed(m_failed),
      .m_tag(m_tag), .s_rate({bits_for(PARITY) {1'b0}}), .s_punctured({bits_for(PARITY) {1'b0}}),
      .s_last_keep({max_of(LANES, 1) {1'b0}}));

  generate
    if (TAG_BITS < 1) begin : g_bad_tag
      gfec_error_TAG_BITS_must_be_at_least_1 stop ();
    end
  endgenerate
endmodule
