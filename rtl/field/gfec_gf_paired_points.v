// Internal. A polynomial's values at many points, in two clocks and with half the multipliers.
//
// With the middle point taken into the terms, the others come in pairs, z and 1/z. Count the terms
// from their middle too, so that f(z) is the sum of t[l] * z^l, and let w[l] be
// (z^l + z^-l) / (z + 1/z), which is the same for both. Then, summing over l > 0,
//
//   U = sum of w[l] * (t[l] + t[-l])          f(z)   = V + U / z
//   V = sum of w[l] * (t[l-1] + t[-l-1])      f(1/z) = V + U * z
//
// A real DFT saves the same half, by taking the bins k and -k together. The w[l] are the Chebyshev
// polynomials of the second kind in z + 1/z, and z^l = w[l+1] + w[l] / z gives both lines.
// Goertzel's algorithm ends with that identity (American Mathematical Monthly 65(1), 1958).
// verilator lint_off TIMESCALEMOD
module gfec_gf_paired_points #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer COUNT = 2,
    parameter integer FIRST = 0,
    parameter integer STRIDE = 1,
    parameter integer POINTS = 2,
    parameter [M-1:0] FIRST_POINT = 1,
    parameter [M-1:0] RATIO = 2
) (
    input  wire                clk,
    input  wire                enable,
    input  wire [ COUNT*M-1:0] x,
    output wire [POINTS*M-1:0] y
);
  `include "prim/gfec_sizes.vh"
  `include "field/gfec_gf_sizes.vh"
  `include "field/gfec_gf.vh"

  localparam integer HALF = div_up(COUNT, 2);
  localparam integer SLICES = slices_for(HALF * M);
  localparam integer PAIRS = POINTS / 2 + 1;  // the middle point is its own partner
  localparam integer BELOW = (POINTS - 1) / 2;
  localparam [M-1:0] MIDDLE = gf_mul(FIRST_POINT, gf_pow(RATIO, BELOW));
  localparam [M-1:0] Z_RATIO = gf_pow(RATIO, STRIDE);
  localparam [M-1:0] SCALE_RATIO = gf_pow(RATIO, FIRST + STRIDE * (COUNT / 2));

  // w[l+1] = (z + 1/z) * w[l] + w[l-1], which needs no division, and holds for z = 1 too.
  function [HALF*M-1:0] weights_at(input [M-1:0] z);
    integer l;
    reg [M-1:0] both, earlier, weight, later;
    begin
      both = z ^ gf_pow(z, -1);
      earlier = 0;
      weight = 1;
      for (l = 0; l < HALF; l = l + 1) begin
        weights_at[l*M+:M] = weight;
        later = gf_mul(both, weight) ^ earlier;
        earlier = weight;
        weight = later;
      end
    end
  endfunction

  wire [COUNT*M-1:0] terms;
  wire [(COUNT+3)*M-1:0] t = {{M{1'b0}}, terms, {2 * M{1'b0}}};
  localparam integer T0 = COUNT / 2 + 2;  // the place of t[0]

  reg [HALF*M-1:0] u_terms, v_terms;
  wire [2*PAIRS*SLICES*M-1:0] parts;
  wire [2*PAIRS*M-1:0] sums;  // V and U of each pair

  integer l;
  always @(posedge clk)
    for (l = 1; l <= HALF; l = l + 1)
      if (enable) begin
        u_terms[(l-1)*M+:M] <= t[(T0+l)*M+:M] ^ t[(T0-l)*M+:M];
        v_terms[(l-1)*M+:M] <= t[(T0+l-1)*M+:M] ^ t[(T0-l-1)*M+:M];
      end

  gfec_slice_sum #(.M(M), .COUNT(2 * PAIRS), .SLICES(SLICES))
      total (.clk(clk), .enable(enable), .parts(parts), .sums(sums));

  genvar i;
  generate
    for (i = 0; i < COUNT; i = i + 1) begin : g_term
      gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(gf_pow(MIDDLE, FIRST + STRIDE * i)))
          centre (.x(x[i*M+:M]), .y(terms[i*M+:M]));
    end
    for (i = 0; i < PAIRS; i = i + 1) begin : g_pair
      localparam [HALF*M-1:0] WEIGHTS = weights_at(gf_pow(Z_RATIO, i));
      gfec_gf_dot #(.M(M), .POLY(POLY), .COUNT(HALF), .SLICES(SLICES), .WEIGHTS(WEIGHTS))
          u (.x(u_terms), .y(parts[2*i*SLICES*M+:SLICES*M]));
      gfec_gf_dot #(.M(M), .POLY(POLY), .COUNT(HALF), .SLICES(SLICES), .WEIGHTS(WEIGHTS))
          v (.x(v_terms), .y(parts[(2*i+1)*SLICES*M+:SLICES*M]));
    end
    for (i = 0; i < POINTS; i = i + 1) begin : g_point
      localparam integer PAIR = max_of(i - BELOW, BELOW - i);
      localparam [M-1:0] SCALE = gf_pow(SCALE_RATIO, i - BELOW);
      gfec_gf_dot #(
          .M(M), .POLY(POLY), .COUNT(2),
          .WEIGHTS({SCALE, gf_mul(SCALE, gf_pow(Z_RATIO, BELOW - i))})
      ) part (.x(sums[2*PAIR*M+:2*M]), .y(y[i*M+:M]));
    end
  endgenerate

  wire unused = |t;
endmodule
