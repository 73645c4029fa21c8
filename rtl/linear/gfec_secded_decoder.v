// Hsiao SECDED decoder, a word a clock: corrects one error and flags two. See docs/secded.md.
module gfec_secded_decoder #(
    parameter integer K = 64,
    parameter integer REGISTER_INPUT = 1,
    parameter integer REGISTER_OUTPUT = 1
) (
    input  wire                               clk,
    input  wire                               rst,
    input  wire                               in_valid,
    input  wire [K+$clog2(K+$clog2(K+1)+1):0] in_codeword,
    output wire                               out_valid,
    output wire [                      K-1:0] out_data,
    output wire [  $clog2(K+$clog2(K+1)+1):0] out_syndrome,
    output wire                               out_corrected,
    output wire                               out_uncorrectable
);
  `include "linear/gfec_secded.vh"

  localparam integer LOW = CHECKS / 2;
  localparam integer HIGH = CHECKS - LOW;

  // With this top half, the bottom halves that make a column of a data bit or a check bit.
  function [(1<<LOW)-1:0] partners_of(input [HIGH-1:0] high);
    integer i;
    begin
      partners_of = 0;
      for (i = 0; i < 1 << LOW; i = i + 1) partners_of[i] = weight_of({high, i[LOW-1:0]}) == 1;
      for (i = 0; i < DATA; i = i + 1)
        if (COLUMNS[i*CHECKS+LOW+:HIGH] == high) partners_of[COLUMNS[i*CHECKS+:LOW]] = 1'b1;
    end
  endfunction

  genvar i;
  generate
    if (SIZES_OK) begin : g_core
      wire valid;
      wire [K-1:0] data, flips;
      wire [CHECKS-1:0] checks, syndrome;
      wire [(1<<HIGH)-1:0] is_column;

      gfec_word_register #(.WIDTH(K + CHECKS), .PRESENT(REGISTER_INPUT)) in (
          .clk(clk), .rst(rst), .in_valid(in_valid), .in_word(in_codeword),
          .out_valid(valid), .out_word({data, checks}));

      for (i = 0; i < CHECKS; i = i + 1) begin : g_check
        localparam [K-1:0] ROW = hsiao_row_of(i);
        assign syndrome[i] = ^{data & ROW, checks[i]};
      end

      // Each half of the syndrome is decoded once, for all columns.
      wire [LOW-1:0] low = syndrome[LOW-1:0];
      wire [HIGH-1:0] high = syndrome[CHECKS-1:LOW];
      for (i = 0; i < K; i = i + 1) begin : g_bit
        assign flips[i] = low == COLUMNS[i*CHECKS+:LOW] && high == COLUMNS[i*CHECKS+LOW+:HIGH];
      end
      for (i = 0; i < 1 << HIGH; i = i + 1) begin : g_high
        localparam [(1<<LOW)-1:0] PARTNERS = partners_of(i);
        assign is_column[i] = high == i && PARTNERS[low];
      end

      wire corrected = |is_column;
      gfec_word_register #(.WIDTH(K + CHECKS + 2), .PRESENT(REGISTER_OUTPUT)) out (
          .clk(clk), .rst(rst), .in_valid(valid),
          .in_word({data ^ flips, syndrome, corrected, !corrected && syndrome != 0}),
          .out_valid(out_valid),
          .out_word({out_data, out_syndrome, out_corrected, out_uncorrectable}));
    end
  endgenerate
endmodule
