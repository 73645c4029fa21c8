// Internal. The handshakes of a stage that sums up a block: beats in, one result out.
// The result stays in the stage's own registers, so the next block waits until it is taken.
//
// A block of three beats, whose result waits a clock:
//
//   clock    0   1   2   3   4   5
//   s_valid  ########################
//   s_last   ________####____________
//   s_ready  ############____########
//   step     ############____########
//   first    ####________########____
//   m_valid  ____________########____
//   m_ready  ________________####____
module gfec_block_end #(
    parameter integer TAG_BITS = 1
) (
    input  wire                clk,
    input  wire                rst,
    input  wire                s_valid,
    output wire                s_ready,
    input  wire                s_last,
    input  wire [TAG_BITS-1:0] s_tag,
    output wire                step,
    output reg                 first,  // the next beat starts a block
    output reg                 m_valid,
    input  wire                m_ready,
    output reg  [TAG_BITS-1:0] m_tag
);
  assign s_ready = !m_valid || m_ready;
  assign step = s_valid && s_ready;

  wire block_ends = step && s_last;
  wire awaiting_first = !step && first;
  wire result_waits = !s_ready;
  wire last_offered = s_valid && s_last;

  always @(posedge clk) begin
    if (step) m_tag <= s_tag;
    first <= rst || block_ends || awaiting_first;
    m_valid <= !rst && (result_waits || last_offered);
  end
endmodule
