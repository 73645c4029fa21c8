// The syndrome of a word under any check matrix: XOR gates only. See docs/linear.md.
// H is written as on paper: its first row and first column are in the top bits.
// verilator lint_off TIMESCALEMOD
module gfec_linear_syndrome #(
    parameter integer N = 7,
    parameter integer K = 4,
    parameter [(N-K)*N-1:0] H = 21'b1110100_0111010_1101001
) (
    input  wire [  N-1:0] word,
    output wire [N-K-1:0] syndrome
);
  `include "code/gfec_linear_rules.vh"

  localparam SIZES_OK = linear_sizes_ok(N, K);

  genvar r;
  generate
    if (SIZES_OK) begin : g_core
      wire unused;
      gfec_linear_rank #(.ROWS(N - K), .COLUMNS(N), .MATRIX(H)) rank (.independent(unused));
      for (r = 0; r < N - K; r = r + 1) begin : g_check
        assign syndrome[r] = ^(word & H[r*N+:N]);
      end
    end
  endgenerate
endmodule
