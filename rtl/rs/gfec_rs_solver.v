// Key-equation solver: inversionless Berlekamp-Massey with erasures, folded to the fewest
// multipliers that keep up with a block every ceil(N/LANES) clocks. See docs/rs-stages.md.
// This module sizes the solvers and hands out the blocks; gfec_rs_bm is one solver.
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
  `include "gfec_sizes.vh"
  `include "field/gfec_gf.vh"
  `include "rs/gfec_rs_rules.vh"
  `include "rs/gfec_rs_erasure_rules.vh"
  `include "rs/gfec_rs_plan.vh"
  `include "locator/gfec_bm_plan.vh"

  // Absurd sizes could keep a tool busy long before it reports the broken rule.
  localparam SIZES_OK = rs_sizes_ok(M, N, K, LANES);
  localparam integer PARITY = SIZES_OK ? N - K : 1;
  localparam integer BEATS = SIZES_OK ? div_up(N, LANES) : 1;

  localparam integer MAX_DEGREE = rs_max_degree(PARITY, ERASURES);
  localparam integer STEPS = rs_steps(PARITY, ERASURES);
  localparam integer CELLS = rs_cells(PARITY, ERASURES);
  localparam integer UNITS = bm_units(STEPS, CELLS, BEATS, SOLVER_CYCLES);
  localparam integer FOLD = bm_fold(CELLS, UNITS);
  localparam integer SOLVERS = div_up(bm_clocks(STEPS, FOLD), BEATS);
  localparam integer DEGREE_BITS = bits_for(MAX_DEGREE);
  localparam integer LIST_BITS = rs_list_bits(PARITY, M, LANES);
  localparam integer RESULT_BITS = TAG_BITS + 1 + DEGREE_BITS + (2 * MAX_DEGREE + 1) * M;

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

  wire [SOLVERS-1:0] job_valid, job_ready, result_valid, result_ready;
  wire [SOLVERS*RESULT_BITS-1:0] results;

  gfec_turns #(.WORKERS(SOLVERS), .WIDTH(RESULT_BITS)) turns (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready),
      .job_valid(job_valid), .job_ready(job_ready),
      .result_valid(result_valid), .result_ready(result_ready), .results(results),
      .m_valid(m_valid), .m_ready(m_ready),
      .m_result({m_tag, m_failed, m_degree, m_locator, m_evaluator}));

  genvar s;
  generate
    if (SOLVER_CYCLES != 0 && SOLVER_CYCLES < STEPS) begin : g_too_fast
      if (STEPS < PARITY) begin : g_errors
        gfec_error_SOLVER_CYCLES_must_be_0_or_at_least_N_minus_K_minus_1 stop ();
      end else begin : g_erasures
        gfec_error_SOLVER_CYCLES_must_be_0_or_at_least_N_minus_K stop ();
      end
    end
    if (TAG_BITS < 1) begin : g_bad_tag
      gfec_error_TAG_BITS_must_be_at_least_1 stop ();
    end
    for (s = 0; s < SOLVERS; s = s + 1) begin : g_solver
      wire [(MAX_DEGREE+1)*M-1:0] locator;
      wire [MAX_DEGREE*M-1:0] evaluator;
      wire [DEGREE_BITS-1:0] degree;
      wire failed;
      wire [TAG_BITS-1:0] tag;

      gfec_rs_bm #(
          .M(M), .POLY(POLY), .BETA(gf_pow(ALPHA[M-1:0], PRIM)), .LANES(LANES),
          .ERASURES(ERASURES), .PARITY(PARITY), .MAX_DEGREE(MAX_DEGREE),
          .STEPS(STEPS), .UNITS(UNITS), .FOLD(FOLD), .TAG_BITS(TAG_BITS)
      ) bm (
          .clk(clk), .rst(rst), .s_valid(job_valid[s]), .s_ready(job_ready[s]),
          .s_syndromes(s_syndromes), .s_erasures(s_erasures), .s_tag(s_tag),
          .m_valid(result_valid[s]), .m_ready(result_ready[s]), .m_locator(locator),
          .m_evaluator(evaluator), .m_degree(degree), .m_failed(failed), .m_tag(tag));

      assign results[s*RESULT_BITS+:RESULT_BITS] = {tag, failed, degree, locator, evaluator};
    end
  endgenerate
endmodule
