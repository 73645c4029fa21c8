// Internal. A decoder's back end: it keeps the received words until their errors are known, and
// sends out their sum. If nothing can make it wait, it needs only a delay line.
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
    parameter integer PATCH_CLOCKS = 0     // from the start of its search to `patched`, or 0
) (
    input  wire                       clk,
    input  wire                       rst,
    // Received words.
    output wire                       word_room,
    input  wire                       word_write,
    input  wire [        LANES*M-1:0] word,
    input  wire [     INDEX_BITS-1:0] word_index,
    input  wire                       word_last,
    // The start of a block's search.
    output wire                       search_room,
    input  wire                       search_start,
    input  wire [     INDEX_BITS-1:0] search_last_index,
    input  wire [          LANES-1:0] search_last_keep,
    input  wire                       search_has_message,  // low: there is nothing to trim
    input  wire                       search_ends_block,   // only carried along, to m_ends_block
    // The search's walk over the block, from the clock after its start.
    input  wire                       walk_valid,
    input  wire                       walk_last,
    input  wire [     INDEX_BITS-1:0] walk_beats_left,
    // Error words, last to first unless CUT_THROUGH, and after them the verdict.
    input  wire                       errors_valid,
    input  wire [        LANES*M-1:0] errors,
    input  wire                       errors_last,
    input  wire                       verdict,
    input  wire [           WAYS-1:0] verdict_failed,
    input  wire [     COUNT_BITS-1:0] verdict_corrected,
    // With PATCH_CLOCKS, that stream has only the wrong lanes; see gfec_value_store.
    input  wire [          LANES-1:0] wrong,
    input  wire [           WAYS-1:0] patch_valid,
    input  wire [WAYS*INDEX_BITS-1:0] patch_index,
    input  wire                       patched,
    // The corrected stream.
    output wire                       m_valid,
    input  wire                       m_ready,
    output wire [        LANES*M-1:0] m_data,
    output wire [          LANES-1:0] m_keep,
    output wire                       m_last,
    output wire                       m_ends_block,
    output wire                       m_failed,
    output wire [               15:0] m_corrected
);
  generate
    if (CUT_THROUGH != 0 && BACK_PRESSURE == 0) begin : g_lean
      gfec_lean_corrector #(
          .M(M), .LANES(LANES), .WAYS(WAYS), .N(N), .TRIM(TRIM), .INDEX_BITS(INDEX_BITS),
          .COUNT_BITS(COUNT_BITS), .SOLVE_CLOCKS(SOLVE_CLOCKS), .SEARCH_CLOCKS(SEARCH_CLOCKS),
          .BUFFERED(BUFFERED), .VERDICT_LAG(VERDICT_LAG)
      ) lean (
          .clk(clk), .rst(rst), .word_write(word_write), .word(word), .search_start(search_start),
          .search_last_keep(search_last_keep), .search_has_message(search_has_message),
          .walk_valid(walk_valid), .walk_last(walk_last), .walk_beats_left(walk_beats_left),
          .errors(errors),
          .verdict(verdict), .verdict_failed(verdict_failed), .verdict_corrected(verdict_corrected),
          .m_valid(m_valid), .m_data(m_data), .m_keep(m_keep), .m_last(m_last),
          .m_failed(m_failed), .m_corrected(m_corrected));
      assign {word_room, search_room, m_ends_block} = 3'b110;
      wire unused = |{word_index, word_last, search_last_index, search_ends_block, errors_valid,
                      errors_last, wrong, patch_valid, patch_index, patched, m_ready, PATCH_CLOCKS};
    end else begin : g_banked
      gfec_banked_corrector #(
          .M(M), .LANES(LANES), .WAYS(WAYS), .N(N), .TRIM(TRIM), .CUT_THROUGH(CUT_THROUGH),
          .BACK_PRESSURE(BACK_PRESSURE), .INDEX_BITS(INDEX_BITS), .COUNT_BITS(COUNT_BITS),
          .SOLVE_CLOCKS(SOLVE_CLOCKS), .SEARCH_CLOCKS(SEARCH_CLOCKS), .VERDICT_LAG(VERDICT_LAG),
          .PATCH_CLOCKS(PATCH_CLOCKS)
      ) banked (
          .clk(clk), .rst(rst), .word_room(word_room), .word_write(word_write),
          .word(word), .word_index(word_index), .word_last(word_last),
          .search_room(search_room), .search_start(search_start),
          .search_last_index(search_last_index), .search_last_keep(search_last_keep),
          .search_has_message(search_has_message), .search_ends_block(search_ends_block),
          .errors_valid(errors_valid), .errors(errors), .errors_last(errors_last),
          .wrong(wrong), .patch_valid(patch_valid), .patch_index(patch_index), .patched(patched),
          .verdict(verdict), .verdict_failed(verdict_failed), .verdict_corrected(verdict_corrected),
          .m_valid(m_valid), .m_ready(m_ready), .m_data(m_data), .m_keep(m_keep), .m_last(m_last),
          .m_ends_block(m_ends_block), .m_failed(m_failed), .m_corrected(m_corrected));
      wire unused = |{walk_valid, walk_last, walk_beats_left, BUFFERED};
    end
  endgenerate
endmodule
