// Internal. Walks a Chien search over a block, a beat a clock, with no gap before the next.
//
// Blocks of three beats and of two, backwards. With LANES = 2, and lanes in hex:
//
//   clock         0   1   2   3   4   5   6
//   s_valid       ################____________
//   s_ready       ####________####____########
//   s_last_index  2   1   1   1
//   s_last_keep   1   3   3   3
//   stepping      ____########____####________
//   m_valid       ____####################____
//   beats_left        2   1   0   1   0
//   m_in_block        1   3   3   3   3
//   m_last        ____________####____####____
// verilator lint_off TIMESCALEMOD
module gfec_chien_sequencer #(
    parameter integer LANES = 1,
    parameter integer INDEX_BITS = 8,
    parameter integer LEAD_IN = 0,  // if not 0, every search takes so many steps
    parameter integer FORWARD = 0  // 0 walks from the block's end back to its start
) (
    input  wire                  clk,
    input  wire                  rst,
    input  wire                  s_valid,
    output reg                   s_ready,    // idle, or on a block's last beat
    input  wire [INDEX_BITS-1:0] s_last_index,
    input  wire [     LANES-1:0] s_last_keep,
    output reg                   stepping,   // !s_ready, in a flip-flop of its own for the terms
    output reg                   m_valid,
    output wire                  m_last,
    output reg  [INDEX_BITS-1:0] beats_left, // after this one
    output wire [     LANES-1:0] m_in_block  // the lanes that hold symbols
);
  reg [LANES-1:0] last_keep;
  reg [INDEX_BITS-1:0] last_index;
  reg first;

  localparam integer FULL_INDEX = LEAD_IN - 1;

  wire [INDEX_BITS-1:0] start_index = LEAD_IN != 0 ? FULL_INDEX[INDEX_BITS-1:0] : s_last_index;
  wire [INDEX_BITS-1:0] counted = beats_left - 1'b1;
  wire starts_within = s_valid && (LEAD_IN == 0 || s_last_index == start_index);
  wire steps_within = LEAD_IN == 0 || m_valid || counted == last_index;

  wire single_beat = start_index == 0;
  wire last_next = beats_left == 1;
  wire stays_ready = !s_valid || single_beat;
  wire next_ready = s_ready ? stays_ready : last_next;

  always @(posedge clk) begin
    beats_left <= s_ready ? start_index : counted;
    first <= s_ready;
    if (s_ready) last_keep <= s_last_keep | 1;
    if (s_ready) last_index <= s_last_index;
    m_valid <= !rst && (s_ready ? starts_within : steps_within);
    s_ready <= rst || next_ready;
    stepping <= !rst && !next_ready;
  end

  wire at_block_end = FORWARD != 0 ? s_ready : first;

  assign m_last = m_valid && s_ready;
  assign m_in_block = at_block_end ? last_keep : {LANES{1'b1}};
endmodule
