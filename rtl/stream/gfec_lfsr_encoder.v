// Internal. A systematic stream encoder for any generator polynomial over GF(2^M).
// The caller maps symbols between the link's form and the field's, on the way in and out.
module gfec_lfsr_encoder #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer LANES = 1,
    parameter integer MESSAGE = 1,
    parameter integer PARITY = 1,
    parameter [PARITY*M-1:0] GENERATOR = 1  // highest power in the lowest bits, less the leading 1
) (
    input  wire               clk,
    input  wire               rst,
    input  wire               s_valid,
    output wire               s_ready,
    input  wire [LANES*M-1:0] s_data,     // as on the link
    input  wire [LANES*M-1:0] s_symbols,  // the same, in the field
    input  wire [  LANES-1:0] s_keep,
    input  wire               s_last,
    output wire [LANES*M-1:0] parity,
    input  wire [LANES*M-1:0] link_parity,
    output wire               m_valid,
    input  wire               m_ready,
    output wire [LANES*M-1:0] m_data,
    output wire [  LANES-1:0] m_keep,
    output wire               m_last
);
  `include "gfec_sizes.vh"

  localparam integer INDEX_BITS = beat_index_bits(MESSAGE, LANES);

  wire [LANES*M-1:0] symbols, link_symbols, unused_quotient;
  wire [LANES-1:0] keep, feed;
  wire valid, ready, last, step;
  wire [INDEX_BITS+1:0] unused;
  wire [PARITY*M-1:0] unused_state;

  gfec_framer #(
      .M(M), .LANES(LANES), .LENGTH(MESSAGE), .INDEX_BITS(INDEX_BITS), .SIDE_BITS(LANES * M)
  ) framer (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_symbols),
      .s_side(s_data), .s_keep(s_keep), .s_last(s_last),
      .m_valid(valid), .m_ready(ready), .m_data(symbols), .m_side(link_symbols),
      .m_keep(keep), .m_last(last),
      .m_index(unused[2+:INDEX_BITS]), .m_past_mark(unused[1]), .m_complete(unused[0]));

  gfec_gf_lfsr #(.M(M), .POLY(POLY), .LANES(LANES), .DEGREE(PARITY), .DIVISOR(GENERATOR)) lfsr (
      .clk(clk), .rst(rst), .step(step), .first(1'b0), .feed(feed), .data(symbols),
      .quotient(unused_quotient), .remainder(parity), .state(unused_state));

  gfec_appender #(.M(M), .LANES(LANES), .PARITY(PARITY)) appender (
      .clk(clk), .rst(rst),
      .s_valid(valid), .s_ready(ready), .s_data(link_symbols), .s_keep(keep), .s_last(last),
      .step(step), .feed(feed), .link_parity(link_parity),
      .m_valid(m_valid), .m_ready(m_ready), .m_data(m_data), .m_keep(m_keep), .m_last(m_last));
endmodule
