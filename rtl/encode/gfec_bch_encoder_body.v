// Internal. The BCH encoder, behind gfec_bch_encoder and gfec_bch_flex_encoder: it works out the
// generator, for gfec_binary_encoder.
// verilator lint_off TIMESCALEMOD
module gfec_bch_encoder_body #(
    parameter integer M = 13,
    parameter integer POLY = 'h201b,
    parameter integer N = 4200,
    parameter integer K = 4096,
    parameter integer T = 8,
    parameter integer LANES = 1,
    parameter integer FLASH = 0,
    parameter integer BACK_PRESSURE = 1,
    parameter integer EXTEND = 0,
    parameter MASK = 0,
    parameter integer ENGINE = 0,
    parameter integer FIXED_LENGTH = 0,
    parameter integer FLEX = 0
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
    output wire             m_axis_tlast
);
  `include "field/gfec_gf.vh"
  `include "code/gfec_bch_sizes.vh"

  localparam integer PARITY = N - K - EXTEND;
  localparam integer SECTIONS = FLEX != 0 ? T : 0;
  localparam integer SECTION_DEGREE = M;

  // The first sum of powers of `element` that is zero, found by Gaussian elimination.
  // Each row is {which powers, their sum}, filed under the top bit of the sum.
  function [M:0] minimal_polynomial(input [M-1:0] element, input integer degree);
    integer exponent, top;
    reg [M-1:0] power;
    reg [2*M:0] row;
    reg [M*(2*M+1)-1:0] rows;
    begin
      rows = 0;
      row = 0;
      power = 1;
      for (exponent = 0; exponent <= degree; exponent = exponent + 1) begin
        row = {{(M + 1) {1'b0}}, power};
        row[M+exponent] = 1'b1;
        for (top = M - 1; top >= 0; top = top - 1)
          if (row[top]) begin
            if (rows[top*(2*M+1)+top]) row = row ^ rows[top*(2*M+1)+:2*M+1];
            else if (row[M-1:0] >> top == 1) rows[top*(2*M+1)+:2*M+1] = row;
          end
        power = gf_mul(power, element);
      end
      minimal_polynomial = row[2*M:M];
    end
  endfunction

  // The product of the distinct minimal polynomials of x, x^3, ... x^(2t-1).
  function [PARITY-1:0] generator(input integer t);
    integer odd, i;
    reg [M:0] factor;
    reg [PARITY:0] product, multiplicand;
    begin
      product = 1;
      for (odd = 1; odd < 2 * t; odd = odd + 2)
        if (new_factor_degree(M, odd) != 0) begin
          factor = minimal_polynomial(gf_pow(2, odd), new_factor_degree(M, odd));
          multiplicand = product;
          for (i = 1; i <= M; i = i + 1) if (factor[i]) product = product ^ multiplicand << i;
        end
      for (i = 0; i < PARITY; i = i + 1) generator[i] = product[PARITY-1-i];
    end
  endfunction

  // The same polynomials one by one, M bits each; 1 where a lower power has had it.
  function [(FLEX != 0 ? T : 1)*M-1:0] factors(input integer t);
    integer each, degree, i;
    reg [M:0] factor;
    begin
      factors = 0;
      for (each = 0; each < t; each = each + 1) begin
        degree = new_factor_degree(M, 2 * each + 1);
        factor = minimal_polynomial(gf_pow(2, 2 * each + 1), degree);
        for (i = 0; i < degree; i = i + 1) factors[each*M+i] = factor[degree-1-i];
      end
    end
  endfunction

  gfec_binary_encoder #(
      .K(K), .PARITY(PARITY), .GENERATOR(generator(T)), .LANES(LANES),
      .BACK_PRESSURE(BACK_PRESSURE), .ENGINE(ENGINE), .FIXED_LENGTH(FIXED_LENGTH), .FLASH(FLASH),
      .EXTEND(EXTEND), .MASK(MASK), .SECTIONS(SECTIONS), .SECTION_DEGREE(SECTION_DEGREE),
      .FACTORS(factors(SECTIONS)), .SIZES(generator_degrees(M, SECTIONS))
  ) encoder (
      .clk(clk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready),
      .s_data(s_axis_tdata), .s_keep(s_axis_tkeep), .s_last(s_axis_tlast), .s_t(s_t),
      .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_data(m_axis_tdata),
      .m_keep(m_axis_tkeep), .m_last(m_axis_tlast));
endmodule
