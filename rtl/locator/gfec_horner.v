// Internal. Horner's rule: a block's values at the points FIRST_ROOT * RATIO^i, a beat a step.
module gfec_horner #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer SYMBOL_BITS = M,
    parameter integer LANES = 1,
    parameter integer COUNT = 1,
    parameter [M-1:0] FIRST_ROOT = 1,
    parameter [M-1:0] RATIO = 2
) (
    input  wire                         clk,
    input  wire                         step,
    input  wire                         first,
    input  wire [LANES*SYMBOL_BITS-1:0] data,
    output reg  [          COUNT*M-1:0] sums
);
  `include "field/gfec_gf.vh"

  wire [LANES*SYMBOL_BITS-1:0] lowest_power_first;
  wire [COUNT*M-1:0] next_sums;

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign lowest_power_first[i*SYMBOL_BITS+:SYMBOL_BITS] =
          data[(LANES-1-i)*SYMBOL_BITS+:SYMBOL_BITS];
    end

    for (i = 0; i < COUNT; i = i + 1) begin : g_root
      localparam [M-1:0] ROOT = gf_mul(FIRST_ROOT, gf_pow(RATIO, i));
      wire [M-1:0] carried, added;
      gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(gf_pow(ROOT, LANES)))
          carry (.x(sums[i*M+:M]), .y(carried));
      gfec_gf_evaluate #(.M(M), .POLY(POLY), .COUNT(LANES), .X_BITS(SYMBOL_BITS), .POINT(ROOT))
          add (.x(lowest_power_first), .y(added));
      assign next_sums[i*M+:M] = carried & {M{!first}} ^ added;
    end
  endgenerate

  always @(posedge clk) if (step) sums <= next_sums;
endmodule
