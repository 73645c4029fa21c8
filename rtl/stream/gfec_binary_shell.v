// Internal. What a binary decoder has around its algebra: the framer before it, and after it the
// Chien search's control and the corrector. The algebra turns beats into a locator, carrying the
// tag along, and then answers `searched` with `roots` TO_ROOTS clocks later and `errors` one after.
// verilator lint_off TIMESCALEMOD
module gfec_binary_shell #(
    parameter integer N = 7,
    parameter integer K = 4,
    parameter integer LANES = 1,
    parameter integer INVERT = 0,
    parameter integer KEEP_PARITY = 0,
    parameter integer CUT_THROUGH = 0,
    parameter integer BACK_PRESSURE = 1,
    parameter integer INDEX_BITS = 3,
    parameter integer DEGREE_BITS = 1,
    parameter integer SOLVE_CLOCKS = 1,
    parameter integer TO_ROOTS = 1,
    parameter integer T = 1,
    parameter integer EXTEND = 0,
    parameter MASK = 0,
    parameter integer FLEX = 0,  // 1: each block has its own t; see gfec_rate
    parameter [65*11-1:0] SIZES = 0
) (
    input  wire                                 clk,
    input  wire                                 rst,
    input  wire                                 s_valid,
    output wire                                 s_ready,
    input  wire [                    LANES-1:0] s_data,
    input  wire [                    LANES-1:0] s_keep,
    input  wire                                 s_last,
    input  wire [                          6:0] s_t,
    // To the syndromes.
    output wire                                 beat_valid,
    input  wire                                 beat_ready,
    output wire [                    LANES-1:0] beat_bits,
    output wire                                 beat_last,
    output wire [              DEGREE_BITS-1:0] beat_t,
    output wire [binary_tag_bits(N, LANES)-1:0] beat_tag,
    // From the key equation.
    input  wire                                 solved,
    output wire                                 solved_ready,
    input  wire [              DEGREE_BITS-1:0] degree,
    input  wire                                 unsolvable,
    input  wire [binary_tag_bits(N, LANES)-1:0] solved_tag,
    // To and from the search.
    output wire                                 stepping,
    output wire [                    LANES-1:0] searched,
    input  wire [                    LANES-1:0] roots,
    input  wire [                    LANES-1:0] errors,
    output wire                                 m_valid,
    input  wire                                 m_ready,
    output wire [                    LANES-1:0] m_data,
    output wire [                    LANES-1:0] m_keep,
    output wire                                 m_last,
    output wire                                 m_failed,
    output wire [                         15:0] m_corrected,
    output wire [                         15:0] m_to_one,
    output wire [                         15:0] m_to_zero
);
  `include "gfec_sizes.vh"

  localparam integer VERDICT_LAG = verdict_lag(CUT_THROUGH != 0 && BACK_PRESSURE == 0, LANES, 1);
  localparam integer SPAN_BITS = span_bits(N, LANES);

  wire [LANES-1:0] in_data, in_keep, out_data, out_keep, unused_erased;
  wire [16:0] status;
  wire in_valid, in_ready, in_last, out_valid, out_ready, out_last;
  wire [LANES-1:0] bits, link_bits, keep, last_keep, walked;
  wire [INDEX_BITS-1:0] index, last_index, walk_beats_left;
  wire [DEGREE_BITS-1:0] verdict_corrected;
  wire framed, has_message, complete, word_room;
  wire solved_decodable, solved_has_message, search_ready, search_room;
  wire walk_valid, walk_last, errors_valid, errors_last, verdict, verdict_failed, unused_side;
  wire [DEGREE_BITS-1:0] t;
  wire [SPAN_BITS-1:0] s_tail, tail, solved_tail;

  generate
    if (FLEX != 0) begin : g_flex
      wire [SPAN_BITS+DEGREE_BITS:0] unused;
      gfec_rate #(.LANES(LANES), .LENGTH(N), .MOST(T), .SIZES(SIZES)) of_block (
          .s_roots({2'b00, s_t}), .s_punctured(9'd0), .roots(t), .tail(s_tail), .refused(unused[0]),
          .punctured(unused[1+:DEGREE_BITS]), .last_place(unused[1+DEGREE_BITS+:SPAN_BITS]));
    end else begin : g_fixed
      assign {t, s_tail} = 0;
      wire unused = |{s_t, SIZES};
    end
  endgenerate

  gfec_decoder_masks #(
      .M(1), .LANES(LANES), .LENGTH(N), .PARITY(N - K), .KEEP_PARITY(KEEP_PARITY),
      .BACK_PRESSURE(BACK_PRESSURE), .MASK(MASK)
  ) masks (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data), .s_keep(s_keep),
      .s_last(s_last), .s_erased({LANES{1'b0}}), .in_valid(in_valid), .in_ready(in_ready),
      .in_data(in_data), .in_keep(in_keep), .in_last(in_last), .in_erased(unused_erased),
      .out_valid(out_valid), .out_ready(out_ready), .out_data(out_data), .out_keep(out_keep),
      .out_last(out_last), .out_status(status), .m_valid(m_valid), .m_ready(m_ready),
      .m_data(m_data), .m_keep(m_keep), .m_last(m_last), .m_status({m_failed, m_corrected}));

  gfec_framer #(
      .M(1), .LANES(LANES), .LENGTH(N), .MARK(N - K), .INDEX_BITS(INDEX_BITS), .SIDE_BITS(LANES),
      .MARK_VARIES(FLEX), .SPAN_BITS(SPAN_BITS), .RATE_BITS(DEGREE_BITS + SPAN_BITS)
  ) framer (
      .clk(clk), .rst(rst), .s_valid(in_valid), .s_ready(in_ready), .s_keep(in_keep),
      .s_data(in_data ^ {LANES{INVERT != 0}}), .s_side(in_data), .s_last(in_last),
      .s_last_place({SPAN_BITS{1'b0}}), .s_mark(s_tail), .s_rate({t, s_tail}),
      .m_valid(framed), .m_ready(beat_ready && word_room), .m_data(bits), .m_side(link_bits),
      .m_keep(keep), .m_last(beat_last), .m_index(index), .m_rate({beat_t, tail}),
      .m_past_mark(has_message), .m_complete(complete));

  // A forward search starts at a fixed place. Only a flex decoder walks from there to a block.
  wire decodable = CUT_THROUGH != 0 && FLEX == 0 ? complete : has_message;

  wire [LANES-1:0] is_overall, skipped, overall_root, overall_error;
  wire odd, solved_odd, overall_is_wrong, is_one_too_many;

  generate
    if (EXTEND != 0) begin : g_extended
      gfec_overall_parity #(
          .LANES(LANES), .T(T), .DEGREE_BITS(DEGREE_BITS), .CUT_THROUGH(CUT_THROUGH),
          .TO_ROOTS(TO_ROOTS)
      ) overall (
          .clk(clk), .rst(rst), .step(beat_valid && beat_ready), .bits(bits), .keep(keep),
          .last(beat_last), .is_overall(is_overall), .odd(odd), .search_ready(search_ready),
          .solved_odd(solved_odd), .degree(degree), .is_wrong(overall_is_wrong),
          .is_one_too_many(is_one_too_many), .walked(walked), .skipped(skipped),
          .root(overall_root), .error(overall_error));
    end else begin : g_plain
      assign {is_overall, skipped, overall_root, overall_error} = 0;
      assign {odd, overall_is_wrong, is_one_too_many} = 0;
      wire unused = solved_odd;
    end
  endgenerate

  wire [LANES-1:0] all_roots = roots | overall_root;
  wire [LANES-1:0] all_errors = errors | overall_error;

  assign beat_bits = bits & ~is_overall;
  assign searched = walked & ~skipped;
  assign beat_valid = framed && word_room;
  assign beat_tag = {odd, tail, decodable, has_message, keep, index};
  assign {solved_odd, solved_tail, solved_decodable, solved_has_message, last_keep, last_index} =
      solved_tag;
  assign solved_ready = search_ready && search_room;

  gfec_chien_control #(
      .LANES(LANES), .INDEX_BITS(INDEX_BITS), .DEGREE_BITS(DEGREE_BITS),
      .CUT_THROUGH(CUT_THROUGH), .TO_ROOTS(TO_ROOTS), .VERDICT_LAG(VERDICT_LAG),
      .ALL_BEATS(FLEX * CUT_THROUGH * div_up(N, LANES)),
      .SPACING(SOLVE_CLOCKS <= div_up(N, LANES) ? SOLVE_CLOCKS : 1)  // if there is one solver
  ) control (
      .clk(clk), .rst(rst), .s_valid(solved && search_room), .s_ready(search_ready),
      .s_degree(overall_is_wrong ? degree + 1'b1 : degree),
      .s_failed(unsolvable || !solved_decodable || is_one_too_many),
      .s_last_index(last_index), .s_last_keep(last_keep),
      .walk_valid(walk_valid), .walk_last(walk_last), .walk_beats_left(walk_beats_left),
      .stepping(stepping), .searched(walked), .roots(all_roots), .changes(all_roots),
      .m_valid(errors_valid), .m_last(errors_last),
      .m_verdict(verdict), .m_failed(verdict_failed), .m_corrected(verdict_corrected));

  gfec_corrector #(
      .M(1), .LANES(LANES), .N(N), .TRIM(KEEP_PARITY != 0 ? 0 : N - K), .CUT_THROUGH(CUT_THROUGH),
      .BACK_PRESSURE(BACK_PRESSURE), .INDEX_BITS(INDEX_BITS), .COUNT_BITS(DEGREE_BITS),
      .SOLVE_CLOCKS(SOLVE_CLOCKS), .SEARCH_CLOCKS(TO_ROOTS + 2), .VERDICT_LAG(VERDICT_LAG),
      .FLEX(FLEX), .TALLY_BITS(DEGREE_BITS)
  ) corrector (
      .clk(clk), .rst(rst), .word_room(word_room), .word_write(beat_valid && beat_ready),
      .word(link_bits), .word_index(index), .word_last(beat_last),
      .search_room(search_room), .search_start(solved && solved_ready),
      .search_last_index(last_index), .search_last_keep(last_keep),
      .search_has_message(solved_has_message), .search_side(1'b0),
      .search_trim(KEEP_PARITY != 0 ? {SPAN_BITS{1'b0}} : solved_tail),
      .walk_valid(walk_valid), .walk_last(walk_last), .walk_beats_left(walk_beats_left),
      .errors_valid(errors_valid), .errors(all_errors), .errors_last(errors_last),
      .wrong(all_errors), .patch_valid(1'b0), .patch_index(index), .patched(1'b0),
      .verdict(verdict), .verdict_failed(verdict_failed), .verdict_corrected(verdict_corrected),
      .m_valid(out_valid), .m_ready(out_ready), .m_data(out_data), .m_keep(out_keep),
      .m_last(out_last), .m_side(unused_side), .m_failed(status[16]), .m_corrected(status[15:0]),
      .m_to_one(m_to_one[DEGREE_BITS-1:0]), .m_to_zero(m_to_zero[DEGREE_BITS-1:0]));
  assign {m_to_one[15:DEGREE_BITS], m_to_zero[15:DEGREE_BITS]} = 0;
endmodule
