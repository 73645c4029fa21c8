// Internal. The sum of u[i] * g(x) / (x + root i), highest power first, two enabled clocks late.
// The divisor g has the COUNT roots FIRST_ROOT * RATIO^i, an even number. If u[i] is a polynomial's
// value at root i over that of g', this is Lagrange's formula, and y is that polynomial.
//
// The roots come in pairs, b and c, which all have the same product P. A pair adds
//
//   ((u + v) * x + (u * c + v * b)) * Q(x)        where Q = g / ((x + b) * (x + c))
//
// and the lower half of Q is its upper half backwards, times powers of P. That halves the matrix.
// verilator lint_off TIMESCALEMOD
module gfec_gf_interpolate #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer COUNT = 2,
    parameter [M-1:0] FIRST_ROOT = 1,
    parameter [M-1:0] RATIO = 2,
    parameter [COUNT*M-1:0] DIVISOR = 1  // highest power in the lowest bits, less the leading 1
) (
    input  wire               clk,
    input  wire               enable,
    input  wire [COUNT*M-1:0] u,
    output wire [COUNT*M-1:0] y
);
  `include "field/gfec_gf_sizes.vh"
  `include "field/gfec_gf.vh"

  localparam integer PAIRS = COUNT / 2;
  localparam integer HALF = PAIRS * M;
  localparam integer SLICES = slices_for(HALF);
  localparam [M-1:0] LAST_ROOT = gf_mul(FIRST_ROOT, gf_pow(RATIO, COUNT - 1));
  localparam [M-1:0] P = gf_mul(FIRST_ROOT, LAST_ROOT);

  // Row j has term j of every pair's Q, by long division.
  function [PAIRS*HALF-1:0] quotients(input [M-1:0] ratio_back);
    integer pair, j;
    reg [M-1:0] b, c, earlier, term, later;
    begin
      b = FIRST_ROOT;
      c = LAST_ROOT;
      for (pair = 0; pair < PAIRS; pair = pair + 1) begin
        earlier = 0;
        term = 1;
        for (j = 0; j < PAIRS; j = j + 1) begin
          quotients[j*HALF+pair*M+:M] = term;
          later = DIVISOR[j*M+:M] ^ gf_mul(b ^ c, term) ^ gf_mul(P, earlier);
          earlier = term;
          term = later;
        end
        b = gf_mul(b, RATIO);
        c = gf_mul(c, ratio_back);
      end
    end
  endfunction

  localparam [PAIRS*HALF-1:0] ROWS = quotients(gf_pow(RATIO, -1));

  wire [HALF-1:0] next_slopes, next_offsets;
  reg [HALF-1:0] slopes, offsets;  // of each pair's factor before Q
  wire [2*SLICES*HALF-1:0] parts;
  wire [HALF-1:0] by_slopes, by_offsets;
  wire [HALF+M-1:0] slope_before = {by_slopes, {M{1'b0}}};
  wire [HALF+M-1:0] offset_before = {by_offsets, {M{1'b0}}};

  always @(posedge clk) if (enable) {slopes, offsets} <= {next_slopes, next_offsets};

  gfec_slice_sum #(.M(M), .COUNT(COUNT), .SLICES(SLICES))
      total (.clk(clk), .enable(enable), .parts(parts), .sums({by_offsets, by_slopes}));

  genvar i;
  generate
    for (i = 0; i < PAIRS; i = i + 1) begin : g_pair
      localparam [M-1:0] B = gf_mul(FIRST_ROOT, gf_pow(RATIO, i));
      localparam [M-1:0] C = gf_mul(FIRST_ROOT, gf_pow(RATIO, COUNT - 1 - i));
      assign next_slopes[i*M+:M] = u[i*M+:M] ^ u[(COUNT-1-i)*M+:M];
      gfec_gf_dot #(.M(M), .POLY(POLY), .COUNT(2), .WEIGHTS({B, C}))
          offset (.x({u[(COUNT-1-i)*M+:M], u[i*M+:M]}), .y(next_offsets[i*M+:M]));
    end

    for (i = 0; i < PAIRS; i = i + 1) begin : g_term
      localparam [HALF-1:0] ROW = ROWS[i*HALF+:HALF];
      localparam [M-1:0] SCALE = gf_pow(P, PAIRS - 1 - i);
      gfec_gf_dot #(.M(M), .POLY(POLY), .COUNT(PAIRS), .SLICES(SLICES), .WEIGHTS(ROW))
          slope (.x(slopes), .y(parts[i*SLICES*M+:SLICES*M]));
      gfec_gf_dot #(.M(M), .POLY(POLY), .COUNT(PAIRS), .SLICES(SLICES), .WEIGHTS(ROW))
          offset (.x(offsets), .y(parts[(PAIRS+i)*SLICES*M+:SLICES*M]));

      assign y[i*M+:M] = by_slopes[i*M+:M] ^ offset_before[i*M+:M];
      gfec_gf_dot #(.M(M), .POLY(POLY), .COUNT(2), .WEIGHTS({gf_mul(SCALE, P), SCALE}))
          lower_half (.x({slope_before[i*M+:M], by_offsets[i*M+:M]}), .y(y[(COUNT-1-i)*M+:M]));
    end
  endgenerate

  wire unused = |{slope_before, offset_before};
endmodule
