// Internal. The insides of gfec_bch_decoder, and with FLEX, of gfec_bch_flex_decoder.
// verilator lint_off TIMESCALEMOD
module gfec_bch_decoder_body #(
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
    parameter integer EXTEND = 0,
    parameter MASK = 0,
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
    output wire             m_axis_tlast,
    output wire             m_axis_tuser,
    output wire [     15:0] m_corrected,
    output wire [     15:0] m_bits_to_one,
    output wire [     15:0] m_bits_to_zero
);
  `include "gfec_sizes.vh"
  `include "bch/gfec_bch_plan.vh"
  `include "locator/gfec_bm_plan.vh"

  localparam integer BEATS = div_up(N, LANES);
  localparam integer CELLS = T + T / 2 * 2 + 1;
  localparam integer UNITS = bm_units(T, CELLS, BEATS, SOLVER_CYCLES);
  localparam integer FOLD = bm_fold(CELLS, UNITS);
  localparam integer SOLVE_CLOCKS = bm_clocks(T, FOLD);
  localparam integer ORIGIN = search_origin(LANES, BEATS, CUT_THROUGH);
  localparam integer INDEX_BITS = beat_index_bits(N, LANES);
  localparam integer DEGREE_BITS = bits_for(T);
  localparam integer TAG_BITS = binary_tag_bits(N, LANES);

  generate
    if (SOLVER_CYCLES != 0 && SOLVER_CYCLES < T) begin : g_too_fast
      gfec_error_SOLVER_CYCLES_must_be_0_or_at_least_T stop ();
    end
  endgenerate

  wire [LANES-1:0] beat_bits, searched, roots, errors;
  wire [TAG_BITS-1:0] beat_tag, syndromes_tag, solved_tag;
  wire [T*M-1:0] syndromes;
  wire [(T+1)*M-1:0] locator;
  wire [DEGREE_BITS-1:0] beat_t, syndromes_t, degree;
  wire beat_valid, beat_ready, beat_last, step, first, closing;
  wire syndromes_valid, syndromes_ready;
  wire solved, solved_ready, unsolvable, stepping;

  gfec_binary_shell #(
      .N(N), .K(K), .LANES(LANES), .INVERT(FLASH), .KEEP_PARITY(KEEP_PARITY),
      .CUT_THROUGH(CUT_THROUGH), .INDEX_BITS(INDEX_BITS), .DEGREE_BITS(DEGREE_BITS),
      .SOLVE_CLOCKS(SOLVE_CLOCKS), .TO_ROOTS(2), .BACK_PRESSURE(BACK_PRESSURE),
      .T(T), .EXTEND(EXTEND), .MASK(MASK), .FLEX(FLEX), .SIZES(generator_degrees(M, FLEX * T))
  ) shell (
      .clk(clk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready),
      .s_data(s_axis_tdata), .s_keep(s_axis_tkeep), .s_last(s_axis_tlast), .s_t(s_t),
      .beat_valid(beat_valid), .beat_ready(beat_ready), .beat_bits(beat_bits),
      .beat_last(beat_last), .beat_t(beat_t), .beat_tag(beat_tag),
      .solved(solved), .solved_ready(solved_ready), .degree(degree),
      .unsolvable(unsolvable), .solved_tag(solved_tag),
      .stepping(stepping), .searched(searched), .roots(roots), .errors(errors),
      .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_data(m_axis_tdata),
      .m_keep(m_axis_tkeep), .m_last(m_axis_tlast), .m_failed(m_axis_tuser),
      .m_corrected(m_corrected), .m_to_one(m_bits_to_one), .m_to_zero(m_bits_to_zero));

  // Syndromes.
  gfec_horner #(
      .M(M), .POLY(POLY), .SYMBOL_BITS(1), .LANES(LANES), .COUNT(T), .ORIGIN(ORIGIN),
      .FIRST_ROOT(2), .RATIO(4)
  ) syndrome (
      .clk(clk), .enable(1'b1), .step(step), .first(first), .closing(closing),
      .data(beat_bits), .sums(syndromes));
  gfec_block_end #(.TAG_BITS(DEGREE_BITS + TAG_BITS)) handshake (
      .clk(clk), .rst(rst), .s_valid(beat_valid), .s_ready(beat_ready), .s_last(beat_last),
      .s_tag({beat_t, beat_tag}), .step(step), .first(first), .closing(closing),
      .m_valid(syndromes_valid), .m_ready(syndromes_ready), .m_tag({syndromes_t, syndromes_tag}));

  // Key equation.
  gfec_bch_solver #(
      .M(M), .POLY(POLY), .T(T), .SOLVERS(div_up(SOLVE_CLOCKS, BEATS)), .UNITS(UNITS),
      .FOLD(FOLD), .TAG_BITS(TAG_BITS), .FLEX(FLEX)
  ) solver (
      .clk(clk), .rst(rst), .s_valid(syndromes_valid), .s_ready(syndromes_ready),
      .s_syndromes(syndromes), .s_t(syndromes_t), .s_tag(syndromes_tag),
      .m_valid(solved), .m_ready(solved_ready), .m_locator(locator),
      .m_degree(degree), .m_failed(unsolvable), .m_tag(solved_tag));

  // Chien search.
  gfec_locator_roots #(
      .M(M), .POLY(POLY), .BETA(2), .DEGREE(T), .LANES(LANES),
      .START_BEAT(CUT_THROUGH != 0 ? BEATS - 1 : 0), .ORIGIN(ORIGIN)
  ) chien (
      .clk(clk), .stepping(stepping), .locator(locator), .searched(searched),
      .roots(roots), .errors(errors));
endmodule
