// Syndrome-table decoder for any binary linear code, a word a clock. See docs/linear.md.
// Matrices are written as on paper: the first row and first column are in the top bits.
// verilator lint_off TIMESCALEMOD
module gfec_linear_decoder #(
    parameter integer N = 7,
    parameter integer K = 4,
    parameter [(N-K)*N-1:0] H = 21'b1110100_0111010_1101001,
    parameter integer T = 1,  // the heaviest error pattern that is corrected
    parameter [K*N-1:0] EXTRACT = 0,  // data = EXTRACT * codeword; 0 takes its first K bits
    parameter integer REGISTER_INPUT = 1,
    parameter integer REGISTER_OUTPUT = 1,
    parameter MASK = 0
) (
    input  wire           clk,
    input  wire           rst,
    input  wire           in_valid,
    input  wire [  N-1:0] in_codeword,
    output wire           out_valid,
    output wire [  K-1:0] out_data,
    output wire [  N-1:0] out_codeword,
    output wire [N-K-1:0] out_syndrome,
    output wire           out_corrected,
    output wire           out_uncorrectable
);
  `include "code/gfec_linear_rules.vh"

  localparam SIZES_OK = linear_sizes_ok(N, K);

  genvar r;
  generate
    if (SIZES_OK) begin : g_core
      wire valid;
      wire [N-1:0] sent, received, leader;
      wire [N-K-1:0] syndrome;
      wire [K-1:0] data;

      gfec_word_register #(.WIDTH(N), .PRESENT(REGISTER_INPUT)) in (
          .clk(clk), .rst(rst), .in_valid(in_valid), .in_word(in_codeword),
          .out_valid(valid), .out_word(sent));
      gfec_word_mask #(.N(N), .MASK(MASK)) mask (.x(sent), .y(received));
      gfec_linear_syndrome #(.N(N), .K(K), .H(H)) check (.word(received), .syndrome(syndrome));
      gfec_linear_leader #(.N(N), .CHECKS(N - K), .H(H), .T(T))
          look_up (.syndrome(syndrome), .leader(leader));

      wire [N-1:0] codeword = received ^ leader;
      wire corrected = leader != 0;
      wire uncorrectable = !corrected && syndrome != 0;
      for (r = 0; r < K; r = r + 1) begin : g_data
        assign data[r] = EXTRACT == 0 ? codeword[N-K+r] : ^(codeword & EXTRACT[r*N+:N]);
      end

      gfec_word_register #(.WIDTH(2 * N + 2), .PRESENT(REGISTER_OUTPUT)) out (
          .clk(clk), .rst(rst), .in_valid(valid),
          .in_word({data, sent ^ leader, syndrome, corrected, uncorrectable}),
          .out_valid(out_valid),
          .out_word({out_data, out_codeword, out_syndrome, out_corrected, out_uncorrectable}));
    end
  endgenerate
endmodule
