// Chien search and Forney's formula: the error value of every symbol of a block, LANES a clock,
// and then the verdict. The outputs have no back-pressure. See docs/rs-stages.md.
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
  `include "gfec_sizes.vh"
  `include "field/gfec_gf.vh"
  `include "rs/gfec_rs_rules.vh"
  `include "rs/gfec_rs_erasure_rules.vh"
  `include "rs/gfec_rs_plan.vh"

  // Absurd sizes could keep a tool busy long before it reports the broken rule.
  localparam SIZES_OK = rs_sizes_ok(M, N, K, LANES);
  localparam integer PARITY = SIZES_OK ? N - K : 1;
  localparam integer SAFE_LANES = SIZES_OK ? LANES : 1;
  localparam integer MAX_DEGREE = rs_max_degree(PARITY, ERASURES);
  localparam integer DEGREE_BITS = bits_for(MAX_DEGREE);
  localparam integer INDEX_BITS = beat_index_bits(N, SAFE_LANES);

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

  localparam [M-1:0] BETA = gf_pow(ALPHA[M-1:0], PRIM);
  localparam integer START_BEAT = CUT_THROUGH != 0 ? (N - 1) / SAFE_LANES : 0;
  localparam integer EVENS = MAX_DEGREE / 2 + 1;
  localparam integer ODDS = (MAX_DEGREE + 1) / 2;
  // A power of z that is common to all sums cancels. This one keeps the locator's constants sparse.
  localparam integer SHIFT = -(MAX_DEGREE / 2);

  wire stepping;
  wire [LANES-1:0] searched, roots, changes;

  gfec_chien_control #(
      .LANES(SAFE_LANES), .INDEX_BITS(INDEX_BITS), .DEGREE_BITS(DEGREE_BITS),
      .CUT_THROUGH(CUT_THROUGH), .TO_ROOTS(inverse_latency(M))
  ) control (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_degree(s_degree),
      .s_failed(s_failed), .s_last_index(s_last_index), .s_last_keep(s_last_keep),
      .stepping(stepping), .searched(searched), .roots(roots), .changes(changes),
      .m_valid(m_valid), .m_last(m_last), .m_verdict(m_verdict), .m_failed(m_failed),
      .m_corrected(m_corrected));

  wire [EVENS*M-1:0] even_terms;
  wire [ODDS*M-1:0] odd_terms;
  wire [LANES*M-1:0] even, odd, evaluator;

  gfec_chien_terms #(
      .M(M), .POLY(POLY), .BETA(BETA), .LANES(SAFE_LANES), .START_BEAT(START_BEAT),
      .COUNT(EVENS), .FIRST(SHIFT), .STRIDE(2)
  ) even_sum (.clk(clk), .stepping(stepping), .c(even_terms), .sums(even));
  gfec_chien_terms #(
      .M(M), .POLY(POLY), .BETA(BETA), .LANES(SAFE_LANES), .START_BEAT(START_BEAT),
      .COUNT(ODDS), .FIRST(SHIFT + 1), .STRIDE(2)
  ) odd_sum (.clk(clk), .stepping(stepping), .c(odd_terms), .sums(odd));
  // The solver's evaluator is the part of locator * S above x^(N-K); Forney adds z^FCR.
  gfec_chien_terms #(
      .M(M), .POLY(POLY), .BETA(BETA), .LANES(SAFE_LANES), .START_BEAT(START_BEAT),
      .COUNT(MAX_DEGREE), .FIRST(SHIFT + PARITY + FCR), .STRIDE(1)
  ) evaluator_sum (.clk(clk), .stepping(stepping), .c(s_evaluator), .sums(evaluator));

  genvar i;
  generate
    if (CUT_THROUGH != 0 && CUT_THROUGH != 1) begin : g_bad_cut_through
      gfec_error_CUT_THROUGH_must_be_0_or_1 stop ();
    end
    for (i = 0; i <= MAX_DEGREE; i = i + 1) begin : g_term
      if (i % 2 == 0) begin : g_even
        assign even_terms[i/2*M+:M] = s_locator[i*M+:M];
      end else begin : g_odd
        assign odd_terms[i/2*M+:M] = s_locator[i*M+:M];
      end
    end
    for (i = 0; i < SAFE_LANES; i = i + 1) begin : g_lane
      gfec_rs_forney #(.M(M), .POLY(POLY), .ALPHA(ALPHA), .ERASURES(ERASURES)) forney (
          .clk(clk), .searched(searched[i]),
          .even(even[i*M+:M]), .odd(odd[i*M+:M]), .evaluator(evaluator[i*M+:M]),
          .root(roots[i]), .changes(changes[i]), .error(m_errors[i*M+:M]));
    end
  endgenerate
endmodule
