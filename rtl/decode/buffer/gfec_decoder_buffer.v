// Internal. A decoder's buffer: it keeps the received words until their errors are known, and sends
// their sum. BUFFER_DESIGN chooses banks or a delay line.
// With FLEX, each block has a trim of its own, and the bits that change are counted.
// verilator lint_off TIMESCALEMOD
module gfec_decoder_buffer #(
    parameter integer SYMBOL_BITS = 8,
    parameter integer LANES = 1,
    parameter integer WAYS = 1,  // codewords side by side: lane l belongs to way l % WAYS
    parameter integer BEATS = 255,
    parameter integer TRIM = 16,  // symbols at every block's end that do not go out
    parameter integer FLEX = 0,
    parameter integer BUFFER_DESIGN = 1,
    parameter integer CUT_THROUGH = 0,
    parameter integer MAY_WAIT = 1,  // 0 ignores m_ready
    parameter integer EARLY_STATUS = 0,
    parameter integer SETS = 1,  // the store has so many words of errors to add
    parameter integer WORD_BANKS = 4,
    parameter integer ERROR_BANKS = 2,
    parameter integer MOST_WORDS = 443,  // in a delay line
    parameter integer ERROR_CLOCKS = 4,  // from a search's start to its first error word
    parameter integer STATUS_LAG = 2,    // from its last error word to its status
    parameter integer INDEX_BITS = 8,
    parameter integer TRIM_BITS = 9,
    parameter integer COUNT_BITS = 4,
    parameter integer FLIP_BITS = 1,
    parameter integer SIDE_BITS = 1
) (
    input  wire                                      clk,
    input  wire                                      rst,
    // Received words.
    output wire                                      word_room,
    input  wire                                      word_write,
    input  wire [             LANES*SYMBOL_BITS-1:0] word,
    input  wire [                    INDEX_BITS-1:0] word_index,
    input  wire                                      word_last,
    // A block's search: its start, its walk from the next clock on, and its end.
    output wire                                      block_room,
    input  wire                                      block_start,
    input  wire [      TRIM_BITS+LANES+INDEX_BITS:0] block_shape,
    input  wire [                     SIDE_BITS-1:0] block_side,  // banks carry it to m_side
    input  wire                                      walk_valid,
    input  wire                                      walk_last,
    input  wire [                    INDEX_BITS-1:0] walk_beats_left,
    input  wire                                      status_valid,
    input  wire [               WAYS+COUNT_BITS-1:0] status,  // {failed, corrected}
    input  wire                                      errors_done,
    // The read port of the gfec_correction_store.
    output wire                                      error_read,
    output wire [INDEX_BITS+$clog2(ERROR_BANKS)-1:0] error_address,
    input  wire [        SETS*LANES*SYMBOL_BITS-1:0] errors,
    input  wire [                    SETS*LANES-1:0] wrong,
    // The corrected stream.
    output wire                                      m_valid,
    input  wire                                      m_ready,
    output wire [             LANES*SYMBOL_BITS-1:0] m_data,
    output wire [                         LANES-1:0] m_keep,
    output wire                                      m_last,
    output wire [                     SIDE_BITS-1:0] m_side,
    output wire [          2*FLIP_BITS+COUNT_BITS:0] m_status  // {bit flips, corrected, failed}
);
  `include "prim/gfec_sizes.vh"
  `include "decode/buffer/gfec_buffer.vh"

  localparam integer TRIM_VARIES = FLEX;
  localparam integer LANE_BITS = bits_for(LANES - 1);
  localparam integer BEAT_BITS = LANES + LANES * SYMBOL_BITS;
  localparam integer STATUS_BITS = SIDE_BITS + COUNT_BITS + 1;

  // A block without a message goes out whole.
  wire [TRIM_BITS-1:0] trim;
  wire [INDEX_BITS-1:0] last_index;
  wire [LANES-1:0] received_keep;
  wire has_message;
  assign {trim, has_message, received_keep, last_index} = block_shape;

  // With FLEX, all of a block is read. `stop` counts the beats after the last that goes out.
  wire [INDEX_BITS-1:0] stop;
  wire [LANES-1:0] last_keep;

  // What is read, and what is sent.
  wire [LANES*SYMBOL_BITS-1:0] data, to_one, to_zero;
  wire [LANES-1:0] keep;
  wire [SIDE_BITS-1:0] side;
  wire [COUNT_BITS-1:0] corrected;
  wire valid, stops, last, failed, moving;
  wire [2*FLIP_BITS+STATUS_BITS+BEAT_BITS:0] sent, out;
  wire sent_valid;

  assign error_read = moving;

  generate
    if (BUFFER_DESIGN == BUFFER_DELAY_LINE) begin : g_delay_line
      gfec_delay_buffer #(
          .SYMBOL_BITS(SYMBOL_BITS), .LANES(LANES), .WAYS(WAYS), .TRIM(TRIM),
          .TRIM_VARIES(TRIM_VARIES), .MOST_WORDS(MOST_WORDS), .ERROR_CLOCKS(ERROR_CLOCKS),
          .STATUS_LAG(STATUS_LAG), .INDEX_BITS(INDEX_BITS), .COUNT_BITS(COUNT_BITS)
      ) delay_line (
          .clk(clk), .rst(rst), .word_write(word_write), .word(word), .block_start(block_start),
          .block_last_keep(last_keep), .block_has_message(has_message), .block_stop(stop),
          .walk_valid(walk_valid), .walk_last(walk_last), .walk_beats_left(walk_beats_left),
          .errors(errors), .status_valid(status_valid), .status_failed(status[COUNT_BITS+:WAYS]),
          .status_corrected(status[COUNT_BITS-1:0]),
          .m_valid(valid), .m_data(data), .m_to_one(to_one), .m_to_zero(to_zero), .m_keep(keep),
          .m_stops(stops), .m_last(last), .m_failed(failed), .m_corrected(corrected));
      assign {word_room, block_room} = 2'b11;
      assign {side, error_address} = 0;
      wire unused = |{word_index, word_last, last_index, block_side, errors_done, wrong, BEATS,
                      WORD_BANKS, CUT_THROUGH, EARLY_STATUS};
    end else begin : g_banks
      gfec_bank_buffer #(
          .SYMBOL_BITS(SYMBOL_BITS), .LANES(LANES), .WAYS(WAYS), .BEATS(BEATS), .TRIM(TRIM),
          .TRIM_VARIES(TRIM_VARIES), .CUT_THROUGH(CUT_THROUGH), .WORD_BANKS(WORD_BANKS),
          .ERROR_BANKS(ERROR_BANKS), .HEAD_START(ERROR_CLOCKS + STATUS_LAG),
          .INDEX_BITS(INDEX_BITS), .COUNT_BITS(COUNT_BITS), .SIDE_BITS(SIDE_BITS), .SETS(SETS),
          .EARLY_STATUS(EARLY_STATUS), .REGISTERED(BUFFER_DESIGN == BUFFER_REGISTERED_BANKS ? 1 : 0)
      ) banks (
          .clk(clk), .rst(rst), .word_room(word_room), .word_write(word_write), .word(word),
          .word_index(word_index), .word_last(word_last),
          .block_room(block_room), .block_start(block_start),
          .block_shape({block_side, stop, has_message, last_keep, last_index}),
          .walk_valid(walk_valid), .walk_last(walk_last), .status_valid(status_valid),
          .status(status), .errors_done(errors_done), .error_address(error_address),
          .errors(errors), .wrong(wrong),
          .m_valid(valid), .m_ready(moving), .m_data(data), .m_to_one(to_one), .m_to_zero(to_zero),
          .m_keep(keep), .m_stops(stops), .m_last(last), .m_side(side), .m_failed(failed),
          .m_corrected(corrected));
      wire unused = |{walk_beats_left, MOST_WORDS};
    end

    if (FLEX != 0) begin : g_flex
      wire [INDEX_BITS-1:0] whole_beats = trim[LANE_BITS+:INDEX_BITS];
      wire [2*FLIP_BITS-1:0] totals;
      wire [STATUS_BITS-1:0] late_status;
      wire [BEAT_BITS-1:0] beat;
      wire empties, ends;

      gfec_trim #(.LANES(LANES)) own_trim (
          .last_keep(received_keep), .has_message(has_message), .odd_lanes(trim[LANE_BITS-1:0]),
          .sent_keep(last_keep), .empties(empties));
      assign stop = !has_message ? 0 : empties ? whole_beats + 1'b1 : whole_beats;

      gfec_flip_counter #(
          .BITS(LANES * SYMBOL_BITS), .BEAT_BITS(BEAT_BITS), .STATUS_BITS(STATUS_BITS),
          .FLIP_BITS(FLIP_BITS)
      ) flips (
          .clk(clk), .rst(rst), .enable(moving), .s_valid(valid), .s_beat({keep, data}),
          .s_to_one(to_one), .s_to_zero(to_zero), .s_stops(stops), .s_last(last),
          .s_status({side, corrected, failed}),
          .m_valid(sent_valid), .m_beat(beat), .m_last(ends), .m_status(late_status),
          .m_to_one(totals[FLIP_BITS+:FLIP_BITS]), .m_to_zero(totals[FLIP_BITS-1:0]));

      // What was altered in a block that then failed is no correction.
      wire is_counted = ends && !(CUT_THROUGH != 0 && late_status[0]);
      assign sent = {totals & {2 * FLIP_BITS{is_counted}}, late_status, ends, beat};
    end else begin : g_fixed
      assign {stop, last_keep} = {{INDEX_BITS{1'b0}}, received_keep};
      assign sent_valid = valid;
      assign sent = {{2 * FLIP_BITS{1'b0}}, side, corrected, failed, last, keep, data};
      wire unused = |{trim, to_one, to_zero, stops, LANE_BITS};
    end

    if (BUFFER_DESIGN == BUFFER_DELAY_LINE && FLEX == 0) begin : g_registered
      assign {m_valid, out, moving} = {sent_valid, sent, 1'b1};
      wire unused = |{m_ready, MAY_WAIT};
    end else begin : g_skid
      gfec_skid #(
          .WIDTH(2 * FLIP_BITS + STATUS_BITS + BEAT_BITS + 1), .BACK_PRESSURE(MAY_WAIT)
      ) skid (
          .clk(clk), .rst(rst), .s_valid(sent_valid), .s_ready(moving), .s_data(sent),
          .m_valid(m_valid), .m_ready(m_ready), .m_data(out));
    end
  endgenerate

  assign {m_status[COUNT_BITS+1+:2*FLIP_BITS], m_side, m_status[COUNT_BITS:0], m_last, m_keep,
          m_data} = out;
endmodule
