// Serial Hamming encoder: LFSR division by POLY, a bit a clock. See docs/lfsr-and-hamming.md.
// verilator lint_off TIMESCALEMOD
module gfec_hamming_encoder #(
    parameter integer M = 3,
    parameter integer POLY = 'hb,
    parameter integer N = 7,
    parameter integer K = 4,
    parameter integer BACK_PRESSURE = 1,
    parameter integer EXTEND = 0,
    parameter MASK = 0,
    parameter integer FIXED_LENGTH = 0
) (
    input  wire clk,
    input  wire rst,
    input  wire s_axis_tdata,
    input  wire s_axis_tkeep,
    input  wire s_axis_tvalid,
    output wire s_axis_tready,
    input  wire s_axis_tlast,
    output wire m_axis_tdata,
    output wire m_axis_tkeep,
    output wire m_axis_tvalid,
    input  wire m_axis_tready,
    output wire m_axis_tlast
);
  `include "field/gfec_gf.vh"
  `include "code/gfec_hamming_rules.vh"
  `include "code/gfec_stream_rules.vh"
  `include "code/gfec_fixed_length_rules.vh"

  localparam SIZES_OK = hamming_sizes_ok(M, N - EXTEND, K);

  generate
    if (SIZES_OK) begin : g_core
      gfec_binary_encoder #(
          .K(K), .PARITY(N - K - EXTEND), .GENERATOR(hamming_generator(POLY[M-1:0])),
          .EXTEND(EXTEND), .BACK_PRESSURE(BACK_PRESSURE), .MASK(MASK), .FIXED_LENGTH(FIXED_LENGTH)
      ) encoder (
          .clk(clk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready),
          .s_data(s_axis_tdata), .s_keep(s_axis_tkeep), .s_last(s_axis_tlast), .s_t(7'd0),
          .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_data(m_axis_tdata),
          .m_keep(m_axis_tkeep), .m_last(m_axis_tlast));
    end
  endgenerate
endmodule
