// Internal. A decoder's back end: it keeps the received words until their errors are known, and
// sends out their sum. If nothing can make it wait, it needs only a delay line.
// With FLEX, each block has a trim of its own, and the bits that change are counted.
// verilator lint_off TIMESCALEMOD
module gfec_corrector #(
    parameter integer M = 8,
    parameter integer LANES = 1,
    parameter integer WAYS = 1,  // codewords side by side: lane l belongs to way l % WAYS
    parameter integer N = 255,   // symbols in a full block, over all ways
    parameter integer TRIM = 16,  // symbols at a block's end that do not go out
    parameter integer CUT_THROUGH = 0,
    parameter integer BACK_PRESSURE = 1,
    parameter integer INDEX_BITS = 8,
    parameter integer COUNT_BITS = 4,
    parameter integer SOLVE_CLOCKS = 182,  // from a block's last word to the start of its search
    parameter integer BUFFERED = 0,        // 1: the next comes in while a block awaits a solver
    parameter integer SEARCH_CLOCKS = 4,   // from a search's start to its first error word
    parameter integer VERDICT_LAG = 2,     // from its last error word to its verdict
    parameter integer PATCH_CLOCKS = 0,    // from the start of its search to `patched`, or 0
    parameter integer SIDE_BITS = 1,
    parameter integer FLEX = 0,
    parameter integer TALLY_BITS = 1
) (
    input  wire                           clk,
    input  wire                           rst,
    // Received words.
    output wire                           word_room,
    input  wire                           word_write,
    input  wire [            LANES*M-1:0] word,
    input  wire [         INDEX_BITS-1:0] word_index,
    input  wire                           word_last,
    // The start of a block's search.
    output wire                           search_room,
    input  wire                           search_start,
    input  wire [         INDEX_BITS-1:0] search_last_index,
    input  wire [              LANES-1:0] search_last_keep,
    input  wire                           search_has_message,  // low: there is nothing to trim
    input  wire [span_bits(N, LANES)-1:0] search_trim,
    input  wire [          SIDE_BITS-1:0] search_side,         // only carried along, unless lean
    // The search's walk over the block, from the clock after its start.
    input  wire                           walk_valid,
    input  wire                           walk_last,
    input  wire [         INDEX_BITS-1:0] walk_beats_left,
    // Error words, last to first unless CUT_THROUGH, and after them the verdict.
    input  wire                           errors_valid,
    input  wire [            LANES*M-1:0] errors,
    input  wire                           errors_last,
    input  wire                           verdict,
    input  wire [               WAYS-1:0] verdict_failed,
    input  wire [         COUNT_BITS-1:0] verdict_corrected,
    // With PATCH_CLOCKS, that stream has only the wrong lanes; see gfec_value_store.
    input  wire [              LANES-1:0] wrong,
    input  wire [               WAYS-1:0] patch_valid,
    input  wire [    WAYS*INDEX_BITS-1:0] patch_index,
    input  wire                           patched,
    // The corrected stream.
    output wire                           m_valid,
    input  wire                           m_ready,
    output wire [            LANES*M-1:0] m_data,
    output wire [              LANES-1:0] m_keep,
    output wire                           m_last,
    output wire [          SIDE_BITS-1:0] m_side,
    output wire                           m_failed,
    output wire [                   15:0] m_corrected,
    output wire [         TALLY_BITS-1:0] m_to_one,
    output wire [         TALLY_BITS-1:0] m_to_zero
);
  `include "gfec_sizes.vh"

  localparam IS_LEAN = CUT_THROUGH != 0 && BACK_PRESSURE == 0;
  localparam integer FIXED_TRIM = FLEX != 0 ? 0 : TRIM;
  localparam integer LANE_BITS = bits_for(LANES - 1);
  localparam integer BEAT_BITS = LANES + LANES * M;
  localparam integer STATUS_BITS = SIDE_BITS + 1 + COUNT_BITS;

  // With FLEX, all of a block is read. `stop` counts the beats after the last that goes out.
  wire [INDEX_BITS-1:0] stop;
  wire [LANES-1:0] last_keep;

  // What is read, and what is sent.
  wire [LANES*M-1:0] data, to_one, to_zero;
  wire [LANES-1:0] keep;
  wire [SIDE_BITS-1:0] side;
  wire [COUNT_BITS-1:0] corrected;
  wire valid, stops, last, failed, moving;
  wire [2*TALLY_BITS+STATUS_BITS+BEAT_BITS:0] sent, out;
  wire sent_valid;

  generate
    if (IS_LEAN) begin : g_lean
      gfec_lean_corrector #(
          .M(M), .LANES(LANES), .WAYS(WAYS), .N(N), .TRIM(FIXED_TRIM), .INDEX_BITS(INDEX_BITS),
          .COUNT_BITS(COUNT_BITS), .SOLVE_CLOCKS(SOLVE_CLOCKS), .SEARCH_CLOCKS(SEARCH_CLOCKS),
          .BUFFERED(BUFFERED), .VERDICT_LAG(VERDICT_LAG), .FLEX(FLEX)
      ) lean (
          .clk(clk), .rst(rst), .word_write(word_write), .word(word), .search_start(search_start),
          .search_last_keep(last_keep), .search_has_message(search_has_message), .search_stop(stop),
          .walk_valid(walk_valid), .walk_last(walk_last), .walk_beats_left(walk_beats_left),
          .errors(errors),
          .verdict(verdict), .verdict_failed(verdict_failed), .verdict_corrected(verdict_corrected),
          .m_valid(valid), .m_data(data), .m_to_one(to_one), .m_to_zero(to_zero), .m_keep(keep),
          .m_stops(stops), .m_last(last), .m_failed(failed), .m_corrected(corrected));
      assign {word_room, search_room, side} = {2'b11, {SIDE_BITS{1'b0}}};
      wire unused = |{word_index, word_last, search_last_index, search_side, errors_valid,
                      errors_last, wrong, patch_valid, patch_index, patched, moving, PATCH_CLOCKS};
    end else begin : g_banked
      gfec_banked_corrector #(
          .M(M), .LANES(LANES), .WAYS(WAYS), .N(N), .TRIM(FIXED_TRIM), .CUT_THROUGH(CUT_THROUGH),
          .INDEX_BITS(INDEX_BITS), .COUNT_BITS(COUNT_BITS), .SOLVE_CLOCKS(SOLVE_CLOCKS),
          .SEARCH_CLOCKS(SEARCH_CLOCKS), .VERDICT_LAG(VERDICT_LAG), .PATCH_CLOCKS(PATCH_CLOCKS),
          .SIDE_BITS(SIDE_BITS), .FLEX(FLEX)
      ) banked (
          .clk(clk), .rst(rst), .word_room(word_room), .word_write(word_write),
          .word(word), .word_index(word_index), .word_last(word_last),
          .search_room(search_room), .search_start(search_start),
          .search_last_index(search_last_index), .search_last_keep(last_keep),
          .search_has_message(search_has_message), .search_stop(stop), .search_side(search_side),
          .walk_valid(walk_valid), .walk_last(walk_last),
          .errors_valid(errors_valid), .errors(errors), .errors_last(errors_last),
          .wrong(wrong), .patch_valid(patch_valid), .patch_index(patch_index), .patched(patched),
          .verdict(verdict), .verdict_failed(verdict_failed), .verdict_corrected(verdict_corrected),
          .m_valid(valid), .m_ready(moving), .m_data(data), .m_to_one(to_one), .m_to_zero(to_zero),
          .m_keep(keep), .m_stops(stops), .m_last(last), .m_side(side), .m_failed(failed),
          .m_corrected(corrected));
      wire unused = |{walk_beats_left, BUFFERED};
    end

    if (FLEX != 0) begin : g_flex
      wire [INDEX_BITS-1:0] whole_beats = search_trim[LANE_BITS+:INDEX_BITS];
      wire [2*TALLY_BITS-1:0] totals;
      wire [STATUS_BITS-1:0] status;
      wire [BEAT_BITS-1:0] beat;
      wire empties, ends;

      gfec_trim #(.LANES(LANES)) trim (
          .last_keep(search_last_keep), .has_message(search_has_message),
          .odd_lanes(search_trim[LANE_BITS-1:0]), .sent_keep(last_keep), .empties(empties));
      assign stop = !search_has_message ? 0 : empties ? whole_beats + 1'b1 : whole_beats;

      gfec_bit_tally #(
          .BITS(LANES * M), .BEAT_BITS(BEAT_BITS), .STATUS_BITS(STATUS_BITS),
          .TALLY_BITS(TALLY_BITS)
      ) tally (
          .clk(clk), .rst(rst), .enable(moving), .s_valid(valid), .s_beat({keep, data}),
          .s_to_one(to_one), .s_to_zero(to_zero), .s_stops(stops), .s_last(last),
          .s_status({side, corrected, failed}),
          .m_valid(sent_valid), .m_beat(beat), .m_last(ends), .m_status(status),
          .m_to_one(totals[TALLY_BITS+:TALLY_BITS]), .m_to_zero(totals[TALLY_BITS-1:0]));

      // What was altered in a block that then failed is no correction.
      wire is_counted = ends && !(CUT_THROUGH != 0 && status[0]);
      assign sent = {totals & {2 * TALLY_BITS{is_counted}}, status, ends, beat};
    end else begin : g_fixed
      assign {stop, last_keep} = {{INDEX_BITS{1'b0}}, search_last_keep};
      assign sent_valid = valid;
      assign sent = {{2 * TALLY_BITS{1'b0}}, side, corrected, failed, last, keep, data};
      wire unused = |{search_trim, to_one, to_zero, stops, LANE_BITS};
    end

    if (IS_LEAN && FLEX == 0) begin : g_registered
      assign {m_valid, out, moving} = {sent_valid, sent, 1'b1};
      wire unused = m_ready;
    end else begin : g_skid
      gfec_skid #(
          .WIDTH(2 * TALLY_BITS + STATUS_BITS + BEAT_BITS + 1), .BACK_PRESSURE(BACK_PRESSURE)
      ) skid (
          .clk(clk), .rst(rst), .s_valid(sent_valid), .s_ready(moving), .s_data(sent),
          .m_valid(m_valid), .m_ready(m_ready), .m_data(out));
    end
  endgenerate

  assign {m_to_one, m_to_zero, m_side, m_corrected[COUNT_BITS-1:0], m_failed, m_last, m_keep,
          m_data} = out;
  assign m_corrected[15:COUNT_BITS] = 0;
endmodule
