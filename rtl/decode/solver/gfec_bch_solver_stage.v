// Internal. The solver stage of a BCH decoder: a key equation every BEATS clocks. Where a solver is
// slower than that, there are several, round-robin. gfec_solver.vh has the sizes and the latency.
// verilator lint_off TIMESCALEMOD
module gfec_bch_solver_stage #(
    parameter integer M = 13,
    parameter integer POLY = 'h201b,
    parameter integer T = 8,
    parameter integer BEATS = 4200,
    parameter integer TAKES_RATE = 0,  // 1: s_rate is the block's own t
    parameter integer SOLVER_DESIGN = 1,
    parameter integer SOLVER_CYCLES = 0,
    parameter integer MAY_STALL = 1,  // 0: m_ready is always high
    parameter integer TAG_BITS = 1
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire                   s_valid,
    output wire                   s_ready,
    input  wire [        T*M-1:0] s_syndromes,  // S1, S3, ...
    input  wire [$clog2(T+1)-1:0] s_rate,
    input  wire [   TAG_BITS-1:0] s_tag,
    output wire                   m_valid,
    input  wire                   m_ready,
    output wire [    (T+1)*M-1:0] m_locator,
    output wire [$clog2(T+1)-1:0] m_degree,
    output wire                   m_failed,
    output wire [   TAG_BITS-1:0] m_tag
);
  `include "prim/gfec_sizes.vh"
  `include "decode/solver/gfec_solver.vh"

  localparam integer CELLS = bch_cells(T);
  localparam integer FOLD = solver_fold(SOLVER_DESIGN, T, CELLS, BEATS, 1, SOLVER_CYCLES);
  localparam integer UNITS = div_up(CELLS, FOLD);
  localparam integer SOLVERS =
      div_up(solver_clocks(SOLVER_DESIGN, T, CELLS, BEATS, 1, SOLVER_CYCLES), BEATS);
  localparam integer LOCATOR_BITS = (T + 1) * M;
  localparam integer RESULT_BITS = TAG_BITS + 1 + $clog2(T + 1) + LOCATOR_BITS;

  wire [T*M-1:0] even_syndromes;
  wire [SOLVERS-1:0] job_valid, job_ready, result_valid, result_ready;
  wire [SOLVERS*RESULT_BITS-1:0] results;

  gfec_round_robin #(.WORKERS(SOLVERS), .WIDTH(RESULT_BITS)) round_robin (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready),
      .job_valid(job_valid), .job_ready(job_ready),
      .result_valid(result_valid), .result_ready(result_ready), .results(results),
      .m_valid(m_valid), .m_ready(m_ready), .m_result({m_tag, m_failed, m_degree, m_locator}));

  assign even_syndromes[(T-1)*M+:M] = 0;

  genvar i;
  generate
    if (SOLVER_CYCLES != 0 && SOLVER_CYCLES < T) begin : g_too_fast
      gfec_error_SOLVER_CYCLES_must_be_0_or_at_least_T stop ();
    end

    // S(2j) is the square of S(j), so each even syndrome is an odd one, squared a few times.
    for (i = 1; i < T; i = i + 1) begin : g_even
      localparam integer TWOS = 2 * i & -2 * i;
      gfec_gf_frobenius #(.M(M), .POLY(POLY), .SQUARINGS($clog2(TWOS)))
          square (.x(s_syndromes[i/TWOS*M+:M]), .y(even_syndromes[(i-1)*M+:M]));
    end

    for (i = 0; i < SOLVERS; i = i + 1) begin : g_solver
      localparam integer AT = i * RESULT_BITS;
      gfec_bch_bm #(
          .M(M), .POLY(POLY), .T(T), .UNITS(UNITS), .FOLD(FOLD), .MAY_STALL(MAY_STALL),
          .TAG_BITS(TAG_BITS), .TAKES_RATE(TAKES_RATE)
      ) bm (
          .clk(clk), .rst(rst), .s_valid(job_valid[i]), .s_ready(job_ready[i]),
          .s_odd_syndromes(s_syndromes), .s_even_syndromes(even_syndromes),
          .s_rate(s_rate), .s_tag(s_tag),
          .m_valid(result_valid[i]), .m_ready(result_ready[i] || MAY_STALL == 0),
          .m_locator(results[AT+:LOCATOR_BITS]), .m_degree(results[AT+LOCATOR_BITS+:$clog2(T+1)]),
          .m_failed(results[AT+RESULT_BITS-TAG_BITS-1]),
          .m_tag(results[AT+RESULT_BITS-1-:TAG_BITS]));
    end
  endgenerate
endmodule
