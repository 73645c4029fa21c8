// Internal. Puts the CCSDS marker before each codeblock. Each of the two starts on a new beat.
// verilator lint_off TIMESCALEMOD
module gfec_marker_inserter #(
    parameter integer LANES = 1,
    parameter integer BLOCK_BYTES = 255
) (
    input  wire               clk,
    input  wire               rst,
    input  wire [8*LANES-1:0] s_data,
    input  wire               s_valid,
    output wire               s_ready,
    input  wire               s_last,
    output reg  [8*LANES-1:0] m_data,
    output reg  [  LANES-1:0] m_keep,
    output wire               m_valid,
    input  wire               m_ready
);
  localparam integer BEATS = (LANES + 3) / LANES;
  localparam [8*LANES*BEATS-1:0] MARKER = 'h1dfccf1a;  // the first byte lowest
  localparam [LANES*BEATS-1:0] MARKER_KEEP = 'hf;
  localparam [LANES-1:0] LAST_KEEP = {LANES{1'b1}} >> LANES - 1 - (BLOCK_BYTES - 1) % LANES;

  reg [BEATS:0] turn;  // one-hot: each of the marker's beats, and then the codeblock

  assign m_valid = s_valid;
  assign s_ready = m_ready && turn[BEATS];

  integer b;
  always @* begin
    {m_data, m_keep} = {s_data, s_last ? LAST_KEEP : {LANES{1'b1}}};
    for (b = 0; b < BEATS; b = b + 1)
      if (turn[b] && s_valid)
        {m_data, m_keep} = {MARKER[8*LANES*b+:8*LANES], MARKER_KEEP[LANES*b+:LANES]};
  end

  always @(posedge clk)
    if (rst) turn <= 1;
    else if (s_valid && m_ready && (s_last || !turn[BEATS])) turn <= {turn[BEATS-1:0], turn[BEATS]};
endmodule
