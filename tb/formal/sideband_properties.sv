// Beside any core that takes two clocks or more, each block leaves with the id that it came with,
// and the input is held back only when BLOCKS are inside.
`include "properties.vh"

module sideband_properties #(
    parameter integer BLOCKS = 4
) (
    input clk, reset, s_valid, s_last, core_ready, m_valid, m_ready, m_last,
    input [1:0] s_id, s_beats
);
  reg started = 0;
  wire rst = reset || !started;
  wire s_ready, core_valid;
  wire [1:0] m_id;

  gfec_sideband #(.ID_BITS(2), .BEATS(3), .BLOCKS(BLOCKS)) dut (
      .clk(clk), .rst(rst), .s_axis_tid(s_id), .s_axis_tvalid(s_valid), .s_axis_tready(s_ready),
      .s_axis_tlast(s_last), .s_beats(s_beats), .core_tvalid(core_valid), .core_tready(core_ready),
      .m_axis_tvalid(m_valid), .m_axis_tready(m_ready), .m_axis_tlast(m_last), .m_axis_tid(m_id));

  reg [2*BLOCKS-1:0] ids;  // the oldest in the lowest bits
  reg [3:0] blocks;
  reg [1:0] beat, beats;
  reg just_entered;

  wire step = s_valid && s_ready;
  wire enters = step && beat == 0;
  wire leaves = m_valid && m_ready && m_last;
  wire [1:0] length = beat != 0 ? beats : s_beats == 0 ? 3 : s_beats;
  wire [3:0] staying = blocks - leaves;

  always @(posedge clk) begin
    started <= 1;
    ids <= ids >> 2 * leaves | (enters ? s_id : 0) << 2 * staying;
    blocks <= staying + enters;
    just_entered <= enters;
    if (step) {beat, beats} <= {s_last || beat + 2'd1 == length ? 2'd0 : beat + 2'd1, length};
    if (rst) {ids, blocks, beat, just_entered} <= 0;
  end

  always @* if (!rst) begin
    if (m_valid) assume (blocks > just_entered);
    `PROVE(m_id == (m_valid ? ids[1:0] : 0))
    `PROVE(s_ready == (core_ready && (beat != 0 || blocks < BLOCKS)))
    `PROVE((core_valid && core_ready) == step)
    `COVER(1, core_ready && !s_ready && m_id == 3)
  end
endmodule
