// Serial Hamming decoder, a bit a clock, blocks back to back. See docs/lfsr-and-hamming.md.
// One LFSR makes the syndrome. An error at x^p has the syndrome x^p, so a second LFSR counts
// through the powers of x until it matches.
// verilator lint_off TIMESCALEMOD
module gfec_hamming_decoder #(
    parameter integer M = 3,
    parameter integer POLY = 'hb,
    parameter integer N = 7,
    parameter integer K = 4,
    parameter integer KEEP_PARITY = 0,
    parameter integer BACK_PRESSURE = 1,
    parameter integer EXTEND = 0,
    parameter MASK = 0
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        s_axis_tdata,
    input  wire        s_axis_tkeep,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    output wire        m_axis_tdata,
    output wire        m_axis_tkeep,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output wire        m_axis_tuser,
    output wire [15:0] m_corrected
);
  localparam integer CUT_THROUGH = 0;  // fixed here, but the rules of all decoders ask for it

  `include "gfec_sizes.vh"
  `include "field/gfec_gf.vh"
  `include "linear/gfec_hamming_rules.vh"
  `include "stream/gfec_stream_rules.vh"
  `include "stream/gfec_decoder_rules.vh"

  localparam SIZES_OK = hamming_sizes_ok(M, N - EXTEND, K);

  generate
    if (SIZES_OK) begin : g_core
      localparam integer INDEX_BITS = beat_index_bits(N, 1);
      localparam integer TAG_BITS = binary_tag_bits(N, 1);

      wire [TAG_BITS-1:0] beat_tag, solved_tag;
      wire [M-1:0] syndrome, power;
      wire beat_bits, beat_valid, beat_ready, beat_last, step, first;
      wire solved, solved_ready, stepping, searched;
      wire [37:0] unused;
      reg [M-1:0] sought;
      reg roots, errors;

      gfec_binary_shell #(
          .N(N), .K(K), .KEEP_PARITY(KEEP_PARITY), .INDEX_BITS(INDEX_BITS), .DEGREE_BITS(1),
          .SOLVE_CLOCKS(1), .TO_ROOTS(1), .BACK_PRESSURE(BACK_PRESSURE), .EXTEND(EXTEND),
          .MASK(MASK)
      ) shell (
          .clk(clk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready),
          .s_data(s_axis_tdata), .s_keep(s_axis_tkeep), .s_last(s_axis_tlast), .s_t(7'd0),
          .beat_valid(beat_valid), .beat_ready(beat_ready), .beat_bits(beat_bits),
          .beat_last(beat_last), .beat_t(unused[5]), .beat_tag(beat_tag),
          .solved(solved), .solved_ready(solved_ready), .degree(syndrome != 0),
          .unsolvable(1'b0), .solved_tag(solved_tag),
          .stepping(stepping), .searched(searched), .roots(roots), .errors(errors),
          .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_data(m_axis_tdata),
          .m_keep(m_axis_tkeep), .m_last(m_axis_tlast), .m_failed(m_axis_tuser),
          .m_corrected(m_corrected), .m_to_one(unused[6+:16]), .m_to_zero(unused[22+:16]));

      gfec_lfsr #(.DEGREE(M), .POLY(POLY[M:0]), .PREMULTIPLY(0)) divider (
          .clk(clk), .rst(1'b0), .step(step), .first(first), .feed(1'b1), .data(beat_bits),
          .quotient(unused[0]), .remainder(unused[1]), .state(syndrome));
      gfec_block_end #(.TAG_BITS(TAG_BITS)) handshake (
          .clk(clk), .rst(rst), .s_valid(beat_valid), .s_ready(beat_ready), .s_last(beat_last),
          .s_tag(beat_tag), .step(step), .first(first), .closing(unused[4]),
          .m_valid(solved), .m_ready(solved_ready), .m_tag(solved_tag));

      gfec_lfsr #(.DEGREE(M), .POLY(POLY[M:0]), .START(1)) powers (
          .clk(clk), .rst(!stepping), .step(1'b1), .first(1'b0), .feed(1'b1), .data(1'b0),
          .quotient(unused[2]), .remainder(unused[3]), .state(power));

      always @(posedge clk) begin
        if (!stepping) sought <= syndrome;
        roots  <= searched && power == sought;
        errors <= roots;
      end
    end
  endgenerate
endmodule
