// Internal. y = sum of x[i] * WEIGHTS[i] in GF(2^M), with constant weights: XOR gates only.
module gfec_gf_dot #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer COUNT = 1,
    parameter [COUNT*M-1:0] WEIGHTS = 1
) (
    input  wire [COUNT*M-1:0] x,
    output wire [      M-1:0] y
);
  `include "field/gfec_gf.vh"

  // Row r picks the bits of x that make up y[r].
  function [M*COUNT*M-1:0] rows_of(input [COUNT*M-1:0] weights);
    integer term, row;
    reg [M*M-1:0] matrix;
    for (term = 0; term < COUNT; term = term + 1) begin
      matrix = gf_matrix(weights[term*M+:M]);
      for (row = 0; row < M; row = row + 1) rows_of[(row*COUNT+term)*M+:M] = matrix[row*M+:M];
    end
  endfunction

  localparam [M*COUNT*M-1:0] ROWS = rows_of(WEIGHTS);

  genvar r;
  generate
    for (r = 0; r < M; r = r + 1) begin : g_bit
      assign y[r] = ^(x & ROWS[r*COUNT*M+:COUNT*M]);
    end
  endgenerate
endmodule
