// Internal. y = a * b in GF(2^M), with a given as its gf_matrix (a Mastrovito multiplier).
// A caller that registers the matrix leaves only one AND and one XOR tree on the path.
module gfec_gf_multiply #(
    parameter integer M = 8
) (
    input  wire [M*M-1:0] a_matrix,
    input  wire [  M-1:0] b,
    output wire [  M-1:0] y
);
  genvar r;
  generate
    for (r = 0; r < M; r = r + 1) begin : g_bit
      assign y[r] = ^(a_matrix[r*M+:M] & b);
    end
  endgenerate
endmodule
