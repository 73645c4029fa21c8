// Binary BCH decoder whose t may change with every block. N is the longest codeword, and T the most
// errors. See docs/bch-flex.md.
// verilator lint_off TIMESCALEMOD
module gfec_bch_flex_decoder #(
    parameter integer M = 13,
    parameter integer POLY = 'h201b,
    parameter integer N = 4200,
    parameter integer K = 4096,
    parameter integer T = 8,
    parameter integer LANES = 1,
    parameter integer FLASH = 0,
    parameter integer KEEP_PARITY = 0,
    parameter integer CUT_THROUGH = 0,
    parameter integer SOLVER_CYCLES = 0,
    parameter integer BACK_PRESSURE = 1,
    parameter integer SOLVER = 0,
    parameter integer BUFFER = 0,
    parameter integer EARLY_STATUS = 0
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [LANES-1:0] s_axis_tdata,
    input  wire [LANES-1:0] s_axis_tkeep,
    input  wire             s_axis_tvalid,
    output wire             s_axis_tready,
    input  wire             s_axis_tlast,
    input  wire [      6:0] s_t,
    output wire [LANES-1:0] m_axis_tdata,
    output wire [LANES-1:0] m_axis_tkeep,
    output wire             m_axis_tvalid,
    input  wire             m_axis_tready,
    output wire             m_axis_tlast,
    output wire             m_axis_tuser,
    output wire [     15:0] m_corrected,
    output wire [     15:0] m_bits_to_one,
    output wire [     15:0] m_bits_to_zero
);
  localparam integer EXTEND = 0;  // fixed here, but the rules of the code ask for it

  `include "field/gfec_gf.vh"
  `include "code/gfec_bch_rules.vh"
  `include "code/gfec_stream_rules.vh"
  `include "code/gfec_decoder_rules.vh"

  // Absurd sizes could keep a tool busy long before it reports the broken rule.
  localparam SIZES_OK = bch_sizes_ok(M, N, K, T, LANES);

  generate
    if (SIZES_OK) begin : g_core
      gfec_bch_decoder_body #(
          .M(M), .POLY(POLY), .N(N), .K(K), .T(T), .LANES(LANES), .FLASH(FLASH),
          .KEEP_PARITY(KEEP_PARITY), .CUT_THROUGH(CUT_THROUGH), .SOLVER_CYCLES(SOLVER_CYCLES),
          .BACK_PRESSURE(BACK_PRESSURE), .SOLVER(SOLVER), .BUFFER(BUFFER), .FLEX(1),
          .EARLY_STATUS(EARLY_STATUS)
      ) body (
          .clk(clk), .rst(rst), .s_axis_tdata(s_axis_tdata), .s_axis_tkeep(s_axis_tkeep),
          .s_axis_tvalid(s_axis_tvalid), .s_axis_tready(s_axis_tready),
          .s_axis_tlast(s_axis_tlast), .s_t(s_t), .m_axis_tdata(m_axis_tdata),
          .m_axis_tkeep(m_axis_tkeep), .m_axis_tvalid(m_axis_tvalid),
          .m_axis_tready(m_axis_tready), .m_axis_tlast(m_axis_tlast), .m_axis_tuser(m_axis_tuser),
          .m_corrected(m_corrected), .m_bits_to_one(m_bits_to_one),
          .m_bits_to_zero(m_bits_to_zero));
    end
  endgenerate
endmodule
