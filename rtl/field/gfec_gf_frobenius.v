// Internal. y = x^(2^SQUARINGS) in GF(2^M). Squaring is linear, so this is XOR gates only.
// verilator lint_off TIMESCALEMOD
module gfec_gf_frobenius #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer SQUARINGS = 1
) (
    input  wire [M-1:0] x,
    output wire [M-1:0] y
);
  `include "field/gfec_gf.vh"

  function [M*M-1:0] rows_of(input [M-1:0] image_of_x);
    integer row, column;
    reg [M-1:0] image;
    begin
      image = 1;
      for (column = 0; column < M; column = column + 1) begin
        for (row = 0; row < M; row = row + 1) rows_of[row*M+column] = image[row];
        image = gf_mul(image, image_of_x);
      end
    end
  endfunction

  localparam [M*M-1:0] ROWS = rows_of(gf_pow(2, 1 << SQUARINGS));

  assign y = gf_apply(ROWS, x);
endmodule
