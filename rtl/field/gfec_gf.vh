// Internal. Arithmetic in GF(2^M), for a module that has the parameters M and POLY.
// Bit i of an element is its coefficient of x^i.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

function [M-1:0] gf_times_x(input [M-1:0] gf_a);
  gf_times_x = (gf_a << 1) ^ (gf_a[M-1] ? POLY[M-1:0] : {M{1'b0}});
endfunction

function [M-1:0] gf_mul(input [M-1:0] gf_a, input [M-1:0] gf_b);
  integer gf_i;
  begin
    gf_mul = 0;
    for (gf_i = M - 1; gf_i >= 0; gf_i = gf_i - 1)
      gf_mul = (gf_mul << 1) ^ ({M{gf_mul[M-1]}} & POLY[M-1:0]) ^ ({M{gf_b[gf_i]}} & gf_a);
  end
endfunction

// Square and multiply. A negative exponent gives a power of the inverse.
function [M-1:0] gf_pow(input [M-1:0] gf_a, input integer gf_exponent);
  integer gf_period, gf_positive, gf_rest;
  reg [M-1:0] gf_square;
  begin
    gf_pow = 1;
    gf_square = gf_a;
    gf_period = (1 << M) - 1;
    gf_positive = gf_exponent < 0 ? gf_period - (-gf_exponent) % gf_period : gf_exponent;
    for (gf_rest = gf_positive; gf_rest > 0; gf_rest = gf_rest >> 1) begin
      if (gf_rest[0]) gf_pow = gf_mul(gf_pow, gf_square);
      gf_square = gf_mul(gf_square, gf_square);
    end
  end
endfunction

// Multiplication by gf_a as a matrix: bit r of gf_a * b is ^(row r & b).
function [M*M-1:0] gf_matrix(input [M-1:0] gf_a);
  integer gf_row, gf_column;
  reg [M-1:0] gf_multiple;
  begin
    gf_multiple = gf_a;
    for (gf_column = 0; gf_column < M; gf_column = gf_column + 1) begin
      for (gf_row = 0; gf_row < M; gf_row = gf_row + 1)
        gf_matrix[gf_row*M+gf_column] = gf_multiple[gf_row];
      gf_multiple = gf_times_x(gf_multiple);
    end
  end
endfunction

// A matrix times gf_b. With a registered gf_matrix, this is a multiplier (Mastrovito's) that has
// only one AND and one XOR tree on its path.
function [M-1:0] gf_apply(input [M*M-1:0] gf_rows, input [M-1:0] gf_b);
  integer gf_row;
  for (gf_row = 0; gf_row < M; gf_row = gf_row + 1)
    gf_apply[gf_row] = ^(gf_rows[gf_row*M+:M] & gf_b);
endfunction

// The element that a gf_matrix multiplies by: its first column.
function [M-1:0] gf_of_matrix(input [M*M-1:0] gf_rows);
  integer gf_row;
  for (gf_row = 0; gf_row < M; gf_row = gf_row + 1) gf_of_matrix[gf_row] = gf_rows[gf_row*M];
endfunction

// verilator lint_restore
