// Hsiao SECDED encoder, a word a clock. The codeword is {data, checks}. See docs/secded.md.
// verilator lint_off TIMESCALEMOD
module gfec_secded_encoder #(
    parameter integer K = 64,
    parameter integer REGISTER_INPUT = 1,
    parameter integer REGISTER_OUTPUT = 1,
    parameter MASK = 0
) (
    input  wire                               clk,
    input  wire                               rst,
    input  wire                               in_valid,
    input  wire [                      K-1:0] in_data,
    output wire                               out_valid,
    output wire [K+$clog2(K+$clog2(K+1)+1):0] out_codeword
);
  `include "code/gfec_secded_rules.vh"

  localparam SIZES_OK = secded_sizes_ok(K);
  localparam integer DATA = SIZES_OK ? K : 4;
  localparam integer CHECKS = secded_checks(DATA);

  `include "code/gfec_secded.vh"

  localparam [DATA*CHECKS-1:0] COLUMNS = in_order(hsiao_set(3));

  genvar r;
  generate
    if (SIZES_OK) begin : g_core
      wire valid;
      wire [K-1:0] data;
      wire [CHECKS-1:0] checks;
      wire [K+CHECKS-1:0] stored;

      gfec_word_register #(.WIDTH(K), .PRESENT(REGISTER_INPUT)) in (
          .clk(clk), .rst(rst), .in_valid(in_valid), .in_word(in_data),
          .out_valid(valid), .out_word(data));
      for (r = 0; r < CHECKS; r = r + 1) begin : g_check
        localparam [K-1:0] ROW = hsiao_row_of(COLUMNS, r);
        assign checks[r] = ^(data & ROW);
      end
      gfec_word_mask #(.N(K + CHECKS), .MASK(MASK)) mask (.x({data, checks}), .y(stored));
      gfec_word_register #(.WIDTH(K + CHECKS), .PRESENT(REGISTER_OUTPUT)) out (
          .clk(clk), .rst(rst), .in_valid(valid), .in_word(stored),
          .out_valid(out_valid), .out_word(out_codeword));
    end
  endgenerate
endmodule
