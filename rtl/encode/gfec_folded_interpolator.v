// Internal. A Reed-Solomon encoder's parity without an LFSR, for messages of exactly K symbols and
// an even number of roots that is at most LANES. It makes AT_ONCE symbols a clock, and has only
// constant multipliers. The parity stands from engine_clocks() after the message's last beat.
//
// The parity p has the message's values at the roots r[i] of the generator g. By partial fractions,
//
//   p(x) / g(x) = sum of c[i] / (x + r[i])         where c[i] = p(r[i]) / g'(r[i])
//               = sum of u[k] * x^(-k-1)           where u[k] = sum of c[i] * r[i]^k
//
// So registers that step as in a Chien search give the u[k], and a filter with the taps of g turns
// those into p, highest power first:
//
//   data -> Horner (3 clocks) -> terms (1) -> sums (2) -> filter -> collect (a round each) -> hold
// verilator lint_off TIMESCALEMOD
module gfec_folded_interpolator #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer LANES = 16,
    parameter integer K = 30,
    parameter integer PARITY = 2,
    parameter [M-1:0] FIRST_ROOT = 1,
    parameter [M-1:0] BETA = 2,
    parameter [PARITY*M-1:0] GENERATOR = 1,  // highest power in the lowest bits, less the leading 1
    parameter integer AT_ONCE = 1
) (
    input  wire               clk,
    input  wire               rst,
    input  wire               enable,  // low: nothing moves
    input  wire               step,    // a beat of the message comes
    input  wire               last,
    input  wire [LANES*M-1:0] data,    // zero after the message
    output wire [LANES*M-1:0] parity   // from the lane after the message's last, wrapping round
);
  `include "prim/gfec_sizes.vh"
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_sizes.vh"

  localparam integer ROUNDS = div_up(PARITY, AT_ONCE);
  localparam integer ROUND_BITS = AT_ONCE * M;
  localparam integer SLICES = slices_for(PARITY * M);
  localparam integer ORIGIN = LANES / 2;  // where the paired sums need no scaling
  localparam integer EMPTY_LANES = div_up(K, LANES) * LANES - K;
  // The terms stand for the middle k of a round, which keeps the constants of the others sparse.
  localparam integer MIDDLE = (AT_ONCE - 1) / 2;

  // What turns the message's value at a root into the first round's term.
  function [M-1:0] weight_at(input [M-1:0] root);
    integer j;
    reg [M-1:0] value, slope;
    begin
      value = 1;
      slope = 0;
      for (j = 0; j < PARITY; j = j + 1) begin
        slope = gf_mul(slope, root) ^ value;
        value = gf_mul(value, root) ^ GENERATOR[j*M+:M];
      end
      weight_at = gf_mul(gf_pow(root, PARITY + ORIGIN - EMPTY_LANES + MIDDLE), gf_pow(slope, -1));
    end
  endfunction

  // ended[i]: the message's last beat came i clocks ago. What is left in it at a reset is followed
  // by a real one before any parity is used.
  reg [ROUNDS+6:1] ended;
  reg first;

  always @(posedge clk) begin
    if (rst || step) first <= rst || last;
    if (enable) ended <= {ended[ROUNDS+5:1], step && last};
  end

  wire [PARITY*M-1:0] values, started, stepped;
  reg [PARITY*M-1:0] terms;

  gfec_gf_horner #(
      .M(M), .POLY(POLY), .LANES(LANES), .COUNT(PARITY), .ORIGIN(ORIGIN), .CLOCKS(2),
      .FIRST_ROOT(FIRST_ROOT), .RATIO(BETA)
  ) horner (
      .clk(clk), .enable(enable), .step(step), .first(first), .closing(enable), .data(data),
      .sums(values));

  wire [SLICES*ROUND_BITS-1:0] parts;
  wire [ROUND_BITS-1:0] sums, made, unused_carried;
  reg [ROUND_BITS-1:0] series;

  genvar i;
  generate
    for (i = 0; i < PARITY; i = i + 1) begin : g_root
      localparam [M-1:0] ROOT = gf_mul(FIRST_ROOT, gf_pow(BETA, i));
      gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(weight_at(ROOT)))
          start (.x(values[i*M+:M]), .y(started[i*M+:M]));
      gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(gf_pow(ROOT, AT_ONCE)))
          advance (.x(terms[i*M+:M]), .y(stepped[i*M+:M]));
    end
    for (i = 0; i < AT_ONCE; i = i + 1) begin : g_sum
      gfec_gf_evaluate #(
          .M(M), .POLY(POLY), .COUNT(PARITY), .SLICES(SLICES), .POINT(gf_pow(BETA, i - MIDDLE)),
          .SCALE(gf_pow(FIRST_ROOT, i - MIDDLE))
      ) sum (.x(terms), .y(parts[i*SLICES*M+:SLICES*M]));
    end
  endgenerate

  gfec_slice_sum #(.M(M), .COUNT(AT_ONCE), .SLICES(SLICES))
      total (.clk(clk), .enable(enable), .parts(parts), .sums(sums));
  gfec_gf_filter #(
      .M(M), .POLY(POLY), .LANES(AT_ONCE), .DEGREE(PARITY - 1), .FACTOR(GENERATOR[(PARITY-1)*M-1:0])
  ) filter (
      .clk(clk), .step(enable), .clear(ended[5]), .x(series), .carried(unused_carried),
      .product(made));

  reg [ROUNDS*ROUND_BITS-1:0] collected;
  reg [PARITY*M-1:0] held;
  wire [(ROUNDS+1)*ROUND_BITS-1:0] line = {made, collected};

  always @(posedge clk)
    if (enable) begin
      terms <= ended[3] ? started : stepped;
      series <= sums;
      collected <= line[ROUND_BITS+:ROUNDS*ROUND_BITS];
      if (ended[ROUNDS+6]) held <= collected[PARITY*M-1:0];
    end

  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign parity[(K+i)%LANES*M+:M] = i < PARITY ? held[i%PARITY*M+:M] : 0;
    end
  endgenerate

  wire unused = |line;
endmodule
