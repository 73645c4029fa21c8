// Internal. The first OUTPUTS terms of a product with constants: y[j] = sum of x[i] * TAPS[j-i].
// verilator lint_off TIMESCALEMOD
module gfec_gf_convolve #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer INPUTS = 1,
    parameter integer OUTPUTS = 1,
    parameter integer SLICES = 1,  // above 1, each output is so many partial sums
    parameter [OUTPUTS*M-1:0] TAPS = 1
) (
    input  wire [        INPUTS*M-1:0] x,
    output wire [OUTPUTS*SLICES*M-1:0] y
);
  // If a module above has one of these names too, Verilator takes it for a hidden name.
  // verilator lint_save
  // verilator lint_off VARHIDDEN

  function [INPUTS*M-1:0] weights_for(input integer term);
    integer i;
    begin
      weights_for = 0;
      for (i = 0; i < INPUTS && i <= term; i = i + 1) weights_for[i*M+:M] = TAPS[(term-i)*M+:M];
    end
  endfunction

  // verilator lint_restore

  // Two loops, because tools limit the length of one.
  genvar group, j;
  generate
    for (group = 0; group < OUTPUTS; group = group + 256) begin : g_group
      for (j = group; j < group + 256 && j < OUTPUTS; j = j + 1) begin : g_term
        localparam [INPUTS*M-1:0] WEIGHTS = weights_for(j);
        if (WEIGHTS == 0) begin : g_zero
          assign y[j*SLICES*M+:SLICES*M] = 0;
        end else begin : g_sum
          gfec_gf_dot #(.M(M), .POLY(POLY), .COUNT(INPUTS), .SLICES(SLICES), .WEIGHTS(WEIGHTS))
              dot (.x(x), .y(y[j*SLICES*M+:SLICES*M]));
        end
      end
    end
  endgenerate

  wire unused = |x;
endmodule
