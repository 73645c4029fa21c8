// Internal. The triangular basis of GF(2^M). Include it after gfec_gf.vh.
//
// Coordinate j of z is the top bit of z x^j, so a product with x shifts the coordinates, and brings
// in only one new one. Neighbouring places of a word thus share all but one of their XOR gates.
// See Hasan and Bhargava, "Architecture for a low complexity rate-adaptive Reed-Solomon encoder".

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

function [M-1:0] gf_triangular(input [M-1:0] gf_a);
  integer gf_j;
  reg [M-1:0] gf_multiple;
  begin
    gf_multiple = gf_a;
    for (gf_j = 0; gf_j < M; gf_j = gf_j + 1) begin
      gf_triangular[gf_j] = gf_multiple[M-1];
      gf_multiple = (gf_multiple << 1) ^ ({M{gf_multiple[M-1]}} & POLY[M-1:0]);
    end
  end
endfunction

// As gf_matrix, for a factor and a product that are each in the triangular basis or the usual one.
function [M*M-1:0] gf_matrix_between(input [M-1:0] gf_a, input gf_from_triangular,
                                     input gf_to_triangular);
  integer gf_step;
  reg [M-1:0] gf_weight;  // a row gives the top bit of the product with this
  begin
    gf_weight = gf_a;
    for (gf_step = 0; gf_step < M; gf_step = gf_step + 1) begin
      gf_matrix_between[(gf_to_triangular ? gf_step : M - 1 - gf_step)*M+:M] =
          gf_from_triangular ? gf_weight : gf_triangular(gf_weight);
      gf_weight = gf_times_x(gf_weight) ^ ({M{!gf_to_triangular && POLY[M-1-gf_step]}} & gf_a);
    end
  end
endfunction

// Squaring is linear too: the matrix from the usual basis to the triangular one. Pass it 2.
function [M*M-1:0] gf_square_to_triangular(input [M-1:0] gf_x);
  integer gf_row, gf_column;
  reg [M-1:0] gf_image;
  for (gf_column = 0; gf_column < M; gf_column = gf_column + 1) begin
    gf_image = gf_triangular(gf_pow(gf_x, 2 * gf_column));
    for (gf_row = 0; gf_row < M; gf_row = gf_row + 1)
      gf_square_to_triangular[gf_row*M+gf_column] = gf_image[gf_row];
  end
endfunction

// verilator lint_restore
