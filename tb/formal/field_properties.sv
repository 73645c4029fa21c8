// The multiplier against schoolbook multiplication and division, and the inverter against that.
`include "properties.vh"

module field_properties #(
    parameter integer M = 8, POLY = 'h11d, INVERSE = 0
) (
    input clk,
    input [M-1:0] a, b
);
  `include "prim/gfec_sizes.vh"
  `include "field/gfec_gf_sizes.vh"
  `include "field/gfec_gf.vh"

  function [M-1:0] schoolbook(input [M-1:0] x, y);
    reg [2*M-1:0] product;
    integer i;
    product = 0;
    for (i = 0; i < M; i = i + 1) if (y[i]) product = product ^ x << i;
    for (i = 2 * M - 2; i >= M; i = i - 1) if (product[i]) product = product ^ POLY << i - M;
    schoolbook = product[M-1:0];
  endfunction

  if (INVERSE) begin : g_inverse
    localparam integer LATENCY = inverse_latency(M);
    wire [M-1:0] y, asked;
    reg [LATENCY-1:0] filled = 0;
    gfec_gf_inverse #(.M(M), .POLY(POLY)) dut (.clk(clk), .a(a), .y(y));
    gfec_delay #(.WIDTH(M), .CLOCKS(LATENCY)) late (.clk(clk), .rst(1'b0), .d(a), .q(asked));
    always @(posedge clk) filled <= {filled, 1'b1};
    always @* if (filled[LATENCY-1]) begin
      `PROVE(asked == 0 ? y == 0 : schoolbook(asked, y) == 1)
      `COVER(1, y == 3)
    end
  end else begin : g_multiply
    always @* begin
      `PROVE(gf_apply(gf_matrix(a), b) == schoolbook(a, b))
      `COVER(1, gf_apply(gf_matrix(a), b) == 1 && a > 1)
    end
  end
endmodule
