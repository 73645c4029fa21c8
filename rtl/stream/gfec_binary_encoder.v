// Internal. gfec_lfsr_encoder for a binary code. The overall parity of EXTEND is a second code
// after the first, with the generator x + 1.
// verilator lint_off TIMESCALEMOD
module gfec_binary_encoder #(
    parameter integer LANES = 1,
    parameter integer MESSAGE = 1,
    parameter integer PARITY = 1,  // without the overall one
    parameter integer INVERT = 0,  // 1 encodes the complement, so that all ones is a codeword
    parameter integer EXTEND = 0,
    parameter integer BACK_PRESSURE = 1,
    parameter [PARITY-1:0] GENERATOR = 1,  // from here on, as for gfec_lfsr_encoder
    parameter integer SECTIONS = 0,
    parameter integer SECTION_DEGREE = 1,
    parameter [(SECTIONS > 0 ? SECTIONS : 1)*SECTION_DEGREE-1:0] FACTORS = 0,
    parameter [65*11-1:0] SIZES = 0,
    parameter MASK = 0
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
  localparam [LANES-1:0] FLIP = {LANES{INVERT != 0}};

  wire [LANES-1:0] parity, data, keep;
  wire valid, ready, last;

  gfec_lfsr_encoder #(
      .M(1), .POLY(3), .LANES(LANES), .MESSAGE(MESSAGE), .PARITY(PARITY), .GENERATOR(GENERATOR),
      .BACK_PRESSURE(EXTEND != 0 ? 1 : BACK_PRESSURE), .SECTIONS(SECTIONS),
      .SECTION_DEGREE(SECTION_DEGREE), .FACTORS(FACTORS), .SIZES(SIZES),
      .MASK(EXTEND != 0 ? 0 : MASK)
  ) encoder (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data),
      .s_symbols(s_data ^ FLIP), .s_keep(s_keep), .s_last(s_last),
      .s_sections({2'b00, s_t}), .s_punctured(9'd0), .parity(parity), .link_parity(parity ^ FLIP),
      .m_valid(valid), .m_ready(ready), .m_data(data), .m_keep(keep), .m_last(last));

  generate
    if (EXTEND != 0) begin : g_extended
      wire [LANES-1:0] overall;
      gfec_lfsr_encoder #(
          .M(1), .POLY(3), .LANES(LANES), .MESSAGE(MESSAGE + PARITY), .PARITY(1), .GENERATOR(1'b1),
          .BACK_PRESSURE(BACK_PRESSURE), .MASK(MASK)
      ) extender (
          .clk(clk), .rst(rst), .s_valid(valid), .s_ready(ready), .s_data(data),
          .s_symbols(data ^ FLIP), .s_keep(keep), .s_last(last), .s_sections(9'd0),
          .s_punctured(9'd0), .parity(overall), .link_parity(overall ^ FLIP),
          .m_valid(m_valid), .m_ready(m_ready), .m_data(m_data), .m_keep(m_keep), .m_last(m_last));
    end else begin : g_plain
      assign {m_valid, ready, m_data, m_keep, m_last} = {valid, m_ready, data, keep, last};
    end
  endgenerate
endmodule
