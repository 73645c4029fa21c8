// Encoder for any binary linear code, a word a clock: XOR gates only. See docs/linear.md.
// G is written as on paper: its first row and first column are in the top bits.
// verilator lint_off TIMESCALEMOD
module gfec_linear_encoder #(
    parameter integer N = 7,
    parameter integer K = 4,
    parameter [K*N-1:0] G = 28'b1000101_0100111_0010110_0001011,
    parameter integer REGISTER_INPUT = 1,
    parameter integer REGISTER_OUTPUT = 1,
    parameter MASK = 0
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         in_valid,
    input  wire [K-1:0] in_data,
    output wire         out_valid,
    output wire [N-1:0] out_codeword
);
  `include "code/gfec_linear_rules.vh"

  localparam SIZES_OK = linear_sizes_ok(N, K);

  function [K-1:0] column_of_g(input integer column);
    integer row;
    for (row = 0; row < K; row = row + 1) column_of_g[row] = G[row*N+column];
  endfunction

  genvar c;
  generate
    if (SIZES_OK) begin : g_core
      wire valid, unused;
      wire [K-1:0] data;
      wire [N-1:0] codeword, sent;

      gfec_linear_rank #(.ROWS(K), .COLUMNS(N), .MATRIX(G)) rank (.independent(unused));
      gfec_word_register #(.WIDTH(K), .PRESENT(REGISTER_INPUT)) in (
          .clk(clk), .rst(rst), .in_valid(in_valid), .in_word(in_data),
          .out_valid(valid), .out_word(data));
      for (c = 0; c < N; c = c + 1) begin : g_bit
        localparam [K-1:0] COLUMN = column_of_g(c);
        assign codeword[c] = ^(data & COLUMN);
      end
      gfec_word_mask #(.N(N), .MASK(MASK)) mask (.x(codeword), .y(sent));
      gfec_word_register #(.WIDTH(N), .PRESENT(REGISTER_OUTPUT)) out (
          .clk(clk), .rst(rst), .in_valid(valid), .in_word(sent),
          .out_valid(out_valid), .out_word(out_codeword));
    end
  endgenerate
endmodule
