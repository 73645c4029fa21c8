// Internal. The buffer that can wait, for a block's status or for its sink. Each block's words have
// a bank of memory, as its errors have in the gfec_correction_store. It is the only part that feels
// back-pressure: the stages before it start on a block only when its bank is free, and never stall.
//
// Store-and-forward: the block A B C, in hex, whose A should be E, with TRIM = 1. With CUT_THROUGH,
// only the last beat waits for errors_done.
//
//   clock         0   1   2   3   4   ...  11  12  13  14  15  16
//   word          A   B   C
//   word_last     ________####________     ________________________
//   block_start   ________________####     ________________________
//   errors_done   ____________________     ####____________________
//   is_done       ____________________     ____########____________
//   read          ____________________     ____########____________
//   finish        ____________________     ________####____________
//   errors                                         4   0
//   m_valid       ____________________     ____________########____
//   m_data                                             E   B
//   m_last        ____________________     ________________####____
// verilator lint_off TIMESCALEMOD
module gfec_bank_buffer #(
    parameter integer SYMBOL_BITS = 8,
    parameter integer LANES = 1,
    parameter integer WAYS = 1,
    parameter integer BEATS = 255,
    parameter integer TRIM = 16,
    parameter integer TRIM_VARIES = 0,  // 1: all of a block is read, and m_stops marks its trim
    parameter integer CUT_THROUGH = 0,
    parameter integer EARLY_STATUS = 0,
    parameter integer REGISTERED = 0,  // 1 puts a register right at the memories' outputs
    parameter integer SETS = 1,
    parameter integer WORD_BANKS = 4,
    parameter integer ERROR_BANKS = 2,
    parameter integer HEAD_START = 6,  // of the search, with CUT_THROUGH
    parameter integer INDEX_BITS = 8,
    parameter integer COUNT_BITS = 4,
    parameter integer SIDE_BITS = 1
) (
    input  wire                                      clk,
    input  wire                                      rst,
    output wire                                      word_room,
    input  wire                                      word_write,
    input  wire [             LANES*SYMBOL_BITS-1:0] word,
    input  wire [                    INDEX_BITS-1:0] word_index,
    input  wire                                      word_last,
    output wire                                      block_room,
    input  wire                                      block_start,
    input  wire [    SIDE_BITS+LANES+2*INDEX_BITS:0] block_shape,
    input  wire                                      walk_valid,
    input  wire                                      walk_last,
    input  wire                                      status_valid,
    input  wire [               WAYS+COUNT_BITS-1:0] status,
    input  wire                                      errors_done,
    output wire [INDEX_BITS+$clog2(ERROR_BANKS)-1:0] error_address,
    input  wire [        SETS*LANES*SYMBOL_BITS-1:0] errors,
    input  wire [                    SETS*LANES-1:0] wrong,
    output reg                                       m_valid,
    input  wire                                      m_ready,  // low: the reading stands still
    output wire [             LANES*SYMBOL_BITS-1:0] m_data,
    output wire [             LANES*SYMBOL_BITS-1:0] m_to_one,
    output wire [             LANES*SYMBOL_BITS-1:0] m_to_zero,
    output reg  [                         LANES-1:0] m_keep,
    output reg                                       m_stops,
    output reg                                       m_last,
    output reg  [                     SIDE_BITS-1:0] m_side,
    output reg                                       m_failed,
    output reg  [                    COUNT_BITS-1:0] m_corrected
);
  localparam integer BEAT = LANES * SYMBOL_BITS;
  localparam integer ERROR_BANK_BITS = $clog2(ERROR_BANKS);
  localparam integer WORD_BANK_BITS = $clog2(WORD_BANKS);
  localparam integer WORDS = (BEATS > 1 ? BEATS : 2) * WORD_BANKS;
  localparam integer ADDRESS_BITS = $clog2(WORDS);

  wire reading, may_read, read_stops, read_last;
  wire read = reading && may_read && m_ready;
  wire finish = read && read_last;  // frees a bank of each kind
  wire block_stored = word_write && word_last;

  // Banks in use.
  wire [WORD_BANKS-1:0] word_banks;
  wire [ERROR_BANKS-1:0] error_banks;
  gfec_occupancy #(.DEPTH(WORD_BANKS)) words_held (
      .clk(clk), .rst(rst), .up(block_stored), .down(finish), .above(word_banks));
  gfec_occupancy #(.DEPTH(ERROR_BANKS)) errors_held (
      .clk(clk), .rst(rst), .up(block_start), .down(finish), .above(error_banks));
  assign word_room = !word_banks[WORD_BANKS-1];
  assign block_room = !error_banks[ERROR_BANKS-1];

  wire [WORD_BANK_BITS-1:0] word_bank, read_bank;
  wire [ADDRESS_BITS-1:0] word_address, read_address;
  wire [INDEX_BITS-1:0] read_index, read_from_end;
  wire [ERROR_BANK_BITS-1:0] counted_bank;
  gfec_bank_address #(.BANKS(WORD_BANKS), .INDEX_BITS(INDEX_BITS), .ADDRESS_BITS(ADDRESS_BITS))
      write_at (.clk(clk), .rst(rst), .step(word_write), .last(word_last), .index(word_index),
                .bank(word_bank), .address(word_address));
  gfec_bank_address #(.BANKS(WORD_BANKS), .INDEX_BITS(INDEX_BITS), .ADDRESS_BITS(ADDRESS_BITS))
      read_at (.clk(clk), .rst(rst), .step(read), .last(read_last), .index(read_index),
               .bank(read_bank), .address(read_address));
  gfec_counter #(.BITS(ERROR_BANK_BITS))
      next_error_bank (.clk(clk), .clear(rst), .up(finish), .count(counted_bank));

  wire [ERROR_BANK_BITS-1:0] error_read_bank =
      WORD_BANKS == 1 << WORD_BANK_BITS ? read_bank[ERROR_BANK_BITS-1:0] : counted_bank;

  // What to read. The reader holds one block's shape, so the FIFO is one short.
  wire shape_valid, shape_ready, shape_has_message;
  wire [SIDE_BITS-1:0] shape_side;
  wire [INDEX_BITS-1:0] shape_last_index, shape_stop;
  wire [LANES-1:0] shape_last_keep, read_keep;
  gfec_fifo #(.WIDTH(SIDE_BITS + 1 + LANES + 2 * INDEX_BITS), .DEPTH(ERROR_BANKS - 1)) shapes (
      .clk(clk), .rst(rst), .push(block_start), .push_data(block_shape),
      .pop(shape_ready), .filled(shape_valid),
      .head({shape_side, shape_stop, shape_has_message, shape_last_keep, shape_last_index}));
  gfec_block_reader #(
      .LANES(LANES), .TRIM(TRIM), .TRIM_VARIES(TRIM_VARIES), .INDEX_BITS(INDEX_BITS)
  ) reader (
      .clk(clk), .rst(rst), .s_valid(shape_valid), .s_ready(shape_ready),
      .s_last_index(shape_last_index), .s_last_keep(shape_last_keep),
      .s_has_message(shape_has_message), .s_stop(shape_stop),
      .m_valid(reading), .m_ready(may_read && m_ready), .m_index(read_index),
      .m_from_end(read_from_end), .m_keep(read_keep), .m_stops(read_stops), .m_last(read_last));

  reg [SIDE_BITS-1:0] read_side;
  always @(posedge clk) if (shape_ready) read_side <= shape_side;

  // When to read.
  wire [ERROR_BANKS-1:0] done_blocks;
  wire is_done = done_blocks[0];
  gfec_occupancy #(.DEPTH(ERROR_BANKS))
      done (.clk(clk), .rst(rst), .up(errors_done), .down(finish), .above(done_blocks));
  generate
    if (CUT_THROUGH != 0) begin : g_cut_through
      // The search never stalls, so once it has begun the reader cannot overtake it.
      // Where blocks vary, it may take a while to reach one.
      reg is_within;
      always @(posedge clk) is_within <= walk_valid && !walk_last;
      wire begins = TRIM_VARIES != 0 ? walk_valid && !is_within : block_start;
      wire has_begun;
      wire [ERROR_BANKS-1:0] begun_blocks;
      gfec_delay #(.CLOCKS(HEAD_START - TRIM_VARIES))
          head_start (.clk(clk), .rst(rst), .d(begins), .q(has_begun));
      gfec_occupancy #(.DEPTH(ERROR_BANKS))
          begun (.clk(clk), .rst(rst), .up(has_begun), .down(finish), .above(begun_blocks));
      assign may_read = read_last ? is_done : begun_blocks[0];
      wire unused_blocks = |begun_blocks;
    end else begin : g_store_and_forward
      assign may_read = is_done;
      wire unused_walk = |{walk_valid, walk_last, HEAD_START};
    end
  endgenerate

  wire [BEAT-1:0] stored_word;
  gfec_ram #(.WIDTH(BEAT), .DEPTH(WORDS)) word_ram (
      .clk(clk), .write(word_write), .write_address(word_address), .write_data(word),
      .read(m_ready), .read_address(read_address), .read_data(stored_word));

  // Errors are stored in the order of the search.
  assign error_address = {CUT_THROUGH != 0 ? read_index : read_from_end, error_read_bank};

  // Vendors' tools move this register into the block RAM, and others can at least put it close by.
  wire [BEAT-1:0] fetched_word;
  wire [SETS*BEAT-1:0] fetched_errors;
  wire [SETS*LANES-1:0] fetched_wrong;
  wire [SIDE_BITS+LANES+1:0] fetching_marks;
  wire fetching;

  gfec_pipe #(.WIDTH(BEAT + SETS * (BEAT + LANES)), .CLOCKS(REGISTERED)) outputs (
      .clk(clk), .rst(1'b0), .enable(m_ready), .d({stored_word, errors, wrong}),
      .q({fetched_word, fetched_errors, fetched_wrong}));
  gfec_pipe #(.WIDTH(SIDE_BITS + LANES + 2), .CLOCKS(REGISTERED)) late_marks (
      .clk(clk), .rst(1'b0), .enable(m_ready), .d({read_side, read_stops, read_last, read_keep}),
      .q(fetching_marks));
  gfec_pipe #(.CLOCKS(REGISTERED))
      late_read (.clk(clk), .rst(rst), .enable(m_ready), .d(read), .q(fetching));

  reg fetched, fetched_stops, fetched_last;
  reg [SIDE_BITS-1:0] fetched_side;
  reg [LANES-1:0] fetched_keep;
  wire [WAYS-1:0] fetched_failed;
  wire [COUNT_BITS-1:0] fetched_corrected;

  // A status is used a clock after the read, where the choice to drop it takes only one gate.
  wire any_status;
  gfec_fifo #(.WIDTH(WAYS + COUNT_BITS), .DEPTH(ERROR_BANKS + 1 + REGISTERED)) statuses (
      .clk(clk), .rst(rst), .push(status_valid), .push_data(status),
      .pop(fetched && fetched_last && m_ready), .filled(any_status),
      .head({fetched_failed, fetched_corrected}));

  // A failed codeword goes out as it came in, unless it has gone before its status.
  gfec_correction_adder #(
      .SYMBOL_BITS(SYMBOL_BITS), .LANES(LANES), .WAYS(WAYS), .SETS(SETS), .REGISTERED(REGISTERED)
  ) adder (
      .clk(clk), .enable(m_ready), .word(fetched_word), .keep(fetched_keep),
      .errors(fetched_errors), .wrong(fetched_wrong),
      .repairs(~fetched_failed | {WAYS{CUT_THROUGH != 0}}), .sum(m_data), .to_one(m_to_one),
      .to_zero(m_to_zero));

  // A sum over ways has left the failed ones out.
  wire shows_status = fetched_last || EARLY_STATUS != 0;
  wire is_counted = shows_status && (WAYS > 1 || fetched_failed == 0);
  wire is_flagged = shows_status && fetched_failed != 0;

  wire fetch_moves = REGISTERED != 0 ? fetching && m_ready : fetching;
  wire fetched_waits = fetched && !m_ready;
  wire fetched_moves = fetched && m_ready;
  wire out_waits = m_valid && !m_ready;

  always @(posedge clk) begin
    if (m_ready) begin
      {fetched_side, fetched_stops, fetched_last, fetched_keep} <= fetching_marks;
      {m_side, m_stops, m_last, m_keep} <=
          {fetched_side, fetched_stops, fetched_last, fetched_keep};
      {m_failed, m_corrected} <= {is_flagged, fetched_corrected & {COUNT_BITS{is_counted}}};
    end
    fetched <= !rst && (fetch_moves || fetched_waits);
    m_valid <= !rst && (fetched_moves || out_waits);
  end

  wire unused = |{word_banks, error_banks, word_bank, read_bank, done_blocks, any_status};
endmodule
