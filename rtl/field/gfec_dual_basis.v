// Internal. Converts bytes from Berlekamp's dual basis to the conventional one, or back. It is the
// basis of CCSDS 131.0-B: bit 7-j of the dual form of z is Tr(z * x^(117 j)).
// verilator lint_off TIMESCALEMOD
module gfec_dual_basis #(
    parameter integer LANES = 1,
    parameter integer TO_DUAL = 0
) (
    input  wire [LANES*8-1:0] x,
    output wire [LANES*8-1:0] y
);
  localparam integer M = 8;
  localparam integer POLY = 'h187;

  `include "field/gfec_gf.vh"

  // The trace is linear, so Tr(z) = ^(z & trace_row(1)), and likewise for z * factor.
  function [M-1:0] trace_row(input [M-1:0] factor);
    integer column, conjugate;
    reg [M-1:0] multiple, power, trace;
    begin
      multiple = factor;
      for (column = 0; column < M; column = column + 1) begin
        power = multiple;
        trace = 0;
        for (conjugate = 0; conjugate < M; conjugate = conjugate + 1) begin
          trace = trace ^ power;
          power = gf_mul(power, power);
        end
        trace_row[column] = trace != 0;
        multiple = gf_times_x(multiple);
      end
    end
  endfunction

  function [M*M-1:0] to_dual_rows(input [M-1:0] ratio);
    integer j;
    for (j = 0; j < M; j = j + 1) to_dual_rows[(M-1-j)*M+:M] = trace_row(gf_pow(ratio, j));
  endfunction

  // Gauss-Jordan elimination.
  function [M*M-1:0] inverse_of(input [M*M-1:0] matrix);
    integer pivot, row;
    reg [M*M-1:0] left;
    begin
      left = matrix;
      inverse_of = gf_matrix(1);
      for (pivot = 0; pivot < M; pivot = pivot + 1) begin
        for (row = pivot + 1; row < M; row = row + 1)
          if (!left[pivot*M+pivot]) begin
            left[pivot*M+:M] = left[pivot*M+:M] ^ left[row*M+:M];
            inverse_of[pivot*M+:M] = inverse_of[pivot*M+:M] ^ inverse_of[row*M+:M];
          end
        for (row = 0; row < M; row = row + 1)
          if (row != pivot && left[row*M+pivot]) begin
            left[row*M+:M] = left[row*M+:M] ^ left[pivot*M+:M];
            inverse_of[row*M+:M] = inverse_of[row*M+:M] ^ inverse_of[pivot*M+:M];
          end
      end
    end
  endfunction

  localparam [M*M-1:0] FORWARD = to_dual_rows(gf_pow(2, 117));
  localparam [M*M-1:0] ROWS = TO_DUAL != 0 ? FORWARD : inverse_of(FORWARD);

  genvar l;
  generate
    for (l = 0; l < LANES; l = l + 1) begin : g_lane
      assign y[l*M+:M] = gf_apply(ROWS, x[l*M+:M]);
    end
  endgenerate
endmodule
