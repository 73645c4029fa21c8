// Internal. Walks a Chien search over a block, a beat a clock, with no gap before the next.
module gfec_chien_sequencer #(
    parameter integer LANES = 1,
    parameter integer INDEX_BITS = 8,
    parameter integer FORWARD = 0
) (
    input  wire                  clk,
    input  wire                  rst,
    input  wire                  s_valid,
    output reg                   s_ready,  // idle, or on a block's last beat
    input  wire [INDEX_BITS-1:0] s_last_index,
    input  wire [     LANES-1:0] s_last_keep,
    input  wire                  s_skip,   // search no lanes at all
    output reg                   stepping, // !s_ready, in a flip-flop of its own for the terms
    output reg                   m_valid,
    output wire                  m_last,
    output wire [     LANES-1:0] m_lanes   // where a root counts
);
  reg [INDEX_BITS-1:0] beats_left;
  reg [LANES-1:0] last_keep;
  reg skip, first;

  wire next_ready = s_ready ? !s_valid || s_last_index == 0 : beats_left == 1;

  always @(posedge clk) begin
    beats_left <= s_ready ? s_last_index : beats_left - 1'b1;
    first <= s_ready;
    if (s_ready) begin
      last_keep <= s_last_keep | 1;
      skip <= s_skip;
    end
    m_valid <= !rst && (s_valid || !s_ready);
    s_ready <= rst || next_ready;
    stepping <= !rst && !next_ready;
  end

  wire at_block_end = FORWARD != 0 ? s_ready : first;

  assign m_last  = m_valid && s_ready;
  assign m_lanes = skip || !m_valid ? 0 : at_block_end ? last_keep : {LANES{1'b1}};
endmodule
