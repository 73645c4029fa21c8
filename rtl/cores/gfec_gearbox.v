// Turns a continuous stream of IN bits a beat into one of OUT bits a beat, the first bit lowest. It
// never slows the narrower side. See docs/link-parts.md.
// verilator lint_off TIMESCALEMOD
module gfec_gearbox #(
    parameter integer IN = 66,
    parameter integer OUT = 64,
    parameter integer KEEP_BITS = 1  // each stands for IN / KEEP_BITS bits
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire [       IN-1:0] s_axis_tdata,
    input  wire [KEEP_BITS-1:0] s_axis_tkeep,
    input  wire                 s_axis_tvalid,
    output wire                 s_axis_tready,
    output wire [      OUT-1:0] m_axis_tdata,
    output wire                 m_axis_tvalid,
    input  wire                 m_axis_tready
);
  genvar i;
  generate
    if (IN < 1 || IN > 1024 || OUT < 1 || OUT > 1024) begin : g_bad_width
      gfec_error_IN_and_OUT_must_be_1_to_1024 stop ();
    end else if (KEEP_BITS < 1 || IN % KEEP_BITS != 0) begin : g_bad_keep
      gfec_error_KEEP_BITS_must_divide_IN stop ();
    end else begin : g_core
      localparam integer UNIT = IN / KEEP_BITS;
      wire [IN-1:0] kept;
      wire [OUT-1:0] data, unused_keep;
      wire valid, ready, unused_last, unused_side;

      for (i = 0; i < KEEP_BITS; i = i + 1) begin : g_unit
        assign kept[i*UNIT+:UNIT] = {UNIT{s_axis_tkeep[i]}};
      end

      gfec_block_gearbox #(.IN(IN), .OUT(OUT), .UNIT(UNIT)) gears (
          .clk(clk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready),
          .s_data(s_axis_tdata), .s_keep(kept), .s_last(1'b0), .s_side(1'b0), .m_valid(valid),
          .m_ready(ready), .m_data(data), .m_keep(unused_keep), .m_last(unused_last),
          .m_side(unused_side));
      gfec_skid #(.WIDTH(OUT)) out (
          .clk(clk), .rst(rst), .s_valid(valid), .s_ready(ready), .s_data(data),
          .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_data(m_axis_tdata));
    end
  endgenerate
endmodule
