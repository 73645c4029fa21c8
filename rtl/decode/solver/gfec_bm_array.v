// Internal. The datapath of reformulated inversionless Berlekamp-Massey (RiBM), folded. It is from
// Sarwate and Shanbhag, "High-speed architectures for Reed-Solomon decoders", IEEE Transactions on
// VLSI Systems 9(5), 2001. Step r of the textbook's inversionless algorithm is
//
//   delta  = term r of Lambda(x) * S(x)               the discrepancy
//   Lambda = gamma * Lambda + delta * x * B           the locator
//   B      = swap ? the old Lambda : x * B            the correction
//   gamma  = swap ? delta : gamma                     where swap is delta != 0 && 2L <= r
//
// RiBM keeps the products with S in place of Lambda and B: d[i] is term r+i of Lambda * S, and b[i]
// that of B * S (the paper's delta_i and theta_i). The discrepancy is then d[0], with no sum to
// wait for, and a step does the same to every cell i:
//
//   d[i] = gamma * d[i+1] + delta * b[i]              b[i] = swap ? d[i+1] : b[i]
//
// The parent keeps the length L and decides on swap. An erasure step multiplies Lambda by
// erasure_gamma + erasure_delta * x; for that, b is a copy of d before it, and after it.
// An idle step takes its discrepancy for zero, so it only drops a syndrome.
//
// If the parent puts the locator right above the last discrepancy, it names that cell as GAP. One
// cell of b is then zeroed in each step, lower each time, so that the two parts stay apart.
//
// d and b are rings that rotate once a step, through UNITS units. The new d[0] is made first, so it
// is ready in time. A load and a step that swaps, with UNITS = 1 and FOLD = 4; ' marks a new value:
//
//   clock         0   1   2   3   4   5
//   running       ____####################
//   advance_next  ____________####________
//   advance       ####____________####____
//   renew_early   ####____________####____
//   d[1]              d1  d2  d3  0   d1'
//   coming                        d0'
//   b[0]              b0  b1  b2  b3  d1
//   new_d             d0' d1' d2' d3'
//   delta             d0  d0  d0  d0  d0'
//   gamma             g   g   g   g   d0
// verilator lint_off TIMESCALEMOD
module gfec_bm_array #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer UNITS = 2,
    parameter integer FOLD = 12,  // clocks a step
    parameter integer LOAD_B = 0,  // 0: b starts as a copy of d, which costs less
    parameter integer GAP = -1,
    parameter integer B_IN_MEMORY = 0  // needs FOLD above 2, and LOAD_B = 0
) (
    input  wire                    clk,
    input  wire                    rst,
    input  wire                    running,       // low: load, unless the result is being held
    input  wire                    moving,        // low: hold the result
    input  wire                    advance,          // a step starts on the next clock
    input  wire                    advance_next,
    input  wire                    closing,       // advance_next, within a step
    input  wire [UNITS*FOLD*M-1:0] load_d,
    input  wire [UNITS*FOLD*M-1:0] load_b,
    input  wire [           M-1:0] load_gamma,    // 0 stands for 1
    input  wire                    swap,          // steady for a whole step
    input  wire                    erasure_step,  // this step takes in an erasure
    input  wire                    erasure_next,  // the next one does, with these factors
    input  wire [           M-1:0] erasure_gamma,
    input  wire [           M-1:0] erasure_delta,
    input  wire                    idle_next,
    output wire                    discrepant,    // the discrepancy is not zero
    output wire [UNITS*FOLD*M-1:0] cells          // d, between steps
);
  `include "field/gfec_gf.vh"

  localparam integer WORD = UNITS * M;
  localparam integer RING = FOLD * WORD;
  localparam [M*M-1:0] IDENTITY = gf_matrix(1);
  localparam integer BEYOND = WORD % RING;  // the place of cell UNITS
  localparam [UNITS*FOLD-1:0] LOWEST_CELL = 1;

  reg [RING-1:0] d, b;
  reg [M*M-1:0] gamma, delta;  // as matrices, which all units share

  // The units work on the lowest word of each ring, and their results go in at the top. Where the
  // ring wraps, the top cell must see a zero above it. So the new d[0] steps aside, into `coming`.
  wire [WORD+M-1:0] window = {FOLD > 1 ? d[BEYOND+:M] : {M{1'b0}}, d[WORD-1:0]};
  wire [WORD-1:0] d_above = window[M+:WORD];
  reg [WORD-1:0] new_d;
  reg [M-1:0] coming;

  integer u;
  always @*
    for (u = 0; u < UNITS; u = u + 1)
      new_d[u*M+:M] = gf_apply(gamma, d_above[u*M+:M]) ^ gf_apply(delta, b[u*M+:M]);

  wire [RING+WORD-1:0] d_fed = {new_d, d};
  wire [RING+WORD-1:0] b_fed = {swap ? d_above : b[WORD-1:0], b};
  wire [RING-1:0] next_d = running ? d_fed[WORD+:RING] : load_d;
  wire [RING-1:0] next_b = LOAD_B != 0 && !running ? load_b : b_fed[WORD+:RING];
  wire [M-1:0] next_discrepancy = FOLD > 1 && running ? coming : next_d[M-1:0];

  // The copy into b is made as the words reach the units, so the rest of b is a bare delay line.
  reg copied;
  wire copy_begins = !running || erasure_step;
  wire copying = LOAD_B == 0 && (advance || FOLD == 1 ? copy_begins : copied);
  wire [WORD-1:0] returning_b;

  generate
    if (B_IN_MEMORY != 0) begin : g_memory
      gfec_memory_delay #(.WIDTH(WORD), .CLOCKS(FOLD - 1)) rest_of_b (
          .clk(clk), .rst(rst), .enable(1'b1), .d(b_fed[RING+:WORD]), .q(returning_b));
    end else begin : g_registers
      assign returning_b = next_b[WORD-1:0];
    end
  endgenerate

  // The gap is marked by a one, in a ring that moves as d does.
  reg [UNITS*FOLD-1:0] gap;
  wire [UNITS:0] gap_window = {!advance && gap[BEYOND/M], gap[UNITS-1:0]};
  wire [UNITS*(FOLD+1)-1:0] gap_fed = {gap_window[UNITS:1], gap};
  wire [UNITS*FOLD-1:0] next_gap = running ? gap_fed[UNITS+:UNITS*FOLD] : LOWEST_CELL << GAP;

  integer g;
  always @(posedge clk) begin
    if (moving) begin
      d <= next_d;
      if (closing) d[BEYOND+:M] <= 0;
    end
    coming <= d_fed[WORD+BEYOND+:M];
    b <= next_b;
    b[WORD-1:0] <= copying ? next_d[WORD-1:0] : returning_b;
    if (advance && erasure_step) b[M-1:0] <= next_discrepancy;
    for (g = 0; g < UNITS && GAP >= 0; g = g + 1) if (next_gap[g]) b[g*M+:M] <= 0;
    {copied, gap} <= {copying, next_gap};
  end

  // With several clocks a step, swap is known early, and gamma's enable can be a flip-flop.
  reg renew_early;
  wire gamma_changes = swap || !running;
  wire renew_gamma = FOLD > 1 ? renew_early : gamma_changes;
  wire [M*M-1:0] first_gamma = gf_matrix(load_gamma) | (load_gamma == 0 ? IDENTITY : 0);

  // With one clock a step, the test for zero ends the longest path, so its last gate comes later.
  localparam integer FLAGS = FOLD > 1 ? 1 : (M + 3) / 4;
  reg [FLAGS-1:0] nonzero, next_nonzero;
  assign discrepant = |nonzero;

  integer f;
  always @* begin
    next_nonzero = 0;
    for (f = 0; f < M; f = f + 1)
      next_nonzero[f%FLAGS] = next_nonzero[f%FLAGS] || next_discrepancy[f];
  end

  always @(posedge clk) begin
    renew_early <= rst || advance_next && gamma_changes;
    if (advance) begin
      delta <= gf_matrix(erasure_next ? erasure_delta : next_discrepancy);
      nonzero <= next_nonzero;
      if (idle_next) {delta, nonzero} <= 0;
    end
    if (advance && erasure_next) gamma <= gf_matrix(erasure_gamma);
    else if (renew_gamma) gamma <= running ? delta : first_gamma;
  end

  // delta is d[0], so that cell needs no register of its own.
  assign cells = {d[RING-1:M], gf_of_matrix(delta)};

  wire unused = |{window[M-1:0], d_fed[WORD-1:0], b_fed[WORD-1:0], gap_window[0],
                  gap_fed[UNITS-1:0]};
endmodule
