// Whatever the packets, their kept bytes leave once and in order, in packed blocks that end at
// LENGTH or with their packet. A byte holds its own number, and whether it is its packet's last.
`include "properties.vh"

module packer_properties #(
    parameter integer BYTES = 2, LENGTH = 3
) (
    input clk, reset, s_valid, s_last, m_ready,
    input [BYTES-1:0] s_keep, s_is_final,
    input [8*BYTES-1:0] junk
);
  localparam integer LANE_BITS = BYTES > 2 ? $clog2(BYTES) : 1;
  localparam [15:0] LAST_PLACE = (LENGTH - 1) / BYTES << LANE_BITS | (LENGTH - 1) % BYTES;

  reg started = 0;
  wire rst = reset || !started;
  wire s_ready, m_valid, m_last;
  wire [8*BYTES-1:0] m_data;
  wire [BYTES-1:0] m_keep;

  reg [8*BYTES-1:0] s_data;
  reg [3:0] sent, next_sent, received, next_received, in_block, next_in_block;
  reg is_open, next_is_open, has_ended, next_has_ended, is_legal, is_in_order, block_has_ended;

  gfec_packer #(.BYTES(BYTES), .LENGTH(LENGTH)) dut (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data), .s_keep(s_keep),
      .s_last(s_last), .s_erased(0), .s_last_place(LAST_PLACE), .s_side(1'b0), .m_valid(m_valid),
      .m_ready(m_ready), .m_data(m_data), .m_keep(m_keep), .m_last(m_last));

  integer l;
  always @* begin
    {s_data, next_sent, next_is_open, next_has_ended} = {junk, sent, is_open, has_ended};
    is_legal = 1;
    for (l = 0; l < BYTES; l = l + 1)
      if (s_keep[l]) begin
        s_data[8*l+:8] = {s_is_final[l], next_sent};
        is_legal = is_legal && !next_has_ended;
        {next_is_open, next_has_ended} = {!s_is_final[l], s_is_final[l]};
        next_sent = next_sent + 1;
      end
    is_legal = is_legal && !(s_last && next_is_open);

    {next_received, next_in_block, is_in_order, block_has_ended} = {received, in_block, 2'b10};
    for (l = 0; l < BYTES; l = l + 1)
      if (m_keep[l]) begin
        is_in_order = is_in_order && m_data[8*l+:4] == next_received && !block_has_ended;
        next_received = next_received + 1;
        next_in_block = next_in_block + 1;
        block_has_ended = m_data[8*l+4] || next_in_block == LENGTH;
      end
  end

  reg was_held, was_stalled;
  reg [2*BYTES:0] held_beat;
  reg [9*BYTES:0] stalled_beat;
  reg [2:0] quiet;  // clocks with no input, and a ready sink that gets nothing
  always @(posedge clk) begin
    started <= 1;
    {was_held, held_beat} <= {!rst && s_valid && !s_ready, s_last, s_keep, s_is_final};
    {was_stalled, stalled_beat} <= {!rst && m_valid && !m_ready, m_last, m_keep, m_data};
    quiet <= rst || s_valid || m_valid || !m_ready ? 0 : quiet + (quiet != 7);
    if (s_valid && s_ready)
      {sent, is_open, has_ended} <= {next_sent, next_is_open, next_has_ended && !s_last};
    if (m_valid && m_ready) {received, in_block} <= {next_received, m_last ? 4'd0 : next_in_block};
    if (rst) {sent, received, in_block, is_open, has_ended} <= 0;
  end

  always @* if (started) begin
    assume (is_legal);
    if (was_held) assume (s_valid && {s_last, s_keep, s_is_final} == held_beat);
    if (was_stalled) `PROVE(m_valid && {m_last, m_keep, m_data} == stalled_beat)
    if (m_valid) `PROVE(m_keep[0] && (m_keep & m_keep + 1'b1) == 0 && (m_last || &m_keep))
    if (m_valid) `PROVE(is_in_order && m_last == block_has_ended)
    // Nothing stays behind after a packet's end.
    if (quiet > 2 && !is_open && !has_ended) `PROVE(received == sent)
    `COVER(1, m_valid && m_last && was_stalled && received > LENGTH && quiet == 0)
  end
endmodule
