// Internal. Multiplies lane l by RATIO^(l - LANES/2).
// verilator lint_off TIMESCALEMOD
module gfec_gf_scale #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer LANES = 2,
    parameter [M-1:0] RATIO = 1
) (
    input  wire [LANES*M-1:0] x,
    output wire [LANES*M-1:0] y
);
  `include "field/gfec_gf.vh"

  genvar l;
  generate
    for (l = 0; l < LANES; l = l + 1) begin : g_lane
      gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(gf_pow(RATIO, l - LANES / 2)))
          dot (.x(x[l*M+:M]), .y(y[l*M+:M]));
    end
  endgenerate
endmodule
