// Syndrome calculator: Horner's rule at every root of the generator, LANES symbols a clock.
// The result is valid one clock after a block's last beat. See docs/rs-stages.md.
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
    output reg                            m_valid,
    input  wire                           m_ready,
    output reg  [            (N-K)*M-1:0] m_syndromes,
    output wire [(N-K+1)*(M+LANES)+M-1:0] m_erasures,
    output reg  [           TAG_BITS-1:0] m_tag
);
  `include "field/gfec_gf.vh"
  `include "rs/gfec_rs_rules.vh"

  localparam [M-1:0] BETA = gf_pow(ALPHA[M-1:0], PRIM);

  reg  first;  // the next beat starts a block
  wire step = s_valid && s_ready;

  assign s_ready = !m_valid || m_ready;

  wire [LANES*M-1:0] lowest_power_first;
  wire [(N-K)*M-1:0] next_syndromes;

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign lowest_power_first[i*M+:M] = s_data[(LANES-1-i)*M+:M];
    end

    for (i = 0; i < N - K; i = i + 1) begin : g_root
      localparam [M-1:0] ROOT = gf_pow(BETA, FCR + i);
      wire [M-1:0] carried, added;
      gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(gf_pow(ROOT, LANES)))
          carry (.x(m_syndromes[i*M+:M]), .y(carried));
      gfec_gf_evaluate #(.M(M), .POLY(POLY), .COUNT(LANES), .POINT(ROOT))
          add (.x(lowest_power_first), .y(added));
      assign next_syndromes[i*M+:M] = carried & {M{!first}} ^ added;
    end

    if (ERASURES != 0) begin : g_erasures
      gfec_rs_erasure_list #(.M(M), .POLY(POLY), .BETA(BETA), .LANES(LANES), .DEPTH(N - K + 1))
          list (.clk(clk), .step(step), .first(first), .erased(s_erased), .erasures(m_erasures));
    end else begin : g_no_erasures
      wire unused = |s_erased;
      assign m_erasures = 0;
    end
  endgenerate

  always @(posedge clk) begin
    if (step) begin
      m_syndromes <= next_syndromes;
      m_tag <= s_tag;
    end
    first <= rst || step && s_last || !step && first;
    m_valid <= !rst && (!s_ready || s_valid && s_last);
  end
endmodule
