// Internal. The handshakes of a syndrome stage: beats in, one result out.
// The result stays in the stage's own registers, so the next block waits until it is taken. With
// SYNDROME_CLOCKS, it comes so much later into a buffer, and only the next last beat waits.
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
// verilator lint_off TIMESCALEMOD
module gfec_syndrome_control #(
    parameter integer TAG_BITS = 1,
    parameter integer SYNDROME_CLOCKS = 0
) (
    input  wire                clk,
    input  wire                rst,
    input  wire                s_valid,
    output wire                s_ready,
    input  wire                s_last,
    input  wire [TAG_BITS-1:0] s_tag,
    output wire                step,
    output reg                 first,    // the next beat starts a block
    output wire                closing,  // the clock before a buffered result
    output reg                 m_valid,
    input  wire                m_ready,
    output reg  [TAG_BITS-1:0] m_tag
);
  reg buffer_is_free;
  reg [2:1] ended;  // so many clocks ago

  assign closing = SYNDROME_CLOCKS == 2 ? ended[2] : ended[1];
  assign s_ready = SYNDROME_CLOCKS != 0 ? buffer_is_free || !s_last : !m_valid || m_ready;
  assign step = s_valid && s_ready;

  wire block_ends = step && s_last;
  wire awaiting_first = !step && first;
  wire result_waits = m_valid && !m_ready;
  wire result_comes = SYNDROME_CLOCKS != 0 ? closing : s_valid && s_last;
  wire takes_tag = SYNDROME_CLOCKS != 0 ? buffer_is_free : step;

  always @(posedge clk) begin
    if (takes_tag) m_tag <= s_tag;
    first <= rst || block_ends || awaiting_first;
    buffer_is_free <= rst || !(block_ends || ended[1] || closing || result_waits);
    ended <= rst ? 0 : {ended[1], block_ends};
    m_valid <= !rst && (result_waits || result_comes);
  end
endmodule
