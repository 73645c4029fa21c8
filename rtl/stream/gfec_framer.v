// Internal. The input register of a core. It cuts the stream into blocks, which end at s_last or
// at LENGTH symbols, numbers their beats, and zeroes the empty lanes of a last beat.
// With FIXED_LENGTH, s_keep is not read, and a block that s_last ends early is filled up with
// zeros.
//
// A whole block, and one that s_last ends early. With LENGTH = 3 and MARK = 1:
//
//   clock        0   1   2   3   4   5   6
//   s_data       A   B   C   D   E
//   s_last       ________________####________
//   m_valid      ____####################____
//   m_data           A   B   C   D   E
//   m_index          0   1   2   0   1
//   m_last       ####________####____########
//   m_past_mark      ____########____####
//   m_complete       ________####________
// verilator lint_off TIMESCALEMOD
module gfec_framer #(
    parameter integer M = 8,
    parameter integer LANES = 1,
    parameter integer LENGTH = 255,
    parameter integer MARK = 0,  // below LENGTH; see m_past_mark
    parameter integer INDEX_BITS = 8,
    parameter integer SIDE_BITS = 1,
    parameter integer FIXED_LENGTH = 0,
    parameter integer LENGTH_VARIES = 0,  // 1: s_last_place stands for LENGTH - 1
    parameter integer MARK_VARIES = 0,    // 1: s_mark stands for MARK
    parameter integer SPAN_BITS = 1,      // of those two, if they are used; see span_bits()
    parameter integer RATE_BITS = 1
) (
    input  wire                  clk,
    input  wire                  rst,
    input  wire                  s_valid,
    output wire                  s_ready,
    input  wire [   LANES*M-1:0] s_data,
    input  wire [ SIDE_BITS-1:0] s_side,       // goes along unchanged
    input  wire [     LANES-1:0] s_keep,
    input  wire                  s_last,
    input  wire [ SPAN_BITS-1:0] s_last_place, // these three are read with a block's first beat
    input  wire [ SPAN_BITS-1:0] s_mark,
    input  wire [ RATE_BITS-1:0] s_rate,
    output reg                   m_valid,
    input  wire                  m_ready,
    output reg  [   LANES*M-1:0] m_data,
    output reg  [ SIDE_BITS-1:0] m_side,
    output reg  [     LANES-1:0] m_keep,
    output reg                   m_last,
    output reg  [INDEX_BITS-1:0] m_index,
    output reg  [ RATE_BITS-1:0] m_rate,
    output wire                  m_past_mark,  // the block has more than MARK symbols so far
    output reg                   m_complete    // all LENGTH symbols came in
);
  localparam integer FINAL_BEAT = (LENGTH - 1) / LANES;
  localparam integer FINAL_LANE = (LENGTH - 1) % LANES;
  localparam [LANES-1:0] ALL_LANES = {LANES{1'b1}};
  localparam [LANES-1:0] FIRST_LANE = 1;

  // Whether the beat on the input has this index. A count from zero first has all the ones of a
  // number when it equals it, so only those bits are compared.
  function arriving(input integer beat, input after_last, input [INDEX_BITS-1:0] index);
    reg [INDEX_BITS-1:0] previous;
    begin
      previous = beat[INDEX_BITS-1:0] - 1'b1;
      arriving = beat == 0 ? after_last : !after_last && (index & previous) == previous;
    end
  endfunction

  reg final_is_next;
  wire is_only_beat, is_before_final;
  wire [LANES-1:0] final_lanes;
  wire final_beat = is_only_beat || final_is_next;
  wire last = s_last && FIXED_LENGTH == 0 || final_beat;
  wire [LANES-1:0] room = final_beat ? final_lanes : ALL_LANES;
  wire [LANES-1:0] offered_keep = FIXED_LENGTH != 0 ? ALL_LANES : s_keep;
  wire [LANES-1:0] keep = (last ? offered_keep & room : ALL_LANES) | FIRST_LANE;

  reg ended_early;
  wire filling = FIXED_LENGTH != 0 && ended_early;
  wire offered = s_valid || filling;
  wire moving = !m_valid || m_ready;
  wire accept = offered && moving;
  assign s_ready = moving && !filling;

  // m_last stays high from a block's last beat until the next block's first, and after a reset.
  wire block_ends = accept && last;
  wire between_blocks = !accept && m_last;
  wire nears_end = accept && !last && is_before_final;
  wire awaits_end = !accept && final_is_next;
  wire ends_early = accept && s_last && !final_beat;
  wire opens = moving && m_last;

  generate
    if (LENGTH_VARIES != 0) begin : g_own_length
      reg [SPAN_BITS-1:0] held;
      wire [INDEX_BITS-1:0] beats_left;
      wire [SPAN_BITS-INDEX_BITS-1:0] lane;
      assign {beats_left, lane} = m_last ? s_last_place : held;
      assign is_only_beat = m_last && s_last_place[SPAN_BITS-1-:INDEX_BITS] == 0;
      assign is_before_final = beats_left == 1;
      assign final_lanes = ~(ALL_LANES << 1 << lane);
      always @(posedge clk) if (accept) held <= {beats_left - 1'b1, lane};
    end else begin : g_one_length
      assign is_only_beat = FINAL_BEAT == 0;
      assign is_before_final = arriving(FINAL_BEAT - 1, m_last, m_index);
      assign final_lanes = ALL_LANES >> (LANES - 1 - FINAL_LANE);
      wire unused = |s_last_place;
    end

    if (MARK_VARIES != 0) begin : g_own_mark
      reg [INDEX_BITS-1:0] beat;
      reg [SPAN_BITS-INDEX_BITS-1:0] lane;
      reg passed;
      wire at_mark = m_index == beat;
      assign m_past_mark = passed || at_mark && (m_keep & FIRST_LANE << lane) != 0;
      always @(posedge clk) begin
        if (opens) {beat, lane} <= s_mark;
        if (accept) passed <= !m_last && (passed || at_mark);
      end
    end else begin : g_one_mark
      reg passed;
      wire passes = arriving(MARK / LANES, m_last, m_index) && keep[MARK%LANES];
      assign m_past_mark = passed;
      always @(posedge clk) if (accept) passed <= passed && !m_last || passes;
      wire unused = |s_mark;
    end
  endgenerate

  // A symbol is zeroed by its flip-flops' reset; for a single bit, a gate costs less.
  integer l;
  always @(posedge clk)
    for (l = 0; l < LANES; l = l + 1)
      if (moving && (M > 1 && !keep[l] || filling)) m_data[l*M+:M] <= 0;
      else if (moving) m_data[l*M+:M] <= s_data[l*M+:M] & {M{M > 1 || keep[l]}};

  always @(posedge clk) begin
    if (moving && filling) m_side <= 0;
    else if (moving) m_side <= s_side;
    if (moving) begin
      m_keep <= keep;
      m_complete <= FIXED_LENGTH != 0 ? !filling : final_beat && keep[FINAL_LANE];
    end
    if (opens) m_rate <= s_rate;
    if (accept) m_index <= m_last ? 0 : m_index + 1'b1;
    ended_early <= !rst && (filling ? !block_ends : ends_early);
    final_is_next <= !rst && (nears_end || awaits_end);
    m_valid <= !rst && (offered || !moving);
    m_last <= rst || block_ends || between_blocks;
  end
endmodule
