// Reed-Solomon decoder for errors and erasures: LANES symbols a clock, blocks back to back.
//
//   framer -> syndromes -> key equation -> Chien search and Forney -> corrector
//      `------------------------- received words ------------------------^
//
// Interleaved blocks are taken apart into codewords before this, and put together after it.
// See docs/rs-decoder.md.
module gfec_rs_decoder #(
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
    parameter integer ERASURES = 0,
    parameter integer KEEP_PARITY = 0,
    parameter integer CUT_THROUGH = 0,
    parameter integer SOLVER_CYCLES = 0
) (
    input  wire               clk,
    input  wire               rst,
    input  wire [LANES*M-1:0] s_axis_tdata,
    input  wire [  LANES-1:0] s_axis_tkeep,
    input  wire               s_axis_tvalid,
    output wire               s_axis_tready,
    input  wire               s_axis_tlast,
    input  wire [  LANES-1:0] s_axis_tuser,
    output wire [LANES*M-1:0] m_axis_tdata,
    output wire [  LANES-1:0] m_axis_tkeep,
    output wire               m_axis_tvalid,
    input  wire               m_axis_tready,
    output wire               m_axis_tlast,
    output wire               m_axis_tuser,
    output wire [       15:0] m_corrected
);
  `include "gfec_sizes.vh"
  `include "field/gfec_gf.vh"
  `include "rs/gfec_rs_stream_rules.vh"
  `include "stream/gfec_decoder_rules.vh"
  `include "rs/gfec_rs_erasure_rules.vh"
  `include "rs/gfec_rs_plan.vh"
  `include "locator/gfec_bm_plan.vh"

  localparam SIZES_OK = rs_sizes_ok(M, N, K, LANES);

  generate
    if (SIZES_OK) begin : g_core
      localparam integer PARITY = N - K;
      localparam integer DEPTH = rs_interleave_ok(INTERLEAVE) ? INTERLEAVE : 1;
      localparam integer MAX_DEGREE = rs_max_degree(PARITY, ERASURES);
      localparam integer INDEX_BITS = beat_index_bits(N, LANES);
      localparam integer DEGREE_BITS = bits_for(MAX_DEGREE);
      localparam integer TAG_BITS = 3 + LANES + INDEX_BITS;

      // The stream of single codewords, in and out. `ends_block` marks a block's last codeword.
      wire [LANES*M-1:0] in_data, out_data;
      wire [LANES-1:0] in_erased, out_keep;
      wire [15:0] out_corrected;
      wire in_valid, in_ready, in_last, in_decodable, in_ends_block;
      wire out_valid, out_ready, out_last, out_failed, out_ends_block;

      if (DEPTH > 1) begin : g_interleaved
        gfec_deinterleaver #(
            .WIDTH(M + 1), .N(N), .DEPTH(DEPTH),
            .SHORTEST(CUT_THROUGH != 0 ? DEPTH * N : DEPTH * PARITY + 1)
        ) deinterleaver (
            .clk(clk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready),
            .s_data({s_axis_tuser[0], s_axis_tdata[M-1:0]}), .s_last(s_axis_tlast),
            .m_valid(in_valid), .m_ready(in_ready), .m_data({in_erased[0], in_data[M-1:0]}),
            .m_last(in_last), .m_decodable(in_decodable), .m_ends_block(in_ends_block));
        gfec_interleaver #(
            .WIDTH(M), .N(N), .DEPTH(DEPTH), .TRIM(KEEP_PARITY != 0 ? 0 : DEPTH * PARITY),
            .COUNT_BITS(bits_for(DEPTH * MAX_DEGREE))
        ) interleaver (
            .clk(clk), .rst(rst), .s_valid(out_valid), .s_ready(out_ready),
            .s_data(out_data[M-1:0]),
            .s_last(out_last), .s_ends_block(out_ends_block), .s_failed(out_failed),
            .s_corrected(out_corrected), .m_valid(m_axis_tvalid), .m_ready(m_axis_tready),
            .m_data(m_axis_tdata[M-1:0]), .m_last(m_axis_tlast), .m_failed(m_axis_tuser),
            .m_corrected(m_corrected));
        assign m_axis_tkeep = {LANES{m_axis_tvalid}};
        wire unused = |out_keep;
      end else begin : g_plain
        assign {in_valid, in_data, in_erased, in_last} =
            {s_axis_tvalid, s_axis_tdata, s_axis_tuser, s_axis_tlast};
        assign {s_axis_tready, out_ready} = {in_ready, m_axis_tready};
        assign {m_axis_tvalid, m_axis_tdata, m_axis_tkeep} = {out_valid, out_data, out_keep};
        assign {m_axis_tlast, m_axis_tuser, m_corrected} = {out_last, out_failed, out_corrected};
        assign {in_decodable, in_ends_block} = 0;
        wire unused = out_ends_block;
      end

      // Framer.
      wire [LANES*M-1:0] in_symbols, symbols, link_symbols;
      wire [LANES-1:0] keep, erased;
      wire [INDEX_BITS-1:0] index;
      wire beat_valid, beat_ready, last, has_message, complete, word_room;
      wire block_decodable, ends_block;

      gfec_rs_basis #(.M(M), .POLY(POLY), .LANES(LANES), .DUAL_BASIS(DUAL_BASIS))
          from_link (.x(in_data), .y(in_symbols));

      gfec_framer #(
          .M(M), .LANES(LANES), .LENGTH(N), .MARK(PARITY), .INDEX_BITS(INDEX_BITS),
          .SIDE_BITS(2 + LANES + LANES * M)
      ) framer (
          .clk(clk), .rst(rst),
          .s_valid(in_valid), .s_ready(in_ready), .s_data(in_symbols), .s_keep(s_axis_tkeep),
          .s_side({in_decodable, in_ends_block, in_erased, in_data}), .s_last(in_last),
          .m_valid(beat_valid), .m_ready(beat_ready && word_room), .m_data(symbols),
          .m_side({block_decodable, ends_block, erased, link_symbols}),
          .m_keep(keep), .m_last(last), .m_index(index),
          .m_past_mark(has_message), .m_complete(complete));

      // A forward search starts at a fixed place, so it cannot decode a shortened block.
      wire codeword_decodable = CUT_THROUGH != 0 ? complete : has_message;
      wire decodable = DEPTH > 1 ? block_decodable : codeword_decodable;

      // Syndromes. The tag is what the search and the corrector must know of the codeword.
      wire [PARITY*M-1:0] syndromes;
      wire [rs_list_bits(PARITY, M, LANES)-1:0] erasures;
      wire [TAG_BITS-1:0] syndromes_tag;
      wire syndromes_valid, syndromes_ready;

      gfec_rs_syndromes #(
          .M(M), .POLY(POLY), .ALPHA(ALPHA), .N(N), .K(K), .FCR(FCR), .PRIM(PRIM), .LANES(LANES),
          .ERASURES(ERASURES), .TAG_BITS(TAG_BITS)
      ) syndrome (
          .clk(clk), .rst(rst),
          .s_valid(beat_valid && word_room), .s_ready(beat_ready), .s_data(symbols),
          .s_erased(erased & keep), .s_last(last),
          .s_tag({ends_block, decodable, has_message, keep, index}),
          .m_valid(syndromes_valid), .m_ready(syndromes_ready), .m_syndromes(syndromes),
          .m_erasures(erasures), .m_tag(syndromes_tag));

      // Key equation.
      wire [(MAX_DEGREE+1)*M-1:0] locator;
      wire [MAX_DEGREE*M-1:0] evaluator;
      wire [DEGREE_BITS-1:0] degree;
      wire [INDEX_BITS-1:0] last_index;
      wire [LANES-1:0] last_keep;
      wire solved, unsolvable, search_ready, search_room;
      wire solved_ends_block, solved_decodable, solved_has_message;

      gfec_rs_solver #(
          .M(M), .POLY(POLY), .ALPHA(ALPHA), .N(N), .K(K), .FCR(FCR), .PRIM(PRIM), .LANES(LANES),
          .ERASURES(ERASURES), .SOLVER_CYCLES(SOLVER_CYCLES), .TAG_BITS(TAG_BITS)
      ) solver (
          .clk(clk), .rst(rst),
          .s_valid(syndromes_valid), .s_ready(syndromes_ready), .s_syndromes(syndromes),
          .s_erasures(erasures), .s_tag(syndromes_tag),
          .m_valid(solved), .m_ready(search_ready && search_room), .m_locator(locator),
          .m_evaluator(evaluator), .m_degree(degree), .m_failed(unsolvable),
          .m_tag({solved_ends_block, solved_decodable, solved_has_message, last_keep, last_index}));

      // Chien search and Forney.
      wire [LANES*M-1:0] errors, link_errors;
      wire [DEGREE_BITS-1:0] verdict_corrected;
      wire errors_valid, errors_last, verdict, verdict_failed;

      gfec_rs_chien #(
          .M(M), .POLY(POLY), .ALPHA(ALPHA), .N(N), .K(K), .FCR(FCR), .PRIM(PRIM), .LANES(LANES),
          .ERASURES(ERASURES), .CUT_THROUGH(CUT_THROUGH)
      ) chien (
          .clk(clk), .rst(rst),
          .s_valid(solved && search_room), .s_ready(search_ready), .s_locator(locator),
          .s_evaluator(evaluator), .s_degree(degree), .s_failed(unsolvable || !solved_decodable),
          .s_last_index(last_index), .s_last_keep(last_keep),
          .m_valid(errors_valid), .m_last(errors_last), .m_errors(errors),
          .m_verdict(verdict), .m_failed(verdict_failed), .m_corrected(verdict_corrected));

      gfec_rs_basis #(.M(M), .POLY(POLY), .LANES(LANES), .DUAL_BASIS(DUAL_BASIS), .TO_DUAL(1))
          to_link (.x(errors), .y(link_errors));

      // Buffer and correction. The buffer must cover the time that the solver takes.
      localparam integer STEPS = rs_steps(PARITY, ERASURES);
      localparam integer CELLS = rs_cells(PARITY, ERASURES);
      localparam integer UNITS = bm_units(STEPS, CELLS, div_up(N, LANES), SOLVER_CYCLES);
      localparam integer SOLVE_CLOCKS = bm_clocks(STEPS, bm_fold(CELLS, UNITS));
      // Interleaved codewords keep their parity until their block is whole again.
      localparam integer TRIM = KEEP_PARITY != 0 || DEPTH > 1 ? 0 : PARITY;

      wire word_write = beat_valid && beat_ready && word_room;
      wire search_start = solved && search_ready && search_room;

      gfec_corrector #(
          .M(M), .LANES(LANES), .N(N), .TRIM(TRIM),
          .CUT_THROUGH(CUT_THROUGH), .INDEX_BITS(INDEX_BITS), .COUNT_BITS(DEGREE_BITS),
          .SOLVE_CLOCKS(SOLVE_CLOCKS), .SEARCH_CLOCKS(inverse_latency(M) + 2)
      ) corrector (
          .clk(clk), .rst(rst),
          .word_room(word_room), .word_write(word_write),
          .word(link_symbols), .word_index(index), .word_last(last),
          .search_room(search_room), .search_start(search_start),
          .search_last_index(last_index), .search_last_keep(last_keep),
          .search_has_message(solved_has_message), .search_ends_block(solved_ends_block),
          .errors_valid(errors_valid), .errors(link_errors), .errors_last(errors_last),
          .verdict(verdict), .verdict_failed(verdict_failed), .verdict_corrected(verdict_corrected),
          .m_valid(out_valid), .m_ready(out_ready), .m_data(out_data), .m_keep(out_keep),
          .m_last(out_last), .m_ends_block(out_ends_block), .m_failed(out_failed),
          .m_corrected(out_corrected));
    end
  endgenerate
endmodule
