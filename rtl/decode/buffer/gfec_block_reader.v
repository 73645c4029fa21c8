// Internal. Walks over the beats of a stored block that go out: all but its last TRIM symbols.
//
// Blocks of four beats and of three, with TRIM = 1:
//
//   clock         0   1   2   3   4   5   6
//   s_valid       ################____________
//   s_last_index  3   2   2   2
//   s_ready       ####________####____########
//   m_valid       ____####################____
//   m_index           0   1   2   0   1
//   m_from_end        3   2   1   2   1
//   m_last            ________####____####
// verilator lint_off TIMESCALEMOD
module gfec_block_reader #(
    parameter integer LANES = 1,
    parameter integer TRIM = 16,
    parameter integer INDEX_BITS = 8,
    parameter integer TRIM_VARIES = 0  // 1: m_keep is for the beat s_stop before the end
) (
    input  wire                  clk,
    input  wire                  rst,
    input  wire                  s_valid,
    output wire                  s_ready,
    input  wire [INDEX_BITS-1:0] s_last_index,
    input  wire [     LANES-1:0] s_last_keep,
    input  wire                  s_has_message,  // low: the block goes out whole
    input  wire [INDEX_BITS-1:0] s_stop,
    output reg                   m_valid,
    input  wire                  m_ready,
    output reg  [INDEX_BITS-1:0] m_index,        // beats from the block's start
    output reg  [INDEX_BITS-1:0] m_from_end,     // beats from the stored block's end
    output wire [     LANES-1:0] m_keep,
    output wire                  m_stops,
    output reg                   m_last
);
  `include "prim/gfec_sizes.vh"

  localparam integer WHOLE_BEATS = TRIM / LANES;
  localparam integer ODD_LANES = TRIM % LANES;
  localparam [LANES-1:0] ALL_LANES = {LANES{1'b1}};

  // Whether `from_end` is `early` beats before the last one that goes out.
  function ends(input [INDEX_BITS-1:0] from_end, input [INDEX_BITS-1:0] early, input trimmed,
                input one_more);
    reg [INDEX_BITS-1:0] stop;
    begin
      stop = WHOLE_BEATS[INDEX_BITS-1:0] + early;
      if (!trimmed) ends = from_end == early;
      else if (one_more) ends = from_end == stop + 1'b1;
      else ends = from_end == stop;
    end
  endfunction

  wire empties;
  wire [LANES-1:0] sent_keep;
  gfec_trim #(.LANES(LANES)) trim (
      .last_keep(s_last_keep), .has_message(s_has_message),
      .odd_lanes(ODD_LANES[bits_for(LANES-1)-1:0]), .sent_keep(sent_keep), .empties(empties));

  reg has_message, emptied;
  reg [LANES-1:0] last_keep;
  reg [INDEX_BITS-1:0] stop_from_end;

  wire moving = !m_valid || m_ready;
  wire block_ends = m_ready && m_last;

  assign s_ready = !m_valid || block_ends;
  assign m_stops = TRIM_VARIES != 0 ? m_from_end == stop_from_end : m_last;
  assign m_keep = m_stops && LANES > 1 ? last_keep : ALL_LANES;

  // The next block is loaded in place of a count, so the choice does not wait for m_ready.
  wire loading = !m_valid || m_last;

  always @(posedge clk) begin
    if (moving) begin
      if (loading) begin
        m_index <= 0;
        m_from_end <= s_last_index;
        m_last <= ends(s_last_index, 0, s_has_message, empties);
        has_message <= s_has_message;
        emptied <= empties;
        last_keep <= sent_keep;
        stop_from_end <= s_stop;
      end else begin
        m_index <= m_index + 1'b1;
        m_from_end <= m_from_end - 1'b1;
        m_last <= ends(m_from_end, 1, has_message, emptied);
      end
    end
    m_valid <= !rst && (s_valid || !s_ready);
  end
endmodule
