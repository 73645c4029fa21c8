// Internal. Cuts packets into blocks, each of which starts on a new beat. A beat comes in with any
// number of bytes in its lowest lanes, and stays until what is left of it cannot fill the next beat
// out. That rest then waits in `held`, so a block always starts in the beat that is on the input.
// A packet's end goes out with its last bytes, or if those have gone, as a beat without any.
//
// Blocks of three bytes, at two lanes:
//
//   clock    0   1   2   3
//   s_data   AB  CD  EF  EF
//   s_ready  ########____####
//   held             D
//   m_data   AB  C   DE  F
//   m_last   ____####____####
// verilator lint_off TIMESCALEMOD
module gfec_block_splitter #(
    parameter integer WIDTH = 8,  // a byte, and any flag of its own
    parameter integer LANES = 2,
    parameter integer LENGTH = 3,  // of the longest block
    parameter integer LENGTH_VARIES = 0,  // 0: s_last_place is a constant
    parameter integer IN_PAIRS = 0,  // 1: a packet's odd last byte is a block of its own
    parameter integer SIDE_BITS = 1
) (
    input  wire                                clk,
    input  wire                                rst,
    input  wire                                s_valid,
    output wire                                s_ready,
    input  wire [             LANES*WIDTH-1:0] s_data,
    input  wire [         $clog2(LANES+1)-1:0] s_count,
    input  wire [                   LANES-1:0] s_keep,        // as many ones
    input  wire                                s_last,
    input  wire [span_bits(LENGTH, LANES)-1:0] s_last_place,  // of a block that starts here
    input  wire [               SIDE_BITS-1:0] s_side,        // likewise
    output wire                                m_valid,
    input  wire                                m_ready,
    output wire [             LANES*WIDTH-1:0] m_data,
    output wire [                   LANES-1:0] m_keep,
    output wire                                m_last,
    output wire                                m_ends_packet,
    output wire                                m_has_symbol,  // with s_valid, even before m_valid
    output wire [               SIDE_BITS-1:0] m_side
);
  `include "prim/gfec_sizes.vh"

  localparam integer LANE_BITS = bits_for(LANES - 1);
  localparam integer INDEX_BITS = beat_index_bits(LENGTH, LANES);
  localparam integer ROOM = LANES - 1;
  localparam [LANES-1:0] ALL_LANES = {LANES{1'b1}};

  // The block that goes out next. Until it has a byte, that is the one which the input describes.
  reg is_empty, held_is_final, held_is_before_final;
  reg [INDEX_BITS-1:0] held_beats_left;
  reg [LANE_BITS-1:0] held_final_lane;
  reg [SIDE_BITS-1:0] held_side;

  wire [INDEX_BITS-1:0] s_final_beat = s_last_place[LANE_BITS+:INDEX_BITS];
  wire [LANE_BITS-1:0] s_final_lane = s_last_place[LANE_BITS-1:0];
  wire [INDEX_BITS:0] s_beats_left = {1'b0, s_final_beat};

  wire is_new = LENGTH_VARIES != 0 && is_empty;
  wire [INDEX_BITS:0] beats_left = is_new ? s_beats_left : {1'b0, held_beats_left};
  wire [LANE_BITS-1:0] final_lane = LENGTH_VARIES == 0 || is_new ? s_final_lane : held_final_lane;
  wire is_final = LENGTH <= LANES || (is_new ? s_beats_left == 0 : held_is_final);
  wire is_before_final = is_new ? s_beats_left == 1 : held_is_before_final;
  assign m_side = is_empty ? s_side : held_side;

  // The top lanes of this beat out, and of the next.
  wire [LANE_BITS-1:0] top = is_final ? final_lane : ROOM[LANE_BITS-1:0];
  wire [LANE_BITS-1:0] next_top =
      is_final && s_beats_left == 0 ? s_final_lane
      : !is_final && is_before_final ? final_lane : ROOM[LANE_BITS-1:0];

  // A one for each byte that is held or on the input, and not yet sent. Comparing counts instead
  // would put three adders in a row before s_ready.
  wire [2*LANES-1:0] ahead;
  wire [2*LANES-1:0] from_top = ahead >> top;
  wire [2*LANES-1:0] from_next_top = from_top >> 1 >> next_top;
  wire is_whole = from_top[0];
  wire has_more = from_top[1];
  wire fills_two = from_next_top[0];
  wire leaves_one = IN_PAIRS != 0 && s_last && !is_whole && ^ahead && ahead[1];
  wire closes = is_whole && is_final;
  wire is_spent = s_last ? !has_more && !leaves_one : !fills_two;
  wire step = s_valid && m_ready;

  assign s_ready = m_ready && (LANES == 1 || is_spent);
  assign m_valid = s_valid && (is_whole || s_last);
  assign m_keep = ~(ALL_LANES << 1 << top) & ahead[LANES-1:0] >> leaves_one;
  assign m_ends_packet = s_last && is_spent;
  assign m_last = m_ends_packet || closes || leaves_one;
  assign m_has_symbol = ahead[IN_PAIRS];

  wire stays_open = is_whole && !is_final && (has_more || !s_last);
  wire [INDEX_BITS:0] fewer_beats = beats_left - 1'b1;

  always @(posedge clk) begin
    if (step && (is_empty || closes)) {held_final_lane, held_side} <= {s_final_lane, s_side};
    if (rst || step && (is_whole || s_last || is_new)) begin
      if (rst || !stays_open)
        {held_beats_left, held_is_final, held_is_before_final} <=
            {s_final_beat, s_beats_left == 0, s_beats_left == 1};
      else
        {held_beats_left, held_is_final, held_is_before_final} <=
            {fewer_beats[INDEX_BITS-1:0], is_before_final, beats_left == 2};
    end
    if (step) is_empty <= m_ends_packet || closes && !has_more || is_empty && !ahead[0];
    if (rst) is_empty <= 1'b1;
  end

  generate
    if (LANES == 1) begin : g_one_lane
      assign {ahead, m_data} = {1'b0, s_keep, s_data};
      wire unused = |s_count;
    end else begin : g_lanes
      localparam integer BITS = $clog2(ROOM + LANES);
      localparam integer COUNT_BITS = $clog2(LANES + 1);

      // The window is the input, above the latest bytes that came before it.
      reg [ROOM*WIDTH-1:0] held;
      reg [BITS-1:0] start;  // its lane that goes out next
      reg [(ROOM+LANES)*WIDTH-1:0] from_start, after_input;

      integer b;
      always @* begin
        {from_start, after_input} = {2{s_data, held}};
        for (b = BITS - 1; b >= 0; b = b - 1)
          if (start[b]) from_start = from_start >> (WIDTH << b);
        for (b = COUNT_BITS - 1; b >= 0; b = b - 1)
          if (s_count[b]) after_input = after_input >> (WIDTH << b);
      end
      assign ahead = {1'b0, s_keep, {ROOM{1'b1}}} >> start;
      assign m_data = from_start[LANES*WIDTH-1:0];

      wire [BITS-1:0] count = {{BITS - COUNT_BITS{1'b0}}, s_count};
      wire [BITS-1:0] after_beat = start + {{BITS - LANE_BITS{1'b0}}, top} + 1'b1;

      // Once a beat has gone out, all that is left is on the input, so `held` may always load.
      always @(posedge clk) begin
        if (step) begin
          held <= after_input[ROOM*WIDTH-1:0];
          start <= m_ends_packet ? ROOM[BITS-1:0]
              : leaves_one ? ROOM[BITS-1:0] + count - 1'b1
              : !is_whole ? start - count : is_spent ? after_beat - count : after_beat;
        end
        if (rst) start <= ROOM[BITS-1:0];
      end
    end
  endgenerate

  wire unused_bits = |{from_top, from_next_top, fewer_beats};
endmodule
