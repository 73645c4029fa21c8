// The CCSDS pseudo-randomiser, LANES bytes a clock. The sequence restarts after each tlast.
// It is its own inverse, so the receiver uses it too. See docs/ccsds.md.
// verilator lint_off TIMESCALEMOD
module gfec_ccsds_randomiser #(
    parameter integer PERIOD = 255,  // or 131071
    parameter integer LANES = 1
) (
    input  wire               clk,
    input  wire               rst,
    input  wire [8*LANES-1:0] s_axis_tdata,
    input  wire               s_axis_tvalid,
    output wire               s_axis_tready,
    input  wire               s_axis_tlast,
    output wire [8*LANES-1:0] m_axis_tdata,
    output wire               m_axis_tvalid,
    input  wire               m_axis_tready,
    output wire               m_axis_tlast
);
  localparam integer DEGREE = PERIOD == 255 ? 8 : 17;
  localparam integer POLY = PERIOD == 255 ? 'h12b : 'h20009;
  localparam integer SEED = PERIOD == 255 ? 'hff : 'h038e3;

  generate
    if (PERIOD != 255 && PERIOD != 131071) begin : g_bad_period
      gfec_error_PERIOD_must_be_255_or_131071 stop ();
    end else if (LANES < 1 || LANES > 128) begin : g_bad_lanes
      gfec_error_LANES_must_be_1_to_128 stop ();
    end else begin : g_core
      wire unused;
      gfec_scrambler #(
          .WIDTH(8 * LANES), .MSB_FIRST(1), .DEGREE(DEGREE), .POLY(POLY[DEGREE:0]),
          .SEED(SEED[DEGREE-1:0])
      ) scrambler (
          .clk(clk), .rst(rst), .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid),
          .s_axis_tready(s_axis_tready), .s_axis_tlast(s_axis_tlast), .s_axis_tuser(1'b0),
          .s_skip(1'b0), .m_axis_tdata(m_axis_tdata), .m_axis_tvalid(m_axis_tvalid),
          .m_axis_tready(m_axis_tready), .m_axis_tlast(m_axis_tlast), .m_axis_tuser(unused));
    end
  endgenerate
endmodule
