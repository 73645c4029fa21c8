// The CCSDS pseudo-randomiser, a byte a clock. The sequence restarts after each tlast.
// It is its own inverse, so the receiver uses it too. See docs/ccsds.md.
// verilator lint_off TIMESCALEMOD
module gfec_ccsds_randomiser #(
    parameter integer PERIOD = 255  // or 131071
) (
    input  wire       clk,
    input  wire       rst,
    input  wire [7:0] s_axis_tdata,
    input  wire       s_axis_tvalid,
    output wire       s_axis_tready,
    input  wire       s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire       m_axis_tvalid,
    input  wire       m_axis_tready,
    output wire       m_axis_tlast
);
  localparam integer DEGREE = PERIOD == 255 ? 8 : 17;
  localparam integer POLY = PERIOD == 255 ? 'h1a9 : 'h24001;
  localparam integer FIRST_BITS = PERIOD == 255 ? 'hff : 'h038e3;  // the first is the top bit

  // The sequence is the quotient of the starting state by POLY, so that state is their product.
  function [DEGREE-1:0] state_before(input [DEGREE-1:0] first_bits);
    integer i;
    begin
      state_before = 0;
      for (i = 0; i < DEGREE; i = i + 1)
        if (POLY[DEGREE-i]) state_before = state_before ^ first_bits >> i;
    end
  endfunction

  generate
    if (PERIOD != 255 && PERIOD != 131071) begin : g_bad_period
      gfec_error_PERIOD_must_be_255_or_131071 stop ();
    end
  endgenerate

  wire step = s_axis_tvalid && s_axis_tready;
  wire restart = rst || step && s_axis_tlast;
  wire [7:0] bits, unused_remainder;
  wire [DEGREE-1:0] unused_state;

  gfec_lfsr #(
      .DEGREE(DEGREE), .POLY(POLY[DEGREE:0]), .LANES(8),
      .START(state_before(FIRST_BITS[DEGREE-1:0]))
  ) lfsr (
      .clk(clk), .rst(restart), .step(step), .first(1'b0), .feed(8'hff),
      .data(8'h00), .quotient(bits), .remainder(unused_remainder), .state(unused_state));

  wire [7:0] top_bit_first =
      {bits[0], bits[1], bits[2], bits[3], bits[4], bits[5], bits[6], bits[7]};

  gfec_skid #(.WIDTH(9)) out (
      .clk(clk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready),
      .s_data({s_axis_tlast, s_axis_tdata ^ top_bit_first}),
      .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_data({m_axis_tlast, m_axis_tdata}));
endmodule
