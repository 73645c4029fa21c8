// Internal. The gfec_corrector that can wait, for a verdict or for its sink. It stores received
// blocks and their error values, each in a bank of its own. It is the only part that feels
// back-pressure: the stages before it start on a block only when its bank is free, and never stall.
//
// The block A B C, in hex, whose A should be E. TRIM = 1, SOLVE_CLOCKS = 2 and SEARCH_CLOCKS = 3.
// With CUT_THROUGH, only the last beat waits for the verdict.
//
//   clock         0   1   2   3   4   5   6   7   8   9   10  11  12  13  14  15  16
//   word          A   B   C
//   word_last     ________####________________________________________________________
//   search_start  ________________####________________________________________________
//   errors                                    0   0   4
//   errors_last   ____________________________________####____________________________
//   verdict       ____________________________________________####____________________
//   judged        ________________________________________________########____________
//   read          ________________________________________________########____________
//   finish        ____________________________________________________####____________
//   fetched       ____________________________________________________########________
//   m_valid       ________________________________________________________########____
//   m_data                                                                E   B
//   m_last        ____________________________________________________________####____
// verilator lint_off TIMESCALEMOD
module gfec_banked_corrector #(
    parameter integer M = 8,
    parameter integer LANES = 1,
    parameter integer WAYS = 1,
    parameter integer N = 255,
    parameter integer TRIM = 16,
    parameter integer CUT_THROUGH = 0,
    parameter integer INDEX_BITS = 8,
    parameter integer COUNT_BITS = 4,
    parameter integer SOLVE_CLOCKS = 182,
    parameter integer SEARCH_CLOCKS = 4,
    parameter integer VERDICT_LAG = 2,
    parameter integer PATCH_CLOCKS = 0,
    parameter integer SIDE_BITS = 1,
    parameter integer FLEX = 0
) (
    input  wire                       clk,
    input  wire                       rst,
    output wire                       word_room,
    input  wire                       word_write,
    input  wire [        LANES*M-1:0] word,
    input  wire [     INDEX_BITS-1:0] word_index,
    input  wire                       word_last,
    output wire                       search_room,
    input  wire                       search_start,
    input  wire [     INDEX_BITS-1:0] search_last_index,
    input  wire [          LANES-1:0] search_last_keep,
    input  wire                       search_has_message,
    input  wire [     INDEX_BITS-1:0] search_stop,
    input  wire [      SIDE_BITS-1:0] search_side,
    input  wire                       walk_valid,
    input  wire                       walk_last,
    input  wire                       errors_valid,
    input  wire [        LANES*M-1:0] errors,
    input  wire                       errors_last,
    input  wire [          LANES-1:0] wrong,
    input  wire [           WAYS-1:0] patch_valid,
    input  wire [WAYS*INDEX_BITS-1:0] patch_index,
    input  wire                       patched,
    input  wire                       verdict,
    input  wire [           WAYS-1:0] verdict_failed,
    input  wire [     COUNT_BITS-1:0] verdict_corrected,
    output reg                        m_valid,
    input  wire                       m_ready,  // low: the whole output pipeline stands still
    output wire [        LANES*M-1:0] m_data,
    output wire [        LANES*M-1:0] m_to_one,
    output wire [        LANES*M-1:0] m_to_zero,
    output reg  [          LANES-1:0] m_keep,
    output reg                        m_stops,
    output reg                        m_last,
    output reg  [      SIDE_BITS-1:0] m_side,
    output reg                        m_failed,
    output reg  [     COUNT_BITS-1:0] m_corrected
);
  `include "gfec_sizes.vh"

  // Enough banks that none is waited for at full rate. A power of two of them needs no adder, and
  // is taken where it costs little memory.
  localparam integer BEATS = div_up(N, LANES);
  localparam integer TO_LAST_ERROR = max_of(SEARCH_CLOCKS + VERDICT_LAG + BEATS - 1, PATCH_CLOCKS);
  localparam integer ERROR_LIFE =
      TO_LAST_ERROR + 1 + (CUT_THROUGH != 0 ? 1 : div_up(N - TRIM, LANES));
  localparam integer ERROR_BANK_BITS = $clog2(div_up(ERROR_LIFE, BEATS));
  localparam integer ERROR_BANKS = 1 << ERROR_BANK_BITS;
  localparam integer WORDS_LIVE = div_up(BEATS - 1 + SOLVE_CLOCKS + ERROR_LIFE, BEATS);
  localparam integer WORD_BANK_BITS = $clog2(WORDS_LIVE);
  localparam integer WORD_BANKS = WORDS_LIVE > 4 ? WORDS_LIVE : 1 << WORD_BANK_BITS;
  localparam integer WORDS = max_of(BEATS, 2) * WORD_BANKS;
  localparam integer ADDRESS_BITS = $clog2(WORDS);

  wire reading, may_read, read_stops, read_last;
  wire read = reading && may_read && m_ready;
  wire finish = read && read_last;  // frees a bank of each kind
  wire block_stored = word_write && word_last;

  // Banks in use.
  wire [WORD_BANKS-1:0] word_banks;
  wire [ERROR_BANKS-1:0] error_banks;
  gfec_level #(.DEPTH(WORD_BANKS)) word_level (
      .clk(clk), .rst(rst), .up(block_stored), .down(finish), .above(word_banks));
  gfec_level #(.DEPTH(ERROR_BANKS)) error_level (
      .clk(clk), .rst(rst), .up(search_start), .down(finish), .above(error_banks));
  assign word_room = !word_banks[WORD_BANKS-1];
  assign search_room = !error_banks[ERROR_BANKS-1];

  wire [WORD_BANK_BITS-1:0] word_bank, read_bank;
  wire [ADDRESS_BITS-1:0] word_address, read_address;
  wire [INDEX_BITS-1:0] read_index, read_from_end;
  wire [ERROR_BANK_BITS-1:0] counted_bank;
  gfec_bank_address #(.BANKS(WORD_BANKS), .INDEX_BITS(INDEX_BITS), .ADDRESS_BITS(ADDRESS_BITS))
      word_turn (.clk(clk), .rst(rst), .step(word_write), .last(word_last), .index(word_index),
                 .bank(word_bank), .address(word_address));
  gfec_bank_address #(.BANKS(WORD_BANKS), .INDEX_BITS(INDEX_BITS), .ADDRESS_BITS(ADDRESS_BITS))
      read_turn (.clk(clk), .rst(rst), .step(read), .last(read_last), .index(read_index),
                 .bank(read_bank), .address(read_address));
  gfec_counter #(.BITS(ERROR_BANK_BITS))
      error_turn (.clk(clk), .clear(rst), .up(finish), .count(counted_bank));

  wire [ERROR_BANK_BITS-1:0] error_read_bank =
      WORD_BANKS == 1 << WORD_BANK_BITS ? read_bank[ERROR_BANK_BITS-1:0] : counted_bank;

  // What to read. The reader holds one block's shape, so the queue is one short.
  wire shape_valid, shape_ready, shape_has_message;
  wire [SIDE_BITS-1:0] shape_side;
  wire [INDEX_BITS-1:0] shape_last_index, shape_stop;
  wire [LANES-1:0] shape_last_keep, read_keep;
  gfec_queue #(.WIDTH(SIDE_BITS + 1 + LANES + 2 * INDEX_BITS), .DEPTH(ERROR_BANKS - 1)) shapes (
      .clk(clk), .rst(rst), .push(search_start),
      .tail({search_side, search_stop, search_has_message, search_last_keep, search_last_index}),
      .pop(shape_ready), .filled(shape_valid),
      .head({shape_side, shape_stop, shape_has_message, shape_last_keep, shape_last_index}));
  gfec_block_reader #(.LANES(LANES), .TRIM(TRIM), .INDEX_BITS(INDEX_BITS), .FLEX(FLEX)) reader (
      .clk(clk), .rst(rst), .s_valid(shape_valid), .s_ready(shape_ready),
      .s_last_index(shape_last_index), .s_last_keep(shape_last_keep),
      .s_has_message(shape_has_message), .s_stop(shape_stop),
      .m_valid(reading), .m_ready(may_read && m_ready), .m_index(read_index),
      .m_from_end(read_from_end), .m_keep(read_keep), .m_stops(read_stops), .m_last(read_last));

  reg [SIDE_BITS-1:0] read_side;
  always @(posedge clk) if (shape_ready) read_side <= shape_side;

  // When to read.
  wire [ERROR_BANKS-1:0] with_verdict;
  wire judged = with_verdict[0];
  gfec_level #(.DEPTH(ERROR_BANKS))
      judged_level (.clk(clk), .rst(rst), .up(verdict), .down(finish), .above(with_verdict));
  generate
    if (CUT_THROUGH != 0) begin : g_follow_search
      // The search never stalls, so once it has begun the reader cannot overtake it.
      // With FLEX, it may take a while to reach the block.
      reg is_within;
      always @(posedge clk) is_within <= walk_valid && !walk_last;
      wire begins = FLEX != 0 ? walk_valid && !is_within : search_start;
      wire begun;
      wire [ERROR_BANKS-1:0] under_way;
      gfec_delay #(.CLOCKS(SEARCH_CLOCKS + VERDICT_LAG - FLEX))
          head_start (.clk(clk), .rst(rst), .d(begins), .q(begun));
      gfec_level #(.DEPTH(ERROR_BANKS))
          begun_level (.clk(clk), .rst(rst), .up(begun), .down(finish), .above(under_way));
      assign may_read = read_last ? judged : under_way[0];
      wire unused_levels = |under_way;
    end else if (PATCH_CLOCKS != 0) begin : g_await_patches
      wire [ERROR_BANKS-1:0] complete;
      gfec_level #(.DEPTH(ERROR_BANKS))
          patched_level (.clk(clk), .rst(rst), .up(patched), .down(finish), .above(complete));
      assign may_read = complete[0];
      wire unused_levels = |{complete, judged};
    end else begin : g_await_verdict
      assign may_read = judged;
    end
  endgenerate

  wire [LANES*M-1:0] stored_word, stored_errors;
  wire [LANES-1:0] stored_wrong;
  gfec_ram #(.WIDTH(LANES * M), .DEPTH(WORDS)) word_ram (
      .clk(clk), .write(word_write), .write_address(word_address), .write_data(word),
      .read(m_ready), .read_address(read_address), .read_data(stored_word));
  gfec_value_store #(
      .M(M), .LANES(LANES), .WAYS(WAYS), .BEATS(BEATS), .INDEX_BITS(INDEX_BITS),
      .BANK_BITS(ERROR_BANK_BITS), .PATCHED(PATCH_CLOCKS)
  ) value_store (
      .clk(clk), .rst(rst), .errors_valid(errors_valid), .errors(errors), .errors_last(errors_last),
      .wrong(wrong), .patch_valid(patch_valid), .patch_index(patch_index), .patched(patched),
      .read(m_ready), .read_index(CUT_THROUGH != 0 ? read_index : read_from_end),
      .read_bank(error_read_bank), .read_errors(stored_errors), .read_wrong(stored_wrong));

  // The memories' outputs are slow, so a register follows. It holds the sum; but in a wide beat,
  // whose memories lie far apart, the terms.
  localparam integer BEFORE_SUM = LANES * M > 32 ? 1 : 0;

  reg fetched, fetched_stops, fetched_last;
  reg [SIDE_BITS-1:0] fetched_side;
  wire [WAYS-1:0] fetched_failed;
  reg [LANES-1:0] fetched_keep;
  wire [COUNT_BITS-1:0] fetched_corrected;
  wire [LANES*M-1:0] word_term, error_term, good_errors, repaired;
  wire [LANES-1:0] keep, is_wrong;
  wire [WAYS-1:0] is_repaired;

  // A verdict is used a clock after the read, where the choice to drop it takes only one gate.
  wire any_verdict;
  gfec_queue #(.WIDTH(WAYS + COUNT_BITS), .DEPTH(ERROR_BANKS + 1)) verdicts (
      .clk(clk), .rst(rst), .push(verdict), .tail({verdict_failed, verdict_corrected}),
      .pop(fetched && fetched_last && m_ready), .filled(any_verdict),
      .head({fetched_failed, fetched_corrected}));

  // A failed codeword goes out as it came in, unless it has gone before its verdict.
  gfec_pipe #(.WIDTH(2 * LANES * M + 2 * LANES + WAYS), .CLOCKS(BEFORE_SUM)) terms (
      .clk(clk), .rst(1'b0), .enable(m_ready),
      .d({stored_word, stored_errors, stored_wrong, fetched_keep,
          ~fetched_failed | {WAYS{CUT_THROUGH != 0}}}),
      .q({word_term, error_term, is_wrong, keep, is_repaired}));
  gfec_lane_mask #(.M(M), .LANES(LANES)) drop_failed (
      .keep(is_wrong & {LANES / WAYS{is_repaired}}), .x(error_term), .y(good_errors));
  gfec_lane_mask #(.M(M), .LANES(LANES)) drop_empty (
      .keep(keep), .x(word_term ^ good_errors), .y(repaired));
  gfec_pipe #(.WIDTH(3 * LANES * M), .CLOCKS(1 - BEFORE_SUM)) sum (
      .clk(clk), .rst(1'b0), .enable(m_ready),
      .d({repaired, good_errors & ~word_term, good_errors & word_term}),
      .q({m_data, m_to_one, m_to_zero}));

  // The status is zero but on a block's last beat. A sum over ways has left the failed ones out.
  wire is_counted = fetched_last && (WAYS > 1 || fetched_failed == 0);
  wire ends_failed = fetched_last && fetched_failed != 0;

  wire fetched_waits = fetched && !m_ready;
  wire fetched_moves = fetched && m_ready;
  wire out_waits = m_valid && !m_ready;

  always @(posedge clk) begin
    if (m_ready) begin
      {fetched_side, fetched_stops, fetched_last, fetched_keep} <=
          {read_side, read_stops, read_last, read_keep};
      {m_side, m_stops, m_last, m_keep} <=
          {fetched_side, fetched_stops, fetched_last, fetched_keep};
      {m_failed, m_corrected} <= {ends_failed, fetched_corrected & {COUNT_BITS{is_counted}}};
    end
    fetched <= !rst && (read || fetched_waits);
    m_valid <= !rst && (fetched_moves || out_waits);
  end

  wire unused = |{word_banks, error_banks, word_bank, read_bank, walk_valid, walk_last,
                  with_verdict, any_verdict};
endmodule
