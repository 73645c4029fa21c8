// Internal. The datapath of reformulated inversionless Berlekamp-Massey (Sarwate and Shanbhag),
// folded. With delta = d[0], a step does this for every cell i, UNITS cells a clock:
//   d[i] = gamma * d[i+1] + delta * b[i]        b[i] = swap ? d[i+1] : b[i]
// d and b are rings that turn once a step. The new d[0] is made first, so it is ready in time.
// A forced step takes gamma and delta from outside. After it, b is a copy of d.
module gfec_bm_array #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer UNITS = 2,
    parameter integer FOLD = 12,  // clocks a step
    parameter integer LOAD_B = 0  // 0: b starts as a copy of d, which costs less
) (
    input  wire                    clk,
    input  wire                    rst,
    input  wire                    running,      // low: load, unless the result is being held
    input  wire                    moving,       // low: hold the result
    input  wire                    turn,         // a step starts on the next clock
    input  wire                    turn_next,
    input  wire [UNITS*FOLD*M-1:0] load_d,
    input  wire [UNITS*FOLD*M-1:0] load_b,
    input  wire [           M-1:0] load_gamma,   // 0 stands for 1
    input  wire                    swap,
    input  wire                    forced,
    input  wire                    force_next,
    input  wire [           M-1:0] force_gamma,
    input  wire [           M-1:0] force_delta,
    output reg                     discrepancy,  // delta is not zero
    output wire [UNITS*FOLD*M-1:0] cells         // d, between steps
);
  `include "field/gfec_gf.vh"

  localparam integer WORD = UNITS * M;
  localparam integer RING = FOLD * WORD;
  localparam [M*M-1:0] IDENTITY = gf_matrix(1);

  reg [RING-1:0] d, b;
  reg [M*M-1:0] gamma, delta;  // as matrices, which all units share
  reg [M-1:0] beyond;  // d[UNITS], or zero where the ring wraps: no gate before the multiplier

  wire [WORD+M-1:0] window = {beyond, d[WORD-1:0]};
  wire [WORD-1:0] d_above = window[M+:WORD];
  reg [WORD-1:0] new_d;

  integer u;
  always @*
    for (u = 0; u < UNITS; u = u + 1)
      new_d[u*M+:M] = gf_apply(gamma, d_above[u*M+:M]) ^ gf_apply(delta, b[u*M+:M]);

  wire [RING+WORD-1:0] d_fed = {new_d, d};
  wire [RING+WORD-1:0] b_fed = {swap ? d_above : b[WORD-1:0], b};
  wire [RING-1:0] next_d = running ? d_fed[WORD+:RING] : load_d;

  // The copy into b is made as the words reach the units, so the rest of b is a bare delay line.
  reg copied;
  wire copying = LOAD_B == 0 && (turn ? !running || forced : copied);

  // With several clocks a step, swap is known early, and gamma's enable can be a flip-flop.
  reg renew_early;
  wire renew_gamma = FOLD > 1 ? renew_early : turn && (swap || !running);
  wire [M*M-1:0] first_gamma = gf_matrix(load_gamma) | (load_gamma == 0 ? IDENTITY : 0);

  always @(posedge clk) begin
    if (moving) d <= next_d;
    b <= LOAD_B != 0 && !running ? load_b : b_fed[WORD+:RING];
    if (copying) b[WORD-1:0] <= next_d[WORD-1:0];
    copied <= copying;
    beyond <= FOLD == 1 || turn_next ? 0 : next_d[WORD%RING+:M];
    renew_early <= rst || turn_next && (swap || !running);
    if (turn) begin
      delta <= gf_matrix(force_next ? force_delta : next_d[M-1:0]);
      discrepancy <= next_d[M-1:0] != 0;
    end
    if (turn && force_next) gamma <= gf_matrix(force_gamma);
    else if (renew_gamma) gamma <= running ? delta : first_gamma;
  end

  // delta is d[0], so that cell needs no register of its own.
  assign cells = {d[RING-1:M], gf_of_matrix(delta)};

  wire unused = |{window[M-1:0], d_fed[WORD-1:0], b_fed[WORD-1:0]};
endmodule
