// Internal. y = a^EXPONENT in GF(2^M), and 0 for 0, from a table in gates. M is at most 10.
// verilator lint_off TIMESCALEMOD
module gfec_gf_power #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer EXPONENT = -1,
    parameter A_IS_TRIANGULAR = 1'b0
) (
    input  wire [M-1:0] a,
    output wire [M-1:0] y
);
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_triangular.vh"

  localparam integer SIZE = 1 << M;

  function [SIZE*M-1:0] planes_of(input [M-1:0] alpha);
    integer logarithm, plane;
    reg [M-1:0] element, power, ratio, address;
    begin
      planes_of = 0;
      element = 1;
      power = 1;
      ratio = gf_pow(alpha, EXPONENT);
      for (logarithm = 0; logarithm < SIZE - 1; logarithm = logarithm + 1) begin
        address = A_IS_TRIANGULAR ? gf_triangular(element) : element;
        for (plane = 0; plane < M; plane = plane + 1)
          planes_of[plane*SIZE+{{32 - M{1'b0}}, address}] = power[plane];
        element = alpha == 2 ? gf_times_x(element) : gf_mul(element, alpha);
        power = gf_mul(power, ratio);
      end
    end
  endfunction

  gfec_table #(.ADDRESS_BITS(M), .WIDTH(M), .PLANES(planes_of(ALPHA[M-1:0])))
      powers (.enable(1'b1), .address(a), .word(y));
endmodule
