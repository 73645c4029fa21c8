// Puts the sync marker before each codeblock.
module marker_inserter (
    input  wire       clk,
    input  wire       rst,
    input  wire [7:0] s_data,
    input  wire       s_valid,
    output wire       s_ready,
    input  wire       s_last,
    output wire [7:0] m_data,
    output wire       m_valid,
    input  wire       m_ready
);
  localparam [31:0] MARKER = 32'h1acffc1d;

  reg [2:0] sent;  // bytes of the marker
  wire in_block = sent[2];

  assign m_valid = s_valid;
  assign m_data  = in_block ? s_data : MARKER[{~sent[1:0], 3'b000}+:8];
  assign s_ready = m_ready && in_block;

  wire block_ends = s_valid && s_ready && s_last;
  wire marker_moves = s_valid && m_ready && !in_block;

  always @(posedge clk)
    if (rst || block_ends) sent <= 0;
    else if (marker_moves) sent <= sent + 1'b1;
endmodule
