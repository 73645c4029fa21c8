// Internal. A stream register that moves the kept lanes of a beat down, over those that are null.
// A lane moves by the number of null lanes below it, one bit of that number at a time and the
// lowest first, so no two lanes ever meet: the "compress" of Warren's Hacker's Delight.
// verilator lint_off TIMESCALEMOD
module gfec_compactor #(
    parameter integer WIDTH = 8,
    parameter integer LANES = 2,
    parameter integer SIDE_BITS = 1
) (
    input  wire                       clk,
    input  wire                       rst,
    input  wire                       s_valid,
    output wire                       s_ready,
    input  wire [    LANES*WIDTH-1:0] s_data,
    input  wire [          LANES-1:0] s_keep,
    input  wire [      SIDE_BITS-1:0] s_side,
    output reg                        m_valid,
    input  wire                       m_ready,
    output reg  [    LANES*WIDTH-1:0] m_data,
    output reg  [          LANES-1:0] m_keep,
    output reg  [$clog2(LANES+1)-1:0] m_count,
    output reg  [      SIDE_BITS-1:0] m_side
);
  localparam integer BITS = $clog2(LANES + 1);

  reg [LANES*WIDTH-1:0] data;
  reg [LANES-1:0] kept, gaps, odd, moving;
  reg [BITS-1:0] count;

  // At each distance, `gaps` has a one above every distance-th null lane.
  integer distance, l;
  always @* begin
    {data, kept, gaps} = {s_data, s_keep, ~s_keep << 1};
    for (distance = 1; distance < LANES; distance = distance * 2) begin
      for (l = 0; l < LANES; l = l + 1) odd[l] = ^(gaps << LANES - 1 - l);
      moving = kept & odd;
      for (l = distance; l < LANES; l = l + 1)
        if (moving[l]) data[(l-distance)*WIDTH+:WIDTH] = data[l*WIDTH+:WIDTH];
      kept = kept ^ moving | moving >> distance;
      gaps = gaps & ~odd;
    end
    count = 0;
    for (l = 0; l < LANES; l = l + 1) count = count + {{BITS - 1{1'b0}}, s_keep[l]};
  end

  assign s_ready = !m_valid || m_ready;

  always @(posedge clk) begin
    if (s_ready) {m_data, m_keep, m_count, m_side} <= {data, kept, count, s_side};
    m_valid <= !rst && (s_valid || !s_ready);
  end
endmodule
