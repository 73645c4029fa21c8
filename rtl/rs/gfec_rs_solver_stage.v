// Internal. The key equations of WAYS codewords, which come and go together, a set every BEATS
// clocks. Where a solver is faster than that, several ways share one. Where it is slower, a way has
// several.
// verilator lint_off TIMESCALEMOD
module gfec_rs_solver_stage #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer PARITY = 16,
    parameter integer PRIM = 1,
    parameter integer LANES = 1,
    parameter integer WAYS = 1,
    parameter integer BEATS = 255,
    parameter integer ERASURES = 0,
    parameter integer EVALUATOR = 1,  // as for gfec_rs_bm
    parameter integer B_IN_MEMORY = 0,  // as for gfec_bm_array
    parameter integer SOLVER_CYCLES = 0,
    parameter integer DEGREE = 8,
    parameter integer DEGREE_BITS = 4,
    parameter integer TAG_BITS = 1,
    parameter integer FLEX = 0,  // these two are as for gfec_rs_bm
    parameter integer PUNCTURE = 0
) (
    input  wire                                           clk,
    input  wire                                           rst,
    input  wire                                           s_valid,
    output wire                                           s_ready,
    input  wire [                      WAYS*PARITY*M-1:0] s_syndromes,
    input  wire [WAYS*rs_list_bits(PARITY, M, LANES)-1:0] s_erasures,
    input  wire [                   $clog2(PARITY+1)-1:0] s_roots,
    input  wire [                   $clog2(PARITY+1)-1:0] s_punctured,
    input  wire [                         WAYS*LANES-1:0] s_last_keep,
    input  wire [                           TAG_BITS-1:0] s_tag,
    output wire                                           m_valid,
    input  wire                                           m_ready,
    output wire [                  WAYS*(DEGREE+1)*M-1:0] m_locator,
    output wire [                      WAYS*DEGREE*M-1:0] m_evaluator,
    output wire [                   WAYS*DEGREE_BITS-1:0] m_degree,
    output wire [                               WAYS-1:0] m_failed,
    output wire [                           TAG_BITS-1:0] m_tag
);
  `include "gfec_sizes.vh"
  `include "field/gfec_gf.vh"
  `include "rs/gfec_rs_plan.vh"
  `include "locator/gfec_bm_plan.vh"

  localparam integer STEPS = rs_steps(PARITY, ERASURES, FLEX + PUNCTURE);
  localparam integer CELLS = rs_cells(STEPS, DEGREE, EVALUATOR);
  localparam integer SHARING = bm_sharing(STEPS, CELLS, BEATS, WAYS, SOLVER_CYCLES);
  localparam integer UNITS = bm_units(STEPS, CELLS, BEATS / SHARING, SOLVER_CYCLES);
  localparam integer FOLD = bm_fold(CELLS, UNITS);
  localparam integer SOLVERS = div_up(bm_clocks(STEPS, FOLD), BEATS);
  localparam integer GROUPS = WAYS / SHARING;
  localparam integer LIST_BITS = rs_list_bits(PARITY, M, LANES);
  localparam integer RATE_BITS = bits_for(PARITY);
  localparam integer JOB_BITS = 2 * RATE_BITS + LANES + LIST_BITS + PARITY * M;
  localparam integer RESULT_BITS = 1 + DEGREE_BITS + (2 * DEGREE + 1) * M;
  localparam integer TAGGED_BITS = TAG_BITS + RESULT_BITS;

  wire [WAYS*JOB_BITS-1:0] jobs;
  wire [WAYS*RESULT_BITS-1:0] results;
  wire [GROUPS*TAG_BITS-1:0] tags;
  wire [GROUPS-1:0] ready, valid;

  // The groups move in step, so the first speaks for all.
  assign {s_ready, m_valid, m_tag} = {ready[0], valid[0], tags[TAG_BITS-1:0]};

  genvar w, g, s;
  generate
    if (SOLVER_CYCLES != 0 && SOLVER_CYCLES < STEPS) begin : g_too_fast
      if (PUNCTURE != 0) begin : g_punctured
        gfec_error_SOLVER_CYCLES_must_be_0_or_at_least_N_minus_K_plus_PUNCTURE stop ();
      end else if (STEPS < PARITY) begin : g_errors
        gfec_error_SOLVER_CYCLES_must_be_0_or_at_least_N_minus_K_minus_1 stop ();
      end else begin : g_erasures
        gfec_error_SOLVER_CYCLES_must_be_0_or_at_least_N_minus_K stop ();
      end
    end

    for (w = 0; w < WAYS; w = w + 1) begin : g_way
      assign jobs[w*JOB_BITS+:JOB_BITS] =
          {s_roots, s_punctured, s_last_keep[w*LANES+:LANES],
           s_erasures[w*LIST_BITS+:LIST_BITS], s_syndromes[w*PARITY*M+:PARITY*M]};
      assign {m_failed[w], m_degree[w*DEGREE_BITS+:DEGREE_BITS],
              m_locator[w*(DEGREE+1)*M+:(DEGREE+1)*M], m_evaluator[w*DEGREE*M+:DEGREE*M]} =
          results[w*RESULT_BITS+:RESULT_BITS];
    end

    for (g = 0; g < GROUPS; g = g + 1) begin : g_group
      wire [PARITY*M-1:0] syndromes;
      wire [LIST_BITS-1:0] erasures;
      wire [RATE_BITS-1:0] roots, punctured;
      wire [LANES-1:0] last_keep;
      wire [RESULT_BITS-1:0] result;
      wire [TAG_BITS-1:0] result_tag;
      wire [SOLVERS*TAGGED_BITS-1:0] answers;
      wire [SOLVERS-1:0] asked, idle, answered, taken;
      wire job_valid, job_ready, result_valid, result_ready;

      gfec_sharer #(.JOBS(SHARING), .JOB_BITS(JOB_BITS), .RESULT_BITS(RESULT_BITS)) sharer (
          .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(ready[g]),
          .s_jobs(jobs[g*SHARING*JOB_BITS+:SHARING*JOB_BITS]),
          .job_valid(job_valid), .job_ready(job_ready),
          .job({roots, punctured, last_keep, erasures, syndromes}),
          .result_valid(result_valid), .result_ready(result_ready), .result(result),
          .m_valid(valid[g]), .m_ready(m_ready),
          .m_results(results[g*SHARING*RESULT_BITS+:SHARING*RESULT_BITS]));
      gfec_turns #(.WORKERS(SOLVERS), .WIDTH(TAGGED_BITS)) turns (
          .clk(clk), .rst(rst), .s_valid(job_valid), .s_ready(job_ready),
          .job_valid(asked), .job_ready(idle),
          .result_valid(answered), .result_ready(taken), .results(answers),
          .m_valid(result_valid), .m_ready(result_ready), .m_result({result_tag, result}));

      // A group's later jobs take the first one's tag round again.
      wire [TAG_BITS-1:0] job_tag = SHARING == 1 || ready[g] ? s_tag : result_tag;
      assign tags[g*TAG_BITS+:TAG_BITS] = result_tag;

      for (s = 0; s < SOLVERS; s = s + 1) begin : g_solver
        wire [(DEGREE+1)*M-1:0] locator;
        wire [DEGREE*M-1:0] evaluator;
        wire [DEGREE_BITS-1:0] degree;
        wire failed;
        wire [TAG_BITS-1:0] tag;

        gfec_rs_bm #(
            .M(M), .POLY(POLY), .BETA(gf_pow(ALPHA[M-1:0], PRIM)), .LANES(LANES),
            .ERASURES(ERASURES), .EVALUATOR(EVALUATOR), .PARITY(PARITY), .MAX_DEGREE(DEGREE),
            .STEPS(STEPS), .UNITS(UNITS), .FOLD(FOLD), .B_IN_MEMORY(B_IN_MEMORY),
            .TAG_BITS(TAG_BITS), .FLEX(FLEX), .PUNCTURE(PUNCTURE)
        ) bm (
            .clk(clk), .rst(rst), .s_valid(asked[s]), .s_ready(idle[s]),
            .s_syndromes(syndromes), .s_erasures(erasures), .s_roots(roots),
            .s_punctured(punctured), .s_last_keep(last_keep), .s_tag(job_tag),
            .m_valid(answered[s]), .m_ready(taken[s]), .m_locator(locator),
            .m_evaluator(evaluator), .m_degree(degree), .m_failed(failed), .m_tag(tag));

        assign answers[s*TAGGED_BITS+:TAGGED_BITS] = {tag, failed, degree, locator, evaluator};
      end
    end
  endgenerate

  wire unused = |{ready, valid, tags};
endmodule
