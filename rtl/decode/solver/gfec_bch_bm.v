// Internal. One binary Berlekamp-Massey solver. Every second discrepancy of a binary code is zero,
// so T steps do, on the even terms of locator(x) * (S(x) + x^(2*EVEN_AT) + x^(2*ODD_AT-1)).
// Those terms are the discrepancies to come, then the locator's even terms, then its odd ones.
// gfec_bm_array explains the algorithm. A step here stands for two of the textbook's, so after j
// steps its test 2L <= r reads L <= j, and slack is j - L.
// With TAKES_RATE, the steps after the first s_rate are idle.
// verilator lint_off TIMESCALEMOD
module gfec_bch_bm #(
    parameter integer M = 13,
    parameter integer POLY = 'h201b,
    parameter integer T = 8,
    parameter integer UNITS = 1,
    parameter integer FOLD = 17,
    parameter integer MAY_STALL = 1,  // 0: m_ready is high whenever m_valid is
    parameter integer TAG_BITS = 1,
    parameter integer TAKES_RATE = 0
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire                   s_valid,
    output wire                   s_ready,
    input  wire [        T*M-1:0] s_odd_syndromes,   // S1, S3, ...
    input  wire [        T*M-1:0] s_even_syndromes,  // S2, S4, ..., with 0 for S(2T)
    input  wire [$clog2(T+1)-1:0] s_rate,
    input  wire [   TAG_BITS-1:0] s_tag,
    output wire                   m_valid,
    input  wire                   m_ready,
    output wire [    (T+1)*M-1:0] m_locator,
    output wire [$clog2(T+1)-1:0] m_degree,
    output wire                   m_failed,
    output reg  [   TAG_BITS-1:0] m_tag
);
  localparam integer STEPS = T;
  localparam integer RING = UNITS * FOLD * M;
  localparam integer EVEN_AT = T + T / 2;
  localparam integer ODD_AT = EVEN_AT + T / 2 + 1;
  localparam integer DEGREE_BITS = $clog2(T + 1);

  wire running, moving, advance, closing, advance_next;
  gfec_bm_sequencer #(.STEPS(STEPS), .FOLD(FOLD)) sequencer (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready),
      .m_valid(m_valid), .m_ready(m_ready),
      .running(running), .moving(moving), .advance(advance), .closing(closing),
      .advance_next(advance_next));

  // The locator starts as 1 and the correction as x.
  reg [RING-1:0] load_d, load_b;
  always @* begin
    load_d = 0;
    load_d[T*M-1:0] = s_odd_syndromes;
    load_d[EVEN_AT*M] = 1'b1;
    load_b = 0;
    load_b[T*M-1:0] = s_even_syndromes;
    load_b[(ODD_AT-1)*M] = 1'b1;
  end

  reg [DEGREE_BITS:0] slack;  // steps done, less the locator's length
  wire discrepant;
  wire overdrawn = slack[DEGREE_BITS];
  wire swap = discrepant && !overdrawn;
  wire [DEGREE_BITS:0] next_slack = (swap ? ~slack : slack) + 1'b1;  // a swap makes L 2j + 1 - L

  // The array keeps d[0] as its discrepancy, and for T = 1 that ends as a term of the locator.
  reg [DEGREE_BITS-1:0] counted;
  reg idle;
  wire [DEGREE_BITS-1:0] steps_left = running ? counted : s_rate;
  wire idle_next = TAKES_RATE != 0 && (running ? T > 1 && (idle || counted == 0) : s_rate == 0);
  wire has_failed = idle && overdrawn;  // and no idle step may make up for that

  wire [RING-1:0] cells;
  gfec_bm_array #(.M(M), .POLY(POLY), .UNITS(UNITS), .FOLD(FOLD), .LOAD_B(1)) array (
      .clk(clk), .rst(rst), .running(running), .moving(moving || MAY_STALL == 0), .advance(advance),
      .advance_next(advance_next),
      .closing(closing), .load_d(load_d), .load_b(load_b), .load_gamma({M{1'b0}}), .swap(swap),
      .erasure_step(1'b0), .erasure_next(1'b0), .idle_next(idle_next),
      .erasure_gamma({M{1'b0}}), .erasure_delta({M{1'b0}}),
      .discrepant(discrepant), .cells(cells));

  always @(posedge clk) begin
    if (s_ready) m_tag <= s_tag;
    if (advance && !(running && has_failed)) slack <= running ? next_slack : 0;
    if (advance) {idle, counted} <= {idle_next, steps_left - 1'b1};
  end

  genvar i;
  generate
    for (i = 0; i <= T; i = i + 1) begin : g_term
      localparam integer LOADED_AT = i % 2 == 0 ? EVEN_AT : ODD_AT;  // each step moved it down
      assign m_locator[i*M+:M] = cells[(LOADED_AT-T+i/2)*M+:M];
    end
  endgenerate

  assign m_degree = T[DEGREE_BITS-1:0] - slack[DEGREE_BITS-1:0];
  assign m_failed = overdrawn;

  wire unused = |cells;
endmodule
