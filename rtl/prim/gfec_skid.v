// Internal. A full-rate stream register: s_ready, m_valid and m_data all come from flip-flops.
// m_data is zero while m_valid is low, so that every output pin is defined on every clock.
//
// s_ready falls a clock after a stall begins, and `spare` catches the beat of that clock:
//
//   clock    0   1   2   3   4   5   6
//   s_valid  ####################________
//   s_data   A   B   C   C   C
//   s_ready  ########________############
//   spare            B   B
//   m_valid  ____####################____
//   m_data   0   A   A   A   B   C   0
//   m_ready  ####________################
// verilator lint_off TIMESCALEMOD
module gfec_skid #(
    parameter integer WIDTH = 8,
    parameter integer BACK_PRESSURE = 1  // 0: m_ready is ignored, and this is a plain register
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             s_valid,
    output wire             s_ready,
    input  wire [WIDTH-1:0] s_data,
    output reg              m_valid,
    input  wire             m_ready,
    output reg  [WIDTH-1:0] m_data
);
  reg [WIDTH-1:0] spare;  // holds a beat while s_ready is low
  reg spare_is_free;

  assign s_ready = BACK_PRESSURE == 0 || spare_is_free;

  wire moving = BACK_PRESSURE == 0 || !m_valid || m_ready;  // the output is free on the next clock
  wire have_beat = s_valid || !s_ready;
  wire blank = rst || moving && !have_beat;
  wire [WIDTH-1:0] oldest = s_ready ? s_data : spare;

  always @(posedge clk) begin
    if (s_ready) spare <= s_data;
    if (blank) m_data <= 0;
    else if (moving) m_data <= oldest;
    m_valid <= !rst && (have_beat || !moving);
    spare_is_free <= rst || moving || !have_beat;
  end
endmodule
