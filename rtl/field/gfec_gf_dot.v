// Internal. y = sum of x[i] * WEIGHTS[i] in GF(2^M), with constant weights: XOR gates only.
// A term of X_BITS = 1 is a bit of a binary word. With SLICES = slices_for(the bits of x), y is a
// partial sum for each slice, which gfec_slice_sum adds up.
// verilator lint_off TIMESCALEMOD
module gfec_gf_dot #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer COUNT = 1,
    parameter integer X_BITS = M,
    parameter integer SLICES = 1,
    parameter [COUNT*M-1:0] WEIGHTS = 1
) (
    input  wire [COUNT*X_BITS-1:0] x,
    output wire [    SLICES*M-1:0] y
);
  `include "field/gfec_gf.vh"

  localparam integer INPUTS = COUNT * X_BITS;

  // If a module above has one of these names too, Verilator takes it for a hidden name.
  // verilator lint_save
  // verilator lint_off VARHIDDEN

  // Row r picks the bits of x that make up y[r].
  function [M*INPUTS-1:0] rows_of(input [COUNT*M-1:0] weights);
    integer term, place, row;
    reg [M-1:0] image;
    for (term = 0; term < COUNT; term = term + 1) begin
      image = weights[term*M+:M];
      for (place = 0; place < X_BITS; place = place + 1) begin
        for (row = 0; row < M; row = row + 1) rows_of[row*INPUTS+term*X_BITS+place] = image[row];
        image = gf_times_x(image);
      end
    end
  endfunction

  // verilator lint_restore

  localparam [M*INPUTS-1:0] ROWS = rows_of(WEIGHTS);
  localparam integer SLICE = (INPUTS + SLICES - 1) / SLICES;

  genvar s, r;
  generate
    for (s = 0; s < SLICES; s = s + 1) begin : g_slice
      localparam integer BITS = s == SLICES - 1 ? INPUTS - SLICE * s : SLICE;
      for (r = 0; r < M; r = r + 1) begin : g_bit
        assign y[s*M+r] = ^(x[SLICE*s+:BITS] & ROWS[r*INPUTS+SLICE*s+:BITS]);
      end
    end
  endgenerate
endmodule
