// Internal. A systematic stream encoder for a binary code. With EXTEND it is a chain of two: the
// overall parity is a second code, with the generator x + 1.
// verilator lint_off TIMESCALEMOD
module gfec_binary_encoder #(
    parameter integer K = 1,
    parameter integer PARITY = 1,  // without the overall one
    parameter [PARITY-1:0] GENERATOR = 1,  // highest power in the lowest bit, less the leading 1
    parameter integer LANES = 1,
    parameter integer BACK_PRESSURE = 1,
    parameter integer ENGINE = 0,
    parameter integer FIXED_LENGTH = 0,
    parameter integer FLASH = 0,  // 1 encodes the complement, so that all ones is a codeword
    parameter integer EXTEND = 0,
    parameter MASK = 0,
    parameter integer SECTIONS = 0,  // if not 0, a block's generator is the first s_t of FACTORS
    parameter integer SECTION_DEGREE = 1,
    parameter [(SECTIONS > 0 ? SECTIONS : 1)*SECTION_DEGREE-1:0] FACTORS = 0,
    parameter [65*11-1:0] SIZES = 0  // the parity at each s_t
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             s_valid,
    output wire             s_ready,
    input  wire [LANES-1:0] s_data,
    input  wire [LANES-1:0] s_keep,
    input  wire             s_last,
    input  wire [      6:0] s_t,
    output wire             m_valid,
    input  wire             m_ready,
    output wire [LANES-1:0] m_data,
    output wire [LANES-1:0] m_keep,
    output wire             m_last
);
  wire [LANES-1:0] data, keep;
  wire valid, ready, last;

  gfec_encoder_shell #(
      .M(1), .POLY(3), .K(K), .PARITY(PARITY), .GENERATOR(GENERATOR), .LANES(LANES),
      .BACK_PRESSURE(EXTEND != 0 ? 1 : BACK_PRESSURE), .ENGINE(ENGINE), .FIXED_LENGTH(FIXED_LENGTH),
      .FLASH(FLASH), .MASK(EXTEND != 0 ? 0 : MASK), .SECTIONS(SECTIONS),
      .SECTION_DEGREE(SECTION_DEGREE), .FACTORS(FACTORS), .SIZES(SIZES)
  ) shell (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data), .s_keep(s_keep),
      .s_last(s_last), .s_rate({2'b00, s_t}), .s_punctured(9'd0),
      .m_valid(valid), .m_ready(ready), .m_data(data), .m_keep(keep), .m_last(last));

  generate
    if (EXTEND != 0) begin : g_extended
      gfec_encoder_shell #(
          .M(1), .POLY(3), .K(K + PARITY), .PARITY(1), .GENERATOR(1'b1), .LANES(LANES),
          .BACK_PRESSURE(BACK_PRESSURE), .FIXED_LENGTH(FIXED_LENGTH), .FLASH(FLASH), .MASK(MASK)
      ) extender (
          .clk(clk), .rst(rst), .s_valid(valid), .s_ready(ready), .s_data(data), .s_keep(keep),
          .s_last(last), .s_rate(9'd0), .s_punctured(9'd0),
          .m_valid(m_valid), .m_ready(m_ready), .m_data(m_data), .m_keep(m_keep), .m_last(m_last));
    end else begin : g_plain
      assign {m_valid, ready, m_data, m_keep, m_last} = {valid, m_ready, data, keep, last};
    end
  endgenerate
endmodule
