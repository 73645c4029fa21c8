// Drops bytes up to an exact sync marker, then passes one codeblock. A receiver for a real link
// would also align bits and keep lock through damaged markers, as `gfec decode --cadu` does.
module marker_finder #(
    parameter integer BLOCK_BYTES = 1020
) (
    input  wire       clk,
    input  wire       rst,
    input  wire [7:0] s_data,
    input  wire       s_valid,
    output wire       s_ready,
    output wire [7:0] m_data,
    output wire       m_valid,
    input  wire       m_ready,
    output wire       m_last
);
  localparam integer BITS = $clog2(BLOCK_BYTES);
  localparam integer LAST = BLOCK_BYTES - 1;

  reg [23:0] recent;
  reg [BITS-1:0] index;
  reg in_block;
  wire marker_ends = {recent, s_data} == 32'h1acffc1d;

  assign {m_data, m_valid, m_last} = {s_data, s_valid && in_block, index == LAST[BITS-1:0]};
  assign s_ready = m_ready || !in_block;

  always @(posedge clk) begin
    if (s_valid && s_ready) begin
      recent <= in_block ? 0 : {recent[15:0], s_data};
      index <= in_block ? index + 1'b1 : 0;
      in_block <= in_block ? !m_last : marker_ends;
    end
    if (rst) {recent, in_block} <= 0;
  end
endmodule
