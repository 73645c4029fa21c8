// Internal. The syndrome stage of a BCH decoder: S1, S3, ... S(2T-1), a clock after a block's last
// beat. The even ones are their squares, which the solver makes.
// verilator lint_off TIMESCALEMOD
module gfec_bch_syndrome_stage #(
    parameter integer M = 13,
    parameter integer POLY = 'h201b,
    parameter integer T = 8,
    parameter integer LANES = 1,
    parameter integer ORIGIN = 0,  // powers count from so many bits before the block's end
    parameter integer TAG_BITS = 1
) (
    input  wire                clk,
    input  wire                rst,
    input  wire                s_valid,
    output wire                s_ready,
    input  wire [   LANES-1:0] s_data,
    input  wire                s_last,
    input  wire [TAG_BITS-1:0] s_tag,
    output wire                m_valid,
    input  wire                m_ready,
    output wire [     T*M-1:0] m_syndromes,
    output wire [TAG_BITS-1:0] m_tag
);
  wire step, first, closing;

  gfec_syndrome_control #(.TAG_BITS(TAG_BITS)) control (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_last(s_last), .s_tag(s_tag),
      .step(step), .first(first), .closing(closing),
      .m_valid(m_valid), .m_ready(m_ready), .m_tag(m_tag));
  gfec_gf_horner #(
      .M(M), .POLY(POLY), .SYMBOL_BITS(1), .LANES(LANES), .COUNT(T), .ORIGIN(ORIGIN),
      .FIRST_ROOT(2), .RATIO(4)
  ) horner (
      .clk(clk), .enable(1'b1), .step(step), .first(first), .closing(closing), .data(s_data),
      .sums(m_syndromes));
endmodule
