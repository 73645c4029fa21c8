// Internal. The buffer that never waits: a delay line, from which each word goes out as its errors
// arrive. Only the last word of a message is held, while the parity is searched, to go out with the
// status.
//
// The block A B C D, in hex, whose A should be E. TRIM = 2, ERROR_CLOCKS = 3 and STATUS_LAG = 0:
//
//   clock            0   1   2   3   4   5   6   7
//   block_start      ####____________________________
//   walk_beats_left      3   2   1   0
//   at_stop          ________####____________________
//   stored_word                  A   B   C   D
//   errors                       4   0   0   0
//   holding          ____________________########____
//   sent_lanes       ____________####________####____
//   status_valid     ________________________####____
//   m_data           0   0   0   0   E   0   0   B
// verilator lint_off TIMESCALEMOD
module gfec_delay_buffer #(
    parameter integer SYMBOL_BITS = 8,
    parameter integer LANES = 1,
    parameter integer WAYS = 1,
    parameter integer TRIM = 16,
    parameter integer TRIM_VARIES = 0,  // 1: all of a block goes out, and m_stops marks its trim
    parameter integer MOST_WORDS = 443,
    parameter integer ERROR_CLOCKS = 4,
    parameter integer STATUS_LAG = 0,
    parameter integer INDEX_BITS = 8,
    parameter integer COUNT_BITS = 4
) (
    input  wire                         clk,
    input  wire                         rst,
    input  wire                         word_write,
    input  wire [LANES*SYMBOL_BITS-1:0] word,
    input  wire                         block_start,
    input  wire [            LANES-1:0] block_last_keep,
    input  wire                         block_has_message,
    input  wire [       INDEX_BITS-1:0] block_stop,
    input  wire                         walk_valid,
    input  wire                         walk_last,
    input  wire [       INDEX_BITS-1:0] walk_beats_left,
    input  wire [LANES*SYMBOL_BITS-1:0] errors,
    input  wire                         status_valid,
    input  wire [             WAYS-1:0] status_failed,
    input  wire [       COUNT_BITS-1:0] status_corrected,
    output wire                         m_valid,
    output reg  [LANES*SYMBOL_BITS-1:0] m_data,
    output reg  [LANES*SYMBOL_BITS-1:0] m_to_one,
    output reg  [LANES*SYMBOL_BITS-1:0] m_to_zero,
    output wire [            LANES-1:0] m_keep,
    output reg                          m_stops,
    output reg                          m_last,
    output reg                          m_failed,
    output reg  [       COUNT_BITS-1:0] m_corrected
);
  `include "prim/gfec_sizes.vh"

  localparam integer BEAT = LANES * SYMBOL_BITS;
  // From a beat's step in the walk to the clock before it is sent.
  localparam integer AHEAD = ERROR_CLOCKS + STATUS_LAG - 2;
  localparam integer WHOLE_BEATS = TRIM / LANES;
  localparam integer ODD_LANES = TRIM % LANES;
  localparam [INDEX_BITS-1:0] STOP = WHOLE_BEATS[INDEX_BITS-1:0];
  localparam [LANES-1:0] ALL_LANES = {LANES{1'b1}};
  // Where there is time, the memory's slow output gets a register.
  localparam integer WORD_LAG = min_of(STATUS_LAG, 1);
  localparam integer ADDRESS_BITS = bits_for(MOST_WORDS);

  // The received words, first in, first out.
  wire read;
  wire [BEAT-1:0] fetched_word, stored_word, late_errors;
  reg [ADDRESS_BITS-1:0] write_address, read_address;

  gfec_delay #(.CLOCKS(AHEAD - WORD_LAG)) to_read (.clk(clk), .rst(rst), .d(walk_valid), .q(read));
  gfec_ram #(.WIDTH(BEAT), .DEPTH(1 << ADDRESS_BITS)) word_ram (
      .clk(clk), .write(word_write), .write_address(write_address), .write_data(word),
      .read(1'b1), .read_address(read_address), .read_data(fetched_word));
  gfec_delay #(.WIDTH(BEAT), .CLOCKS(WORD_LAG))
      late_word (.clk(clk), .rst(1'b0), .d(fetched_word), .q(stored_word));
  gfec_delay #(.WIDTH(BEAT), .CLOCKS(STATUS_LAG))
      wait_for_status (.clk(clk), .rst(1'b0), .d(errors), .q(late_errors));

  always @(posedge clk) begin
    if (word_write || rst) write_address <= rst ? 0 : write_address + 1'b1;
    if (read || rst) read_address <= rst ? 0 : read_address + 1'b1;
  end

  // Where the message ends.
  wire empties;
  wire [LANES-1:0] sent_keep;
  reg has_message, emptied;
  reg [LANES-1:0] last_keep;
  reg [INDEX_BITS-1:0] own_stop;

  gfec_trim #(.LANES(LANES)) trim (
      .last_keep(block_last_keep), .has_message(block_has_message),
      .odd_lanes(ODD_LANES[bits_for(LANES-1)-1:0]), .sent_keep(sent_keep), .empties(empties));
  always @(posedge clk)
    if (block_start) begin
      {has_message, emptied, last_keep} <= {block_has_message, empties, sent_keep};
      own_stop <= block_stop;
    end

  wire [INDEX_BITS-1:0] stop = TRIM_VARIES != 0 ? own_stop : emptied ? STOP + 1'b1 : STOP;
  wire at_stop = (TRIM_VARIES != 0 || TRIM != 0 && has_message) && walk_beats_left == stop;

  // What to do with each beat is settled a clock ahead.
  wire next_valid, next_last, next_at_stop;
  wire [LANES-1:0] next_keep;
  reg stopped, holding, stops;
  reg [LANES-1:0] sent_lanes;

  gfec_delay #(.WIDTH(2), .CLOCKS(AHEAD))
      late_walk (.clk(clk), .rst(rst), .d({walk_valid, walk_last}), .q({next_valid, next_last}));
  gfec_delay #(.WIDTH(1 + LANES), .CLOCKS(AHEAD))
      late_end (.clk(clk), .rst(1'b0), .d({at_stop, last_keep}), .q({next_at_stop, next_keep}));

  wire next_stays = TRIM_VARIES == 0 && (stopped || next_at_stop) && !next_last;
  wire next_stops = TRIM_VARIES != 0 ? next_at_stop : next_last;
  wire next_sending = !rst && next_valid && !next_stays;
  wire [LANES-1:0] next_lanes = next_stops && LANES > 1 ? next_keep : ALL_LANES;

  always @(posedge clk) begin
    stopped <= next_valid && next_stays;
    holding <= stopped;
    {m_stops, stops} <= {stops, next_stops};
    sent_lanes <= next_sending ? next_lanes : 0;
  end

  // The output, which is zero where it means nothing. A sum over ways has left the failed ones out.
  reg [BEAT-1:0] held;
  reg [LANES-1:0] kept;
  wire [BEAT-1:0] repaired = holding && TRIM != 0 ? held : stored_word ^ late_errors;
  wire ends = status_valid && !rst;
  wire is_counted = ends && (WAYS > 1 || status_failed == 0);

  integer l;
  always @(posedge clk) begin
    if (!holding) held <= stored_word ^ late_errors;
    for (l = 0; l < LANES; l = l + 1)
      m_data[l*SYMBOL_BITS+:SYMBOL_BITS] <=
          sent_lanes[l] && !rst ? repaired[l*SYMBOL_BITS+:SYMBOL_BITS] : 0;
    {m_to_one, m_to_zero} <= {late_errors & ~stored_word, late_errors & stored_word};
    kept <= rst ? 0 : sent_lanes;
    m_last <= ends;
    m_failed <= ends && status_failed != 0;
    m_corrected <= is_counted ? status_corrected : 0;
  end

  assign {m_valid, m_keep} = {kept[0], kept};
endmodule
