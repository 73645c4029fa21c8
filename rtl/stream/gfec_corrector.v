// Internal. A decoder's back end. It stores received blocks and their error values, each in a bank
// of its own, and sends out their sum. It is the only part that feels back-pressure: the stages
// before it start on a block only when its bank is free, and then never stall.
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
//   out_valid     ________________________________________________________########____
//   m_data                                                                    E   B
//   m_last        ________________________________________________________________####
module gfec_corrector #(
    parameter integer M = 8,
    parameter integer LANES = 1,
    parameter integer N = 255,
    parameter integer TRIM = 16,  // symbols at a block's end that do not go out
    parameter integer CUT_THROUGH = 0,
    parameter integer INDEX_BITS = 8,
    parameter integer COUNT_BITS = 4,
    parameter integer SOLVE_CLOCKS = 182,  // from a block's last word to the start of its search
    parameter integer SEARCH_CLOCKS = 4    // from there to its first error word
) (
    input  wire                  clk,
    input  wire                  rst,
    // Received words.
    output wire                  word_room,
    input  wire                  word_write,
    input  wire [   LANES*M-1:0] word,
    input  wire [INDEX_BITS-1:0] word_index,
    input  wire                  word_last,
    // The start of a block's search.
    output wire                  search_room,
    input  wire                  search_start,
    input  wire [INDEX_BITS-1:0] search_last_index,
    input  wire [     LANES-1:0] search_last_keep,
    input  wire                  search_has_message,  // low: there is nothing to trim
    input  wire                  search_ends_block,   // only carried along, to m_ends_block
    // Error words, last to first unless CUT_THROUGH, and two clocks after them the verdict.
    input  wire                  errors_valid,
    input  wire [   LANES*M-1:0] errors,
    input  wire                  errors_last,
    input  wire                  verdict,
    input  wire                  verdict_failed,
    input  wire [COUNT_BITS-1:0] verdict_corrected,
    // The corrected stream.
    output wire                  m_valid,
    input  wire                  m_ready,
    output wire [   LANES*M-1:0] m_data,
    output wire [     LANES-1:0] m_keep,
    output wire                  m_last,
    output wire                  m_ends_block,
    output wire                  m_failed,
    output wire [          15:0] m_corrected
);
  `include "gfec_sizes.vh"

  // Enough banks that none is waited for at full rate. A power of two of them sits in the low
  // address bits, so that a block length that is no power of two wastes nothing.
  localparam integer BEATS = div_up(N, LANES);
  localparam integer ERROR_LIFE = SEARCH_CLOCKS + 2 + BEATS +
      (CUT_THROUGH != 0 ? 1 : div_up(N - TRIM, LANES));
  localparam integer ERROR_BANK_BITS = $clog2(div_up(ERROR_LIFE, BEATS));
  localparam integer WORD_BANK_BITS = $clog2(div_up(BEATS - 1 + SOLVE_CLOCKS + ERROR_LIFE, BEATS));
  localparam integer ERROR_BANKS = 1 << ERROR_BANK_BITS;
  localparam integer WORD_BANKS = 1 << WORD_BANK_BITS;
  localparam integer BEAT_BITS = COUNT_BITS + 3 + LANES + LANES * M;

  wire out_ready, reading, may_read, read_last;
  wire read = reading && may_read && out_ready;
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
  wire [ERROR_BANK_BITS-1:0] error_bank;
  gfec_counter #(.BITS(WORD_BANK_BITS))
      word_turn (.clk(clk), .clear(rst), .up(block_stored), .count(word_bank));
  gfec_counter #(.BITS(ERROR_BANK_BITS))
      error_turn (.clk(clk), .clear(rst), .up(errors_last), .count(error_bank));
  gfec_counter #(.BITS(WORD_BANK_BITS))
      read_turn (.clk(clk), .clear(rst), .up(finish), .count(read_bank));

  reg [INDEX_BITS-1:0] error_index;
  wire more_errors = errors_valid && !errors_last;
  always @(posedge clk) error_index <= more_errors ? error_index + 1'b1 : 0;

  // What to read. The reader holds one block's shape, so the queue is one short.
  wire shape_valid, shape_ready, shape_has_message, shape_ends_block;
  wire [INDEX_BITS-1:0] shape_last_index, read_index, read_from_end;
  wire [LANES-1:0] shape_last_keep, read_keep;
  gfec_queue #(.WIDTH(2 + LANES + INDEX_BITS), .DEPTH(ERROR_BANKS - 1)) shapes (
      .clk(clk), .rst(rst), .push(search_start),
      .tail({search_ends_block, search_has_message, search_last_keep, search_last_index}),
      .pop(shape_valid && shape_ready), .filled(shape_valid),
      .head({shape_ends_block, shape_has_message, shape_last_keep, shape_last_index}));
  gfec_block_reader #(.LANES(LANES), .TRIM(TRIM), .INDEX_BITS(INDEX_BITS)) reader (
      .clk(clk), .rst(rst), .s_valid(shape_valid), .s_ready(shape_ready),
      .s_last_index(shape_last_index), .s_last_keep(shape_last_keep),
      .s_has_message(shape_has_message),
      .m_valid(reading), .m_ready(may_read && out_ready), .m_index(read_index),
      .m_from_end(read_from_end), .m_keep(read_keep), .m_last(read_last));

  reg read_ends_block;
  always @(posedge clk) if (shape_ready) read_ends_block <= shape_ends_block;

  // When to read.
  wire judged, failed;
  wire [COUNT_BITS-1:0] corrected;
  gfec_queue #(.WIDTH(1 + COUNT_BITS), .DEPTH(ERROR_BANKS)) verdicts (
      .clk(clk), .rst(rst), .push(verdict), .tail({verdict_failed, verdict_corrected}),
      .pop(finish), .filled(judged), .head({failed, corrected}));
  generate
    if (CUT_THROUGH != 0) begin : g_follow_search
      // The search never stalls, so once it has begun the reader cannot overtake it.
      wire begun;
      wire [ERROR_BANKS-1:0] under_way;
      gfec_delay #(.CLOCKS(SEARCH_CLOCKS + 2))
          head_start (.clk(clk), .rst(rst), .d(search_start), .q(begun));
      gfec_level #(.DEPTH(ERROR_BANKS))
          begun_level (.clk(clk), .rst(rst), .up(begun), .down(finish), .above(under_way));
      assign may_read = read_last ? judged : under_way[0];
      wire unused_levels = |under_way;
    end else begin : g_await_verdict
      assign may_read = judged;
    end
  endgenerate

  wire [INDEX_BITS-1:0] error_read_index = CUT_THROUGH != 0 ? read_index : read_from_end;
  wire [LANES*M-1:0] stored_word, stored_errors, repaired;
  gfec_ram #(.WIDTH(LANES * M), .DEPTH(max_of(BEATS, 2) * WORD_BANKS)) word_ram (
      .clk(clk), .write(word_write), .write_address({word_index, word_bank}), .write_data(word),
      .read(out_ready), .read_address({read_index, read_bank}), .read_data(stored_word));
  gfec_ram #(.WIDTH(LANES * M), .DEPTH(max_of(BEATS, 2) * ERROR_BANKS)) error_ram (
      .clk(clk), .write(errors_valid), .write_address({error_index, error_bank}),
      .write_data(errors), .read(out_ready),
      .read_address({error_read_index, read_bank[ERROR_BANK_BITS-1:0]}),
      .read_data(stored_errors));

  // The memories' outputs are slow, so the sum has a register of its own.
  reg fetched, fetched_ends_block, fetched_last, fetched_failed, out_valid;
  reg [LANES-1:0] fetched_keep;
  reg [COUNT_BITS-1:0] fetched_corrected;
  reg [BEAT_BITS-1:0] out_beat;

  wire as_received = fetched_failed && CUT_THROUGH == 0;
  gfec_lane_mask #(.M(M), .LANES(LANES)) mask (
      .keep(fetched_keep), .x(stored_word ^ stored_errors & {LANES * M{!as_received}}),
      .y(repaired));

  // The status is zero but on a block's last beat, and a failed block counts no corrections.
  wire ends_well = fetched_last && !fetched_failed;
  wire ends_failed = fetched_last && fetched_failed;

  wire fetched_waits = fetched && !out_ready;
  wire fetched_moves = fetched && out_ready;
  wire out_waits = out_valid && !out_ready;

  always @(posedge clk) begin
    if (out_ready) begin
      {fetched_ends_block, fetched_last, fetched_keep, fetched_failed, fetched_corrected} <=
          {read_ends_block, read_last, read_keep, failed, corrected};
      out_beat <= {fetched_corrected & {COUNT_BITS{ends_well}}, ends_failed,
                   fetched_ends_block, fetched_last, fetched_keep, repaired};
    end
    fetched <= !rst && (read || fetched_waits);
    out_valid <= !rst && (fetched_moves || out_waits);
  end

  gfec_skid #(.WIDTH(BEAT_BITS)) out (
      .clk(clk), .rst(rst), .s_valid(out_valid), .s_ready(out_ready), .s_data(out_beat),
      .m_valid(m_valid), .m_ready(m_ready),
      .m_data({m_corrected[COUNT_BITS-1:0], m_failed, m_ends_block, m_last, m_keep, m_data}));
  assign m_corrected[15:COUNT_BITS] = 0;

  wire unused = |{word_banks, error_banks};
endmodule
