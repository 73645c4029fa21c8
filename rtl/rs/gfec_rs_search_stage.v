// Internal. Chien's search and Forney's formula, for WAYS codewords of LANES symbols a clock.
// With SHARED, m_errors is not a stream of beats: gfec_rs_shared_forney explains it.
// verilator lint_off TIMESCALEMOD
module gfec_rs_search_stage #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer PARITY = 16,
    parameter integer FCR = 0,
    parameter integer PRIM = 1,
    parameter integer LANES = 1,
    parameter integer WAYS = 1,
    parameter integer BEATS = 255,
    parameter integer ERASURES = 0,
    parameter integer CUT_THROUGH = 0,
    parameter integer ANY_LENGTH = 0,  // 1: with CUT_THROUGH too
    parameter integer ORIGIN = 0,  // this and PIPELINED are as for gfec_chien_terms
    parameter integer PIPELINED = 0,
    parameter integer SHARED = 0,
    parameter integer SPACING = 1,  // this and VERDICT_LAG are as for gfec_chien_control
    parameter integer VERDICT_LAG = 2,
    parameter integer DEGREE = 8,
    parameter integer DEGREE_BITS = 4,
    parameter integer COUNT_BITS = DEGREE_BITS,
    parameter integer INDEX_BITS = 8
) (
    input  wire                         clk,
    input  wire                         rst,
    input  wire                         s_valid,
    output wire                         s_ready,
    input  wire [WAYS*(DEGREE+1)*M-1:0] s_locator,
    input  wire [    WAYS*DEGREE*M-1:0] s_evaluator,  // with SHARED, the first syndromes
    input  wire [ WAYS*DEGREE_BITS-1:0] s_degree,
    input  wire [             WAYS-1:0] s_failed,
    input  wire [       INDEX_BITS-1:0] s_last_index,
    input  wire [       WAYS*LANES-1:0] s_last_keep,
    output wire                         walk_valid,
    output wire                         walk_last,
    output wire [       INDEX_BITS-1:0] walk_beats_left,
    output wire                         m_valid,
    output wire                         m_last,
    output wire [     WAYS*LANES*M-1:0] m_errors,
    output wire [       WAYS*LANES-1:0] m_wrong,      // this and the patches are for SHARED
    output wire [             WAYS-1:0] m_patch_valid,
    output wire [  WAYS*INDEX_BITS-1:0] m_patch_index,
    output wire                         m_patched,
    output wire                         m_verdict,
    output wire [             WAYS-1:0] m_failed,
    output wire [       COUNT_BITS-1:0] m_corrected
);
  `include "gfec_sizes.vh"
  `include "field/gfec_gf.vh"
  `include "rs/gfec_rs_plan.vh"

  wire [WAYS*LANES-1:0] searched, roots, changes;
  wire [WAYS-1:0] rested, patched;
  wire stepping, walk_ready;

  // The ways move in step, so the first speaks for all.
  assign s_ready = SHARED != 0 ? rested[0] : walk_ready;
  assign m_patched = patched[0];

  gfec_chien_control #(
      .LANES(LANES), .WAYS(WAYS), .INDEX_BITS(INDEX_BITS), .DEGREE_BITS(DEGREE_BITS),
      .COUNT_BITS(COUNT_BITS), .ERASURES(ERASURES), .CUT_THROUGH(CUT_THROUGH),
      .TO_ROOTS(rs_to_roots(inverse_latency(M), PIPELINED, SHARED)), .SPACING(SPACING),
      .VERDICT_LAG(VERDICT_LAG), .ALL_BEATS(ANY_LENGTH * CUT_THROUGH * BEATS)
  ) control (
      .clk(clk), .rst(rst), .s_valid(s_valid && rested[0]), .s_ready(walk_ready),
      .s_degree(s_degree), .s_failed(s_failed),
      .s_last_index(s_last_index), .s_last_keep(s_last_keep),
      .walk_valid(walk_valid), .walk_last(walk_last), .walk_beats_left(walk_beats_left),
      .stepping(stepping), .searched(searched), .roots(roots), .changes(changes),
      .m_valid(m_valid), .m_last(m_last),
      .m_verdict(m_verdict), .m_failed(m_failed), .m_corrected(m_corrected));

  genvar w;
  generate
    for (w = 0; w < WAYS; w = w + 1) begin : g_way
      wire [(DEGREE+1)*M-1:0] locator = s_locator[w*(DEGREE+1)*M+:(DEGREE+1)*M];
      wire [DEGREE*M-1:0] evaluator = s_evaluator[w*DEGREE*M+:DEGREE*M];

      if (SHARED != 0) begin : g_shared
        gfec_locator_roots #(
            .M(M), .POLY(POLY), .BETA(gf_pow(ALPHA[M-1:0], PRIM)), .DEGREE(DEGREE), .LANES(LANES),
            .ORIGIN(ORIGIN)
        ) chien (
            .clk(clk), .stepping(stepping), .locator(locator), .searched(searched[w*LANES+:LANES]),
            .roots(roots[w*LANES+:LANES]), .errors(m_wrong[w*LANES+:LANES]));
        gfec_rs_shared_forney #(
            .M(M), .POLY(POLY), .ALPHA(ALPHA), .FCR(FCR), .PRIM(PRIM), .DEGREE(DEGREE),
            .LANES(LANES), .BEATS(BEATS), .ORIGIN(ORIGIN), .INDEX_BITS(INDEX_BITS)
        ) forney (
            .clk(clk), .rst(rst), .ready(rested[w]), .start(s_valid),
            .locator(locator[DEGREE*M-1:0]), .syndromes(evaluator),
            .early_roots(roots[w*LANES+:LANES]), .s_valid(m_valid), .s_last(m_last),
            .s_roots(m_wrong[w*LANES+:LANES]), .m_valid(m_patch_valid[w]),
            .m_index(m_patch_index[w*INDEX_BITS+:INDEX_BITS]),
            .m_errors(m_errors[w*LANES*M+:LANES*M]), .m_done(patched[w]));
        assign changes[w*LANES+:LANES] = roots[w*LANES+:LANES];
      end else begin : g_each_lane
        gfec_rs_roots #(
            .M(M), .POLY(POLY), .ALPHA(ALPHA), .PARITY(PARITY), .FCR(FCR), .PRIM(PRIM),
            .LANES(LANES), .ERASURES(ERASURES), .MAX_DEGREE(DEGREE),
            .START_BEAT(CUT_THROUGH != 0 ? BEATS - 1 : 0), .ORIGIN(ORIGIN), .PIPELINED(PIPELINED)
        ) chien (
            .clk(clk), .stepping(stepping), .locator(locator), .evaluator(evaluator),
            .searched(searched[w*LANES+:LANES]), .roots(roots[w*LANES+:LANES]),
            .changes(changes[w*LANES+:LANES]), .errors(m_errors[w*LANES*M+:LANES*M]));
        assign {rested[w], patched[w], m_patch_valid[w]} = 3'b100;
        assign {m_wrong[w*LANES+:LANES], m_patch_index[w*INDEX_BITS+:INDEX_BITS]} = 0;
      end
    end
  endgenerate

  wire unused = |{rested, patched, PARITY};
endmodule
