// Internal. A polynomial's value at a constant point: y = SCALE * sum of x[i] * POINT^i.
// verilator lint_off TIMESCALEMOD
module gfec_gf_evaluate #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer COUNT = 1,
    parameter integer X_BITS = M,
    parameter integer SLICES = 1,  // above 1, y is so many partial sums
    parameter [M-1:0] POINT = 1,
    parameter [M-1:0] SCALE = 1
) (
    input  wire [COUNT*X_BITS-1:0] x,
    output wire [    SLICES*M-1:0] y
);
  `include "field/gfec_gf.vh"

  // If a module above has one of these names too, Verilator takes it for a hidden name.
  // verilator lint_save
  // verilator lint_off VARHIDDEN

  function [COUNT*M-1:0] powers_from(input [M-1:0] first_power);
    integer term;
    reg [M-1:0] power;
    begin
      power = first_power;
      for (term = 0; term < COUNT; term = term + 1) begin
        powers_from[term*M+:M] = power;
        power = gf_mul(power, POINT);
      end
    end
  endfunction

  // verilator lint_restore

  gfec_gf_dot #(
      .M(M), .POLY(POLY), .COUNT(COUNT), .X_BITS(X_BITS), .SLICES(SLICES),
      .WEIGHTS(powers_from(SCALE))
  ) dot (.x(x), .y(y));
endmodule
