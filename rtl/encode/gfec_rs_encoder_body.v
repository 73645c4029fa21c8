// Internal. The Reed-Solomon encoder, behind gfec_rs_encoder and gfec_rs_flex_encoder: it works out
// the generator, for gfec_encoder_shell.
// verilator lint_off TIMESCALEMOD
module gfec_rs_encoder_body #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer N = 255,
    parameter integer K = 239,
    parameter integer FCR = 0,
    parameter integer PRIM = 1,
    parameter integer DUAL_BASIS = 0,
    parameter integer LANES = 1,
    parameter integer INTERLEAVE = 1,
    parameter integer BACK_PRESSURE = 1,
    parameter integer MIRROR = 0,
    parameter integer PUNCTURE = 0,
    parameter MASK = 0,
    parameter integer ENGINE = 0,
    parameter integer FIXED_LENGTH = 0,
    parameter integer FLEX = 0
) (
    input  wire               clk,
    input  wire               rst,
    input  wire [LANES*M-1:0] s_axis_tdata,
    input  wire [  LANES-1:0] s_axis_tkeep,
    input  wire               s_axis_tvalid,
    output wire               s_axis_tready,
    input  wire               s_axis_tlast,
    input  wire [        8:0] s_parity,
    input  wire [        8:0] s_punctured,
    output wire [LANES*M-1:0] m_axis_tdata,
    output wire [  LANES-1:0] m_axis_tkeep,
    output wire               m_axis_tvalid,
    input  wire               m_axis_tready,
    output wire               m_axis_tlast
);
  `include "prim/gfec_sizes.vh"
  `include "field/gfec_gf.vh"

  localparam integer PARITY = N - K + PUNCTURE;  // the generator's roots
  localparam integer SECTIONS = FLEX != 0 ? PARITY : 0;
  localparam [M-1:0] BETA = gf_pow(ALPHA[M-1:0], PRIM);

  // With roots b^(FCR+i), the q-binomial theorem gives each coefficient from the one before:
  //   g[i] = g[i-1] * b^(FCR+i-1) * (1 + b^(PARITY+1-i)) / (1 + b^i).
  // Multiplying the factors out would take PARITY^2 steps, which is slow to elaborate.
  function [PARITY*M-1:0] generator(input [M-1:0] b);
    integer i;
    reg [M-1:0] b_inverse, root, falling, rising, numerator, denominator;
    begin
      b_inverse = gf_pow(b, -1);
      root = gf_pow(b, FCR);
      falling = gf_pow(b, PARITY);
      rising = 1;
      numerator = 1;
      denominator = 1;
      for (i = 0; i < PARITY; i = i + 1) begin
        numerator = gf_mul(numerator, gf_mul(root, falling ^ 1));
        generator[i*M+:M] = numerator;
        root = gf_mul(root, b);
        falling = gf_mul(falling, b_inverse);
        rising = gf_mul(rising, b);
        denominator = gf_mul(denominator, rising ^ 1);
      end
      // One inversion serves all: going back down, each step cancels one factor.
      denominator = gf_pow(denominator, -1);
      for (i = PARITY - 1; i >= 0; i = i - 1) begin
        generator[i*M+:M] = gf_mul(generator[i*M+:M], denominator);
        denominator = gf_mul(denominator, rising ^ 1);
        rising = gf_mul(rising, b_inverse);
      end
    end
  endfunction

  // x + root, for each root.
  function [max_of(SECTIONS, 1)*M-1:0] factors(input [M-1:0] b);
    integer i;
    reg [M-1:0] root;
    begin
      factors = 0;
      root = gf_pow(b, FCR);
      for (i = 0; i < SECTIONS; i = i + 1) begin
        factors[i*M+:M] = root;
        root = gf_mul(root, b);
      end
    end
  endfunction

  gfec_encoder_shell #(
      .M(M), .POLY(POLY), .K(K), .PARITY(PARITY), .GENERATOR(generator(BETA)),
      .FIRST_ROOT(gf_pow(BETA, FCR)), .BETA(BETA), .LANES(LANES), .INTERLEAVE(INTERLEAVE),
      .BACK_PRESSURE(BACK_PRESSURE), .ENGINE(ENGINE), .FIXED_LENGTH(FIXED_LENGTH),
      .DUAL_BASIS(DUAL_BASIS), .MIRROR(MIRROR),
      .PUNCTURE(PUNCTURE), .MASK(MASK), .SECTIONS(SECTIONS), .FACTORS(factors(BETA))
  ) shell (
      .clk(clk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready), .s_data(s_axis_tdata),
      .s_keep(s_axis_tkeep), .s_last(s_axis_tlast), .s_rate(s_parity), .s_punctured(s_punctured),
      .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_data(m_axis_tdata),
      .m_keep(m_axis_tkeep), .m_last(m_axis_tlast));
endmodule
