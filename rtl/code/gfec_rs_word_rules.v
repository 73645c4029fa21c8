// Internal. Stops elaboration unless the parameters fit a word-wide Reed-Solomon core. Here N is
// without the symbol that EXTEND adds.
// verilator lint_off TIMESCALEMOD
module gfec_rs_word_rules #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer N = 18,
    parameter integer K = 16,
    parameter integer FCR = 0,
    parameter integer PRIM = 1,
    parameter integer DUAL_BASIS = 0,
    parameter integer INTERLEAVE = 1,
    parameter integer STAGES = 0,
    parameter integer MIRROR = 0,
    parameter integer EXTEND = 0,
    parameter integer PARITY_FIRST = 0,
    parameter integer PARITY_SUMS = 0,
    parameter integer ASCENDING = 0,
    parameter integer FILL_AFTER = 0,
    parameter integer FRAME = 0,
    parameter HAS_MASK = 1'b0,
    parameter integer BLOCK_BITS = 144,
    parameter integer DATA_BITS = 128
) (
    output wire holds
);
  localparam integer LANES = 1;

  `include "field/gfec_gf.vh"
  `include "code/gfec_word_sizes.vh"
  `include "code/gfec_rs_stream_rules.vh"
  `include "code/gfec_word_rules.vh"

  localparam integer CHECKS = N + EXTEND - K;
  localparam integer BITS = (N + EXTEND) * M * INTERLEAVE;
  localparam IS_LPGBT = ASCENDING == 1 && FILL_AFTER == 1;
  localparam IS_FEC5 = M == 5 && N == 26 && INTERLEAVE <= 2;
  localparam IS_FEC12 = M == 4 && N == 11 && (INTERLEAVE == 3 || INTERLEAVE == 6);
  localparam IS_PLAIN = ASCENDING + FILL_AFTER + PARITY_SUMS == 0;
  localparam FITS_FRAME =
      CHECKS == (FRAME == 4 ? 4 : 2) && !HAS_MASK &&
      EXTEND + PARITY_FIRST + MIRROR + DUAL_BASIS == 0 && (
          FRAME == 1 && IS_LPGBT && (IS_FEC5 || IS_FEC12) ||
          FRAME == 2 && IS_LPGBT && M == 3 && N == 5 && INTERLEAVE == 4 ||
          FRAME == 3 && PARITY_SUMS == 1 && M == 8 && N == 86 && INTERLEAVE == 3 ||
          FRAME == 4 && IS_PLAIN && M == 4 && N == 15 && INTERLEAVE == 2);
  localparam integer SENT = FRAME % 2 == 1 ? 1 << $clog2(BITS) - 1 : FRAME == 2 ? 64 : BITS;
  localparam integer HEADER = FRAME <= 2 ? 2 * FRAME : 0;

  generate
    if (EXTEND != 0 && EXTEND != 1) begin : g_bad_extend
      gfec_error_EXTEND_must_be_0_or_1 stop ();
    end else if (CHECKS < 2 || CHECKS > 5) begin : g_bad_checks
      gfec_error_N_minus_K_must_be_2_to_5 stop ();
    end else if (rs_sizes_ok(M, N, K, 1) && rs_interleave_ok(INTERLEAVE, 1) &&
                 !rs_word_sizes_ok(M, N + EXTEND, K, INTERLEAVE)) begin : g_too_long
      gfec_error_N_must_be_at_most_256_and_a_block_1024_symbols_and_4096_bits stop ();
    end else if (EXTEND == 1 && (CHECKS > 3 || FILL_AFTER != 0)) begin : g_bad_extension
      gfec_error_EXTEND_needs_N_minus_K_up_to_3_and_no_FILL_AFTER stop ();
    end else if (PARITY_SUMS != 0 && PARITY_SUMS != 1) begin : g_bad_sums
      gfec_error_PARITY_SUMS_must_be_0_or_1 stop ();
    end else if (PARITY_SUMS == 1 && (CHECKS != 2 ||
                 EXTEND + PARITY_FIRST + ASCENDING + FILL_AFTER + DUAL_BASIS != 0)) begin : g_sums
      gfec_error_PARITY_SUMS_needs_N_minus_K_of_2_in_the_usual_order_and_basis stop ();
    end else if (FRAME != 0 && !FITS_FRAME) begin : g_bad_frame
      gfec_error_FRAME_must_be_0_or_come_with_the_code_of_its_standard stop ();
    end else if (BLOCK_BITS != SENT ||
                 DATA_BITS != SENT - HEADER - CHECKS * M * INTERLEAVE) begin : g_bad_widths
      gfec_error_BLOCK_BITS_and_DATA_BITS_must_be_those_of_the_code_and_its_FRAME stop ();
    end
  endgenerate

  assign holds = 1'b1;
endmodule
