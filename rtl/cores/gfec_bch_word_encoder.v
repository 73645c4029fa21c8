// Binary BCH encoder for up to three errors, a whole word a clock. See docs/word-cores.md.
// verilator lint_off TIMESCALEMOD
module gfec_bch_word_encoder #(
    parameter integer M = 7,
    parameter integer POLY = 'h89,
    parameter integer N = 78,
    parameter integer K = 64,
    parameter integer T = 2,
    parameter integer FLASH = 0,
    parameter integer REGISTER_INPUT = 1,
    parameter integer REGISTER_OUTPUT = 1,
    parameter integer STAGES = 0,
    parameter MASK = 0,
    parameter integer EXTEND = 0,
    parameter integer PARITY_FIRST = 0,
    parameter integer ASCENDING = 0,
    parameter integer FILL_AFTER = 0
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         in_valid,
    input  wire [K-1:0] in_data,
    output wire         out_valid,
    output wire [N-1:0] out_codeword
);
  `include "field/gfec_gf.vh"
  `include "code/gfec_bch_word_rules.vh"

  generate
    if (SIZES_OK && STAGES >= 0 && STAGES <= 3) begin : g_core
      wire [N-1:0] message, parity;

      gfec_word_encoder_shell #(
          .N(N), .K(K), .REGISTER_INPUT(REGISTER_INPUT),
          .REGISTER_OUTPUT(REGISTER_OUTPUT), .STAGES(STAGES), .MASK(MASK), .FLASH(FLASH),
          .EXTEND(EXTEND), .PARITY_FIRST(PARITY_FIRST), .ASCENDING(ASCENDING),
          .FILL_AFTER(FILL_AFTER)
      ) shell (
          .clk(clk), .rst(rst), .in_valid(in_valid), .in_data(in_data), .messages(message),
          .parities(parity), .out_valid(out_valid), .out_codeword(out_codeword));
      gfec_bch_word_parity #(
          .M(M), .POLY(POLY), .N(N), .K(K), .T(T), .STAGES(STAGES), .EXTEND(EXTEND),
          .FILL_AFTER(FILL_AFTER)
      ) algebra (.clk(clk), .message(message), .parity(parity));
    end
  endgenerate
endmodule
