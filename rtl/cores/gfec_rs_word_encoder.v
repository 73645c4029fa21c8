// Reed-Solomon encoder for 2 to 5 check symbols, a whole block a clock. See docs/word-cores.md.
// verilator lint_off TIMESCALEMOD
module gfec_rs_word_encoder #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer N = 18,
    parameter integer K = 16,
    parameter integer FCR = 0,
    parameter integer PRIM = 1,
    parameter integer DUAL_BASIS = 0,
    parameter integer INTERLEAVE = 1,
    parameter integer REGISTER_INPUT = 1,
    parameter integer REGISTER_OUTPUT = 1,
    parameter integer STAGES = 0,
    parameter MASK = 0,
    parameter integer EXTEND = 0,
    parameter integer PARITY_FIRST = 0,
    parameter integer ASCENDING = 0,
    parameter integer FILL_AFTER = 0,
    parameter integer MIRROR = 0,
    parameter integer PARITY_SUMS = 0,
    parameter integer FRAME = 0,
    parameter integer BLOCK_BITS = N * M * INTERLEAVE,  // these two are set only with a FRAME
    parameter integer DATA_BITS = K * M * INTERLEAVE
) (
    input  wire                  clk,
    input  wire                  rst,
    input  wire                  in_valid,
    input  wire [ DATA_BITS-1:0] in_data,
    output wire                  out_valid,
    output wire [BLOCK_BITS-1:0] out_codeword
);
  `include "code/gfec_word_sizes.vh"

  wire unused;
  gfec_rs_word_rules #(
      .M(M), .POLY(POLY), .ALPHA(ALPHA), .N(N - EXTEND), .K(K), .FCR(FCR), .PRIM(PRIM),
      .DUAL_BASIS(DUAL_BASIS), .INTERLEAVE(INTERLEAVE), .STAGES(STAGES), .MIRROR(MIRROR),
      .EXTEND(EXTEND), .PARITY_FIRST(PARITY_FIRST), .PARITY_SUMS(PARITY_SUMS),
      .ASCENDING(ASCENDING), .FILL_AFTER(FILL_AFTER), .FRAME(FRAME), .HAS_MASK(|MASK),
      .BLOCK_BITS(BLOCK_BITS), .DATA_BITS(DATA_BITS)
  ) rules (.holds(unused));

  localparam SIZES_OK = rs_word_sizes_ok(M, N, K, INTERLEAVE) && STAGES >= 0 && STAGES <= 3;

  genvar c;
  generate
    if (SIZES_OK) begin : g_core
      wire [N*M*INTERLEAVE-1:0] messages, parities;

      gfec_word_encoder_shell #(
          .SYMBOL_BITS(M), .N(N), .K(K), .INTERLEAVE(INTERLEAVE),
          .REGISTER_INPUT(REGISTER_INPUT), .REGISTER_OUTPUT(REGISTER_OUTPUT), .STAGES(STAGES),
          .MASK(MASK), .DUAL_BASIS(DUAL_BASIS), .MIRROR(MIRROR), .EXTEND(EXTEND),
          .PARITY_FIRST(PARITY_FIRST), .ASCENDING(ASCENDING), .FILL_AFTER(FILL_AFTER),
          .FRAME(FRAME), .BLOCK_BITS(BLOCK_BITS), .DATA_BITS(DATA_BITS)
      ) shell (
          .clk(clk), .rst(rst), .in_valid(in_valid), .in_data(in_data), .messages(messages),
          .parities(parities), .out_valid(out_valid), .out_codeword(out_codeword));

      for (c = 0; c < INTERLEAVE; c = c + 1) begin : g_codeword
        gfec_rs_word_parity #(
            .M(M), .POLY(POLY), .ALPHA(ALPHA), .N(N), .K(K), .FCR(FCR), .PRIM(PRIM),
            .STAGES(STAGES), .EXTEND(EXTEND), .PARITY_SUMS(PARITY_SUMS), .FILL_AFTER(FILL_AFTER)
        ) algebra (.clk(clk), .message(messages[c*N*M+:N*M]), .parity(parities[c*N*M+:N*M]));
      end
    end
  endgenerate
endmodule
