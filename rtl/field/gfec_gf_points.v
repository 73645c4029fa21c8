// Internal. A polynomial's values at the points P = FIRST_POINT * RATIO^j, CLOCKS later:
// y[j] = sum of x[i] * P^(FIRST + STRIDE*i).
// With one clock, the sums are cut into slices. With two, the points are paired too.
// verilator lint_off TIMESCALEMOD
module gfec_gf_points #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer COUNT = 1,
    parameter integer X_BITS = M,  // must be M for two clocks
    parameter integer FIRST = 0,
    parameter integer STRIDE = 1,
    parameter integer POINTS = 1,
    parameter integer CLOCKS = 0,
    parameter [M-1:0] FIRST_POINT = 1,
    parameter [M-1:0] RATIO = 2
) (
    input  wire                    clk,
    input  wire                    enable,
    input  wire [COUNT*X_BITS-1:0] x,
    output wire [    POINTS*M-1:0] y
);
  `include "field/gfec_gf_sizes.vh"
  `include "field/gfec_gf.vh"

  localparam integer SLICES = CLOCKS != 0 ? slices_for(COUNT * X_BITS) : 1;

  genvar j;
  generate
    if (CLOCKS == 2) begin : g_paired
      gfec_gf_paired_points #(
          .M(M), .POLY(POLY), .COUNT(COUNT), .FIRST(FIRST), .STRIDE(STRIDE), .POINTS(POINTS),
          .FIRST_POINT(FIRST_POINT), .RATIO(RATIO)
      ) paired (.clk(clk), .enable(enable), .x(x), .y(y));
    end else begin : g_direct
      wire [POINTS*SLICES*M-1:0] parts;

      for (j = 0; j < POINTS; j = j + 1) begin : g_point
        localparam [M-1:0] P = gf_mul(FIRST_POINT, gf_pow(RATIO, j));
        gfec_gf_evaluate #(
            .M(M), .POLY(POLY), .COUNT(COUNT), .X_BITS(X_BITS), .SLICES(SLICES),
            .POINT(gf_pow(P, STRIDE)), .SCALE(gf_pow(P, FIRST))
        ) sum (.x(x), .y(parts[j*SLICES*M+:SLICES*M]));
      end
      if (CLOCKS == 1) begin : g_sliced
        gfec_slice_sum #(.M(M), .COUNT(POINTS), .SLICES(SLICES))
            total (.clk(clk), .enable(enable), .parts(parts), .sums(y));
      end else begin : g_whole
        assign y = parts;
        wire unused = |{clk, enable};
      end
    end
  endgenerate
endmodule
