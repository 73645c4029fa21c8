// A memory between an encoder and a decoder, with a write port and a read port and no control.
// gfec_ecc_ram and gfec_ecc_fifo are built on it. See docs/memories.md.
// verilator lint_off TIMESCALEMOD
module gfec_ecc_storage #(
    parameter integer WIDTH = 64,
    parameter integer ADDRESS_BITS = 8,
    parameter integer FAMILY = 0,  // 0 is SECDED, 1 BCH, 2 Reed-Solomon
    parameter integer T = FAMILY == 1 ? 2 : 1,
    parameter integer EXTEND = FAMILY == 1 ? 1 : 0,
    parameter integer M =
        FAMILY == 1 ? $clog2(WIDTH + T * $clog2(WIDTH + T * $clog2(WIDTH + 1) + 1) + 1) : 8,
    parameter integer POLY = 0,  // 0 takes the default for M
    parameter integer FCR = 0,
    parameter integer INTERLEAVE = 1,
    parameter integer CHECK_BITS = FAMILY == 0 ? $clog2(WIDTH + $clog2(WIDTH + 1) + 1) + 1 :
        FAMILY == 1 ? M * T + EXTEND : 2 * T * M * INTERLEAVE,
    parameter MASK = 0,
    parameter integer STAGES = 0,
    parameter integer FIRST_CUT = 0,
    parameter integer REGISTER_OUTPUT = 1
) (
    input  wire                        clk,
    input  wire                        rst,
    input  wire                        write,
    input  wire [    ADDRESS_BITS-1:0] write_address,
    input  wire [           WIDTH-1:0] write_data,
    input  wire [WIDTH+CHECK_BITS-1:0] write_inject,
    input  wire                        read,  // never of the address that is being written
    input  wire [    ADDRESS_BITS-1:0] read_address,
    output wire                        read_valid,
    output wire [           WIDTH-1:0] read_data,
    output wire                        read_corrected,
    output wire                        read_uncorrectable
);
  `include "field/gfec_gf_defaults.vh"

  localparam integer BITS = WIDTH + CHECK_BITS;
  localparam integer FIELD = POLY != 0 ? POLY : default_polynomial(M);
  localparam integer ROW = M * INTERLEAVE;  // a symbol of each Reed-Solomon codeword

  wire store, is_fetched;
  wire [BITS-1:0] codeword, fetched;

  gfec_delay fetch (.clk(clk), .rst(rst), .d(read), .q(is_fetched));

  generate
    if (ADDRESS_BITS < 1 || ADDRESS_BITS > 24) begin : g_bad_depth
      gfec_error_ADDRESS_BITS_must_be_1_to_24 stop ();
    end else begin : g_memory
      gfec_ram #(.WIDTH(BITS), .DEPTH(1 << ADDRESS_BITS)) ram (
          .clk(clk), .write(store), .write_address(write_address),
          .write_data(codeword ^ write_inject), .read(read), .read_address(read_address),
          .read_data(fetched));
    end

    if (FAMILY < 0 || FAMILY > 2) begin : g_bad_family
      gfec_error_FAMILY_must_be_0_to_2 stop ();
    end else if (T < 1 || T > 3) begin : g_bad_t
      gfec_error_T_must_be_1_to_3 stop ();
    end else if (FAMILY == 0 && (T != 1 || STAGES != 0)) begin : g_bad_secded
      gfec_error_SECDED_needs_T_1_and_STAGES_0 stop ();
    end else if (FAMILY != 2 && INTERLEAVE != 1) begin : g_bad_interleave
      gfec_error_INTERLEAVE_needs_FAMILY_2 stop ();
    end else if (FAMILY == 0) begin : g_secded
      wire [CHECK_BITS-1:0] unused_syndrome;
      wire unused = |{EXTEND, FIELD, FCR, ROW, FIRST_CUT};
      if (CHECK_BITS != $clog2(WIDTH + $clog2(WIDTH + 1) + 1) + 1) begin : g_bad_checks
        gfec_error_CHECK_BITS_of_SECDED_follow_from_WIDTH stop ();
      end
      gfec_secded_encoder #(
          .K(WIDTH), .REGISTER_INPUT(0), .REGISTER_OUTPUT(0), .MASK(MASK)
      ) encoder (
          .clk(clk), .rst(1'b0), .in_valid(write), .in_data(write_data), .out_valid(store),
          .out_codeword(codeword));
      gfec_secded_decoder #(
          .K(WIDTH), .REGISTER_INPUT(0), .REGISTER_OUTPUT(REGISTER_OUTPUT), .MASK(MASK)
      ) decoder (
          .clk(clk), .rst(rst), .in_valid(is_fetched), .in_codeword(fetched),
          .out_valid(read_valid), .out_data(read_data), .out_corrected(read_corrected),
          .out_uncorrectable(read_uncorrectable), .out_syndrome(unused_syndrome));
    end else if (FAMILY == 1) begin : g_bch
      wire [M*T+EXTEND-1:0] unused_syndrome;
      wire [BITS-1:0] unused_codeword;
      wire [7:0] unused_count;
      wire unused = |{FCR, ROW};
      gfec_bch_word_encoder #(
          .M(M), .POLY(FIELD), .N(BITS), .K(WIDTH), .T(T), .REGISTER_INPUT(0), .REGISTER_OUTPUT(0),
          .MASK(MASK), .EXTEND(EXTEND)
      ) encoder (
          .clk(clk), .rst(1'b0), .in_valid(write), .in_data(write_data), .out_valid(store),
          .out_codeword(codeword));
      gfec_bch_word_decoder #(
          .M(M), .POLY(FIELD), .N(BITS), .K(WIDTH), .T(T), .REGISTER_INPUT(0),
          .REGISTER_OUTPUT(REGISTER_OUTPUT), .STAGES(STAGES), .FIRST_CUT(FIRST_CUT), .MASK(MASK),
          .EXTEND(EXTEND)
      ) decoder (
          .clk(clk), .rst(rst), .in_valid(is_fetched), .in_codeword(fetched),
          .out_valid(read_valid), .out_data(read_data), .out_corrected(read_corrected),
          .out_uncorrectable(read_uncorrectable), .out_syndrome(unused_syndrome),
          .out_codeword(unused_codeword), .out_count(unused_count));
    end else if (ROW < 1 || WIDTH % ROW != 0 || CHECK_BITS % ROW != 0) begin : g_bad_symbols
      gfec_error_WIDTH_and_CHECK_BITS_must_be_multiples_of_M_times_INTERLEAVE stop ();
    end else if (CHECK_BITS / ROW / 2 != T) begin : g_bad_strength
      gfec_error_CHECK_BITS_must_give_2T_or_2T_plus_1_symbols_to_a_codeword stop ();
    end else begin : g_rs
      wire [CHECK_BITS-1:0] unused_syndrome;
      wire [BITS-1:0] unused_codeword;
      wire [7:0] unused_count;
      gfec_rs_word_encoder #(
          .M(M), .POLY(FIELD), .N(BITS / ROW), .K(WIDTH / ROW), .FCR(FCR), .INTERLEAVE(INTERLEAVE),
          .REGISTER_INPUT(0), .REGISTER_OUTPUT(0), .MASK(MASK), .EXTEND(EXTEND)
      ) encoder (
          .clk(clk), .rst(1'b0), .in_valid(write), .in_data(write_data), .out_valid(store),
          .out_codeword(codeword));
      gfec_rs_word_decoder #(
          .M(M), .POLY(FIELD), .N(BITS / ROW), .K(WIDTH / ROW), .FCR(FCR), .INTERLEAVE(INTERLEAVE),
          .REGISTER_INPUT(0), .REGISTER_OUTPUT(REGISTER_OUTPUT), .STAGES(STAGES),
          .FIRST_CUT(FIRST_CUT), .MASK(MASK), .EXTEND(EXTEND)
      ) decoder (
          .clk(clk), .rst(rst), .in_valid(is_fetched), .in_codeword(fetched),
          .out_valid(read_valid), .out_data(read_data), .out_corrected(read_corrected),
          .out_uncorrectable(read_uncorrectable), .out_syndrome(unused_syndrome),
          .out_codeword(unused_codeword), .out_count(unused_count));
    end
  endgenerate
endmodule
