// Internal. The datapath of reformulated inversionless Berlekamp-Massey (Sarwate and Shanbhag),
// folded. With delta = d[0], a step does this for every cell i, UNITS cells a clock:
//   d[i] = gamma * d[i+1] + delta * b[i]        b[i] = swap ? d[i+1] : b[i]
// d and b are rings that turn once a step. The new d[0] is made first, so it is ready in time.
// A forced step takes gamma and delta from outside and sets b to the new d.
module gfec_bm_array #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer UNITS = 2,
    parameter integer FOLD = 12  // clocks a step
) (
    input  wire                    clk,
    input  wire                    load,
    input  wire                    hold,
    input  wire                    turn,          // a step starts on the next clock
    input  wire                    closing,       // the next clock is a step's last
    input  wire [UNITS*FOLD*M-1:0] load_d,
    input  wire [UNITS*FOLD*M-1:0] load_b,
    input  wire [           M-1:0] load_gamma,    // 0 stands for 1
    input  wire                    swap,
    input  wire                    forced,
    input  wire                    force_next,
    input  wire [           M-1:0] force_gamma,
    input  wire [           M-1:0] force_delta,
    output reg                     discrepancy,   // delta is not zero
    output wire [UNITS*FOLD*M-1:0] cells          // d, between steps
);
  `include "field/gfec_gf.vh"

  localparam integer WORD = UNITS * M;
  localparam integer RING = FOLD * WORD;
  localparam [M*M-1:0] IDENTITY = gf_matrix(1);

  reg [RING-1:0] d, b;
  reg [M*M-1:0] gamma, delta;  // as matrices, which all units share
  reg [M-1:0] beyond;  // d[UNITS], or zero where the ring wraps; this keeps a gate off the multiplier

  wire [WORD+M-1:0] window = {beyond, d[WORD-1:0]};
  wire [WORD-1:0] d_above = window[M+:WORD];
  wire [WORD-1:0] new_d;

  genvar u;
  generate
    for (u = 0; u < UNITS; u = u + 1) begin : g_unit
      wire [M-1:0] scaled, correction;
      gfec_gf_multiply #(.M(M)) scale (.a_matrix(gamma), .b(d_above[u*M+:M]), .y(scaled));
      gfec_gf_multiply #(.M(M)) correct (.a_matrix(delta), .b(b[u*M+:M]), .y(correction));
      assign new_d[u*M+:M] = scaled ^ correction;
    end
  endgenerate

  wire [WORD-1:0] new_b = forced ? new_d : swap ? d_above : b[WORD-1:0];
  wire [RING+WORD-1:0] d_fed = {new_d, d};
  wire [RING+WORD-1:0] b_fed = {new_b, b};
  wire [RING-1:0] next_d = load ? load_d : d_fed[WORD+:RING];
  wire [M*M-1:0] first_gamma = gf_matrix(load_gamma) | (load_gamma == 0 ? IDENTITY : 0);

  always @(posedge clk) begin
    if (!hold) begin
      d <= next_d;
      b <= load ? load_b : b_fed[WORD+:RING];
    end
    beyond <= FOLD == 1 || closing ? 0 : next_d[WORD%RING+:M];
    if (turn) begin
      delta <= gf_matrix(force_next ? force_delta : next_d[M-1:0]);
      discrepancy <= next_d[M-1:0] != 0;
      if (force_next) gamma <= gf_matrix(force_gamma);
      else if (load || swap) gamma <= load ? first_gamma : delta;
    end
  end

  // delta is d[0], so that cell needs no register of its own.
  assign cells = {d[RING-1:M], gf_of_matrix(delta)};

  wire unused = |{window[M-1:0], d_fed[WORD-1:0], b_fed[WORD-1:0]};
endmodule
