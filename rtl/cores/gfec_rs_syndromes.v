// Syndrome calculator: Horner's rule at every root of the generator, LANES symbols a clock.
// The result is valid one clock after a block's last beat. See docs/rs-stages.md.
// verilator lint_off TIMESCALEMOD
module gfec_rs_syndromes #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer N = 255,
    parameter integer K = 239,
    parameter integer FCR = 0,
    parameter integer PRIM = 1,
    parameter integer LANES = 1,
    parameter integer ERASURES = 0,
    parameter integer TAG_BITS = 1
) (
    input  wire                           clk,
    input  wire                           rst,
    input  wire                           s_valid,
    output wire                           s_ready,
    input  wire [            LANES*M-1:0] s_data,
    input  wire [              LANES-1:0] s_erased,
    input  wire                           s_last,
    input  wire [           TAG_BITS-1:0] s_tag,
    output wire                           m_valid,
    input  wire                           m_ready,
    output wire [            (N-K)*M-1:0] m_syndromes,
    output wire [(N-K+1)*(M+LANES)+M-1:0] m_erasures,
    output wire [           TAG_BITS-1:0] m_tag
);
  `include "field/gfec_gf.vh"
  `include "code/gfec_rs_rules.vh"
  `include "code/gfec_rs_erasure_rules.vh"

  // Absurd sizes could keep a tool busy long before it reports the broken rule.
  localparam SIZES_OK = rs_sizes_ok(M, N, K, LANES);
  localparam integer PARITY = SIZES_OK ? N - K : 1;
  localparam integer FIRST_POWER = FCR;

  gfec_rs_syndrome_stage #(
      .M(M), .POLY(POLY), .BETA(gf_pow(ALPHA[M-1:0], PRIM)), .FIRST_POWER(FIRST_POWER),
      .PARITY(PARITY), .LANES(SIZES_OK ? LANES : 1), .ERASURES(ERASURES), .TAG_BITS(TAG_BITS)
  ) stage (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data),
      .s_erased(s_erased), .s_last(s_last), .s_tag(s_tag), .m_valid(m_valid), .m_ready(m_ready),
      .m_syndromes(m_syndromes), .m_erasures(m_erasures), .m_tag(m_tag));

  generate
    if (TAG_BITS < 1) begin : g_bad_tag
      gfec_error_TAG_BITS_must_be_at_least_1 stop ();
    end
  endgenerate
endmodule
