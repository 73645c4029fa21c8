// Internal. All of a word-wide encoder that is not algebra: its registers, its layout and its mask.
// The parity must follow the messages by STAGES clocks.
// verilator lint_off TIMESCALEMOD
module gfec_word_encoder_shell #(
    parameter integer SYMBOL_BITS = 1,
    parameter integer N = 7,
    parameter integer K = 4,
    parameter integer INTERLEAVE = 1,
    parameter integer REGISTER_INPUT = 1,
    parameter integer REGISTER_OUTPUT = 1,
    parameter integer STAGES = 0,
    parameter MASK = 0,
    parameter integer DUAL_BASIS = 0,
    parameter integer MIRROR = 0,
    parameter integer FLASH = 0,
    parameter integer EXTEND = 0,
    parameter integer PARITY_FIRST = 0,
    parameter integer ASCENDING = 0,
    parameter integer FILL_AFTER = 0,
    parameter integer FRAME = 0,
    parameter integer BLOCK_BITS = N * SYMBOL_BITS * INTERLEAVE,
    parameter integer DATA_BITS = K * SYMBOL_BITS * INTERLEAVE
) (
    input  wire                                clk,
    input  wire                                rst,
    input  wire                                in_valid,
    input  wire [               DATA_BITS-1:0] in_data,
    output wire [N*SYMBOL_BITS*INTERLEAVE-1:0] messages,
    input  wire [N*SYMBOL_BITS*INTERLEAVE-1:0] parities,
    output wire                                out_valid,
    output wire [              BLOCK_BITS-1:0] out_codeword
);
  localparam integer DATA_LOWEST = (PARITY_FIRST != 0 ? EXTEND : N - K) * SYMBOL_BITS * INTERLEAVE;
  localparam [DATA_BITS-1:0] DATA_FLIPS = {DATA_BITS{FLASH != 0}};
  localparam [BLOCK_BITS-1:0] BLOCK_FLIPS = {BLOCK_BITS{FLASH != 0}};

  wire valid, late_valid;
  wire [DATA_BITS-1:0] data, late_data;
  wire [BLOCK_BITS-1:0] block, late_block, parity, sent;

  gfec_word_register #(.WIDTH(DATA_BITS), .PRESENT(REGISTER_INPUT)) in (
      .clk(clk), .rst(rst), .in_valid(in_valid), .in_word(in_data), .out_valid(valid),
      .out_word(data));
  gfec_word_data #(
      .BLOCK_BITS(BLOCK_BITS), .DATA_BITS(DATA_BITS), .LOWEST(DATA_LOWEST), .FRAME(FRAME),
      .TO_LINK(1)
  ) place (.x(data ^ DATA_FLIPS), .y(block));
  gfec_word_layout #(
      .SYMBOL_BITS(SYMBOL_BITS), .N(N), .K(K), .INTERLEAVE(INTERLEAVE), .DUAL_BASIS(DUAL_BASIS),
      .MIRROR(MIRROR), .EXTEND(EXTEND), .PARITY_FIRST(PARITY_FIRST), .ASCENDING(ASCENDING),
      .FILL_AFTER(FILL_AFTER), .FRAME(FRAME), .BLOCK_BITS(BLOCK_BITS)
  ) to_codewords (.x(block), .y(messages));

  gfec_delay #(.CLOCKS(STAGES)) valid_wait (.clk(clk), .rst(rst), .d(valid), .q(late_valid));
  gfec_delay #(.WIDTH(DATA_BITS), .CLOCKS(STAGES))
      data_wait (.clk(clk), .rst(1'b0), .d(data), .q(late_data));

  gfec_word_data #(
      .BLOCK_BITS(BLOCK_BITS), .DATA_BITS(DATA_BITS), .LOWEST(DATA_LOWEST), .FRAME(FRAME),
      .TO_LINK(1)
  ) late_place (.x(late_data ^ DATA_FLIPS), .y(late_block));
  gfec_word_layout #(
      .SYMBOL_BITS(SYMBOL_BITS), .N(N), .K(K), .INTERLEAVE(INTERLEAVE), .DUAL_BASIS(DUAL_BASIS),
      .MIRROR(MIRROR), .EXTEND(EXTEND), .PARITY_FIRST(PARITY_FIRST), .ASCENDING(ASCENDING),
      .FILL_AFTER(FILL_AFTER), .FRAME(FRAME), .BLOCK_BITS(BLOCK_BITS), .TO_LINK(1)
  ) to_link (.x(parities), .y(parity));
  gfec_word_mask #(.N(BLOCK_BITS), .MASK(MASK))
      mask (.x(late_block ^ parity ^ BLOCK_FLIPS), .y(sent));
  gfec_word_register #(.WIDTH(BLOCK_BITS), .PRESENT(REGISTER_OUTPUT)) out (
      .clk(clk), .rst(rst), .in_valid(late_valid), .in_word(sent), .out_valid(out_valid),
      .out_word(out_codeword));
endmodule
