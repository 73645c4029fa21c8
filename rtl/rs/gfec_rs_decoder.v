// Reed-Solomon decoder for errors and erasures: LANES symbols a clock, blocks back to back.
//
//   framer -> syndromes -> key equation -> Chien search and Forney -> corrector
//      `------------------------- received words ------------------------^
//
// Interleaved codewords lie side by side in the lanes, as far as those go: each of these ways has
// its own syndromes and search. Beyond that, a block is taken apart before this, and put together
// after. See docs/rs-decoder.md.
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
    parameter integer SOLVER_CYCLES = 0,
    parameter integer BACK_PRESSURE = 1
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
  `include "stream/gfec_stream_rules.vh"
  `include "stream/gfec_decoder_rules.vh"
  `include "rs/gfec_rs_erasure_rules.vh"
  `include "rs/gfec_rs_plan.vh"
  `include "locator/gfec_bm_plan.vh"

  localparam SIZES_OK = rs_sizes_ok(M, N, K, LANES);

  genvar l;
  generate
    if (SIZES_OK) begin : g_core
      localparam integer PARITY = N - K;
      localparam integer CODEWORDS = rs_interleave_ok(INTERLEAVE, LANES) ? INTERLEAVE : 1;
      localparam integer WAYS = min_of(CODEWORDS, LANES);  // lane l belongs to way l % WAYS
      localparam integer WAY_LANES = LANES / WAYS;
      localparam integer DEPTH = CODEWORDS / WAYS;
      localparam integer BEATS = div_up(N, WAY_LANES);
      localparam integer MAX_DEGREE = rs_max_degree(PARITY, ERASURES);
      localparam integer INDEX_BITS = beat_index_bits(N, WAY_LANES);
      localparam integer DEGREE_BITS = bits_for(MAX_DEGREE);
      localparam integer COUNT_BITS = bits_for(WAYS * MAX_DEGREE);
      localparam integer TAG_BITS = 3 + LANES + INDEX_BITS;
      localparam integer LIST_BITS = rs_list_bits(PARITY, M, WAY_LANES);
      // An interleaver may make the corrector wait, even if the sink never does.
      localparam integer MAY_WAIT = DEPTH > 1 ? 1 : BACK_PRESSURE;
      localparam IS_LEAN = CUT_THROUGH != 0 && MAY_WAIT == 0;
      localparam integer VERDICT_LAG = verdict_lag(IS_LEAN, LANES, WAYS);

      // Wide sums get registers inside. Then, unless the user asks for a short latency, the values
      // of the errors are worked out after the search, for its roots alone.
      localparam integer PIPELINED = WAY_LANES * M > 32 && BEATS > 2 ? 1 : 0;
      localparam IS_PATIENT = CUT_THROUGH == 0 && SOLVER_CYCLES == 0 && BEATS > MAX_DEGREE;
      localparam integer SHARED = IS_PATIENT && ERASURES == 0 && PARITY > 1 ? PIPELINED : 0;
      // There, many syndromes also take a second clock, to be mirrored.
      localparam integer SUM_CLOCKS = SHARED != 0 && PARITY >= 12 ? 2 : PIPELINED;
      // The erasures' places count from the block's end.
      localparam integer ORIGIN = ERASURES != 0 ? 0 : search_origin(WAY_LANES, BEATS, CUT_THROUGH);
      localparam integer SOLVE_CLOCKS = bm_set_clocks(
          rs_steps(PARITY, ERASURES), rs_cells(PARITY, ERASURES, 1 - SHARED), BEATS, WAYS,
          SOLVER_CYCLES);

      // The stream of codewords side by side, in and out. `ends_block` marks the last of a block.
      wire [LANES*M-1:0] in_data, out_data;
      wire [LANES-1:0] in_erased, in_keep, out_keep;
      wire [15:0] out_corrected;
      wire in_valid, in_ready, in_last, in_decodable, in_ends_block;
      wire out_valid, out_ready, out_last, out_failed, out_ends_block;

      if (DEPTH > 1) begin : g_interleaved
        wire [LANES*(M+1)-1:0] marked, in_marked;
        for (l = 0; l < LANES; l = l + 1) begin : g_lane
          assign marked[l*(M+1)+:M+1] = {s_axis_tuser[l], s_axis_tdata[l*M+:M]};
          assign {in_erased[l], in_data[l*M+:M]} = in_marked[l*(M+1)+:M+1];
        end
        gfec_deinterleaver #(
            .WIDTH(M + 1), .LANES(LANES), .N(N), .DEPTH(DEPTH),
            .SHORTEST(CUT_THROUGH != 0 ? CODEWORDS * N : CODEWORDS * PARITY + 1)
        ) deinterleaver (
            .clk(clk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready),
            .s_data(marked), .s_keep(s_axis_tkeep), .s_last(s_axis_tlast),
            .m_valid(in_valid), .m_ready(in_ready), .m_data(in_marked), .m_keep(in_keep),
            .m_last(in_last), .m_decodable(in_decodable), .m_ends_block(in_ends_block));
        gfec_interleaver #(
            .WIDTH(M), .LANES(LANES), .N(N), .DEPTH(DEPTH),
            .TRIM(KEEP_PARITY != 0 ? 0 : DEPTH * PARITY),
            .COUNT_BITS(bits_for(CODEWORDS * MAX_DEGREE)), .BACK_PRESSURE(BACK_PRESSURE)
        ) interleaver (
            .clk(clk), .rst(rst), .s_valid(out_valid), .s_ready(out_ready), .s_data(out_data),
            .s_keep(out_keep), .s_last(out_last), .s_ends_block(out_ends_block),
            .s_failed(out_failed), .s_corrected(out_corrected),
            .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_data(m_axis_tdata),
            .m_keep(m_axis_tkeep), .m_last(m_axis_tlast), .m_failed(m_axis_tuser),
            .m_corrected(m_corrected));
      end else begin : g_plain
        assign {in_valid, in_data, in_erased, in_keep, in_last} =
            {s_axis_tvalid, s_axis_tdata, s_axis_tuser, s_axis_tkeep, s_axis_tlast};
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
          .M(M), .LANES(LANES), .LENGTH(WAYS * N), .MARK(WAYS * PARITY), .INDEX_BITS(INDEX_BITS),
          .SIDE_BITS(2 + LANES + LANES * M)
      ) framer (
          .clk(clk), .rst(rst),
          .s_valid(in_valid), .s_ready(in_ready), .s_data(in_symbols), .s_keep(in_keep),
          .s_side({in_decodable, in_ends_block, in_erased, in_data}), .s_last(in_last),
          .m_valid(beat_valid), .m_ready(beat_ready && word_room), .m_data(symbols),
          .m_side({block_decodable, ends_block, erased, link_symbols}),
          .m_keep(keep), .m_last(last), .m_index(index),
          .m_past_mark(has_message), .m_complete(complete));

      // A forward search starts at a fixed place, so it cannot decode a shortened block.
      wire codeword_decodable = CUT_THROUGH != 0 ? complete : has_message;
      wire decodable = DEPTH > 1 ? block_decodable : codeword_decodable;

      // Syndromes. The tag is what the search and the corrector must know of the block.
      wire [LANES*M-1:0] way_symbols;
      wire [LANES-1:0] way_erased;
      wire [WAYS*PARITY*M-1:0] syndromes;
      wire [WAYS*LIST_BITS-1:0] erasures;
      wire [TAG_BITS-1:0] summed_tag;
      wire summed, solver_ready;

      gfec_transpose #(.WIDTH(M), .ROWS(WAY_LANES), .COLUMNS(WAYS))
          symbols_by_way (.x(symbols), .y(way_symbols));
      gfec_transpose #(.ROWS(WAY_LANES), .COLUMNS(WAYS))
          erased_by_way (.x(erased & keep), .y(way_erased));

      gfec_rs_syndrome_stage #(
          .M(M), .POLY(POLY), .ALPHA(ALPHA), .PARITY(PARITY), .FCR(FCR), .PRIM(PRIM),
          .LANES(WAY_LANES), .WAYS(WAYS), .ERASURES(ERASURES), .ORIGIN(ORIGIN),
          .SUM_CLOCKS(SUM_CLOCKS), .TAG_BITS(TAG_BITS)
      ) syndrome (
          .clk(clk), .rst(rst), .s_valid(beat_valid && word_room), .s_ready(beat_ready),
          .s_data(way_symbols), .s_erased(way_erased), .s_last(last),
          .s_tag({ends_block, decodable, has_message, keep, index}),
          .m_valid(summed), .m_ready(solver_ready), .m_syndromes(syndromes), .m_erasures(erasures),
          .m_tag(summed_tag));

      // Key equation.
      wire [WAYS*(MAX_DEGREE+1)*M-1:0] locator;
      wire [WAYS*MAX_DEGREE*M-1:0] evaluator;
      wire [WAYS*DEGREE_BITS-1:0] degree;
      wire [WAYS-1:0] unsolvable;
      wire [INDEX_BITS-1:0] last_index;
      wire [LANES-1:0] last_keep;
      wire solved, solved_ends_block, solved_decodable, solved_has_message;
      wire search_ready, search_room;

      gfec_rs_solver_stage #(
          .M(M), .POLY(POLY), .ALPHA(ALPHA), .PARITY(PARITY), .PRIM(PRIM), .LANES(WAY_LANES),
          .WAYS(WAYS), .BEATS(BEATS), .ERASURES(ERASURES), .EVALUATOR(1 - SHARED),
          .SOLVER_CYCLES(SOLVER_CYCLES), .DEGREE(MAX_DEGREE), .DEGREE_BITS(DEGREE_BITS),
          .B_IN_MEMORY(IS_LEAN && LANES == 1 ? 1 : 0), .TAG_BITS(TAG_BITS)
      ) solver (
          .clk(clk), .rst(rst), .s_valid(summed), .s_ready(solver_ready), .s_syndromes(syndromes),
          .s_erasures(erasures), .s_tag(summed_tag),
          .m_valid(solved), .m_ready(search_ready && search_room), .m_locator(locator),
          .m_evaluator(evaluator), .m_degree(degree), .m_failed(unsolvable),
          .m_tag({solved_ends_block, solved_decodable, solved_has_message, last_keep, last_index}));

      // Chien search and Forney.
      wire [LANES*M-1:0] way_errors, errors, link_errors;
      wire [LANES-1:0] way_wrong, wrong;
      wire [WAYS*INDEX_BITS-1:0] patch_index;
      wire [WAYS-1:0] patch_valid, verdict_failed;
      wire [COUNT_BITS-1:0] verdict_corrected;
      wire [INDEX_BITS-1:0] walk_beats_left;
      wire walk_valid, walk_last, errors_valid, errors_last, patched, verdict;

      gfec_rs_search_stage #(
          .M(M), .POLY(POLY), .ALPHA(ALPHA), .PARITY(PARITY), .FCR(FCR), .PRIM(PRIM),
          .LANES(WAY_LANES), .WAYS(WAYS), .BEATS(BEATS), .ERASURES(ERASURES),
          .CUT_THROUGH(CUT_THROUGH), .ORIGIN(ORIGIN), .PIPELINED(PIPELINED), .SHARED(SHARED),
          .VERDICT_LAG(VERDICT_LAG), .DEGREE(MAX_DEGREE), .DEGREE_BITS(DEGREE_BITS),
          .COUNT_BITS(COUNT_BITS), .INDEX_BITS(INDEX_BITS),
          .SPACING(SOLVE_CLOCKS <= BEATS ? SOLVE_CLOCKS : 1)  // if a way has one solver
      ) search (
          .clk(clk), .rst(rst), .s_valid(solved && search_room), .s_ready(search_ready),
          .s_locator(locator), .s_evaluator(evaluator), .s_degree(degree),
          .s_failed(unsolvable | {WAYS{!solved_decodable}}),
          .s_last_index(last_index), .s_last_keep(last_keep),
          .walk_valid(walk_valid), .walk_last(walk_last), .walk_beats_left(walk_beats_left),
          .m_valid(errors_valid), .m_last(errors_last), .m_errors(way_errors), .m_wrong(way_wrong),
          .m_patch_valid(patch_valid), .m_patch_index(patch_index), .m_patched(patched),
          .m_verdict(verdict), .m_failed(verdict_failed), .m_corrected(verdict_corrected));

      gfec_transpose #(.WIDTH(M), .ROWS(WAYS), .COLUMNS(WAY_LANES))
          errors_by_lane (.x(way_errors), .y(errors));
      gfec_transpose #(.ROWS(WAYS), .COLUMNS(WAY_LANES)) wrong_by_lane (.x(way_wrong), .y(wrong));
      gfec_rs_basis #(.M(M), .POLY(POLY), .LANES(LANES), .DUAL_BASIS(DUAL_BASIS), .TO_DUAL(1))
          to_link (.x(errors), .y(link_errors));

      // Buffer and correction. Codewords keep their parity until their block is whole again.
      localparam integer TRIM = KEEP_PARITY != 0 || DEPTH > 1 ? 0 : WAYS * PARITY;

      wire word_write = beat_valid && beat_ready && word_room;
      wire search_start = solved && search_ready && search_room;

      gfec_corrector #(
          .M(M), .LANES(LANES), .WAYS(WAYS), .N(WAYS * N), .TRIM(TRIM), .CUT_THROUGH(CUT_THROUGH),
          .BACK_PRESSURE(MAY_WAIT), .INDEX_BITS(INDEX_BITS), .COUNT_BITS(COUNT_BITS),
          .SOLVE_CLOCKS(SUM_CLOCKS + SOLVE_CLOCKS), .BUFFERED(PIPELINED), .VERDICT_LAG(VERDICT_LAG),
          .SEARCH_CLOCKS(rs_to_roots(inverse_latency(M), PIPELINED, SHARED) + 2),
          .PATCH_CLOCKS(SHARED != 0 ? rs_patch_clocks(MAX_DEGREE, BEATS, inverse_latency(M)) : 0)
      ) corrector (
          .clk(clk), .rst(rst),
          .word_room(word_room), .word_write(word_write),
          .word(link_symbols), .word_index(index), .word_last(last),
          .search_room(search_room), .search_start(search_start),
          .search_last_index(last_index), .search_last_keep(last_keep),
          .search_has_message(solved_has_message), .search_ends_block(solved_ends_block),
          .walk_valid(walk_valid), .walk_last(walk_last), .walk_beats_left(walk_beats_left),
          .errors_valid(errors_valid), .errors(link_errors), .errors_last(errors_last),
          .wrong(wrong), .patch_valid(patch_valid), .patch_index(patch_index), .patched(patched),
          .verdict(verdict), .verdict_failed(verdict_failed), .verdict_corrected(verdict_corrected),
          .m_valid(out_valid), .m_ready(out_ready), .m_data(out_data), .m_keep(out_keep),
          .m_last(out_last), .m_ends_block(out_ends_block), .m_failed(out_failed),
          .m_corrected(out_corrected));
    end
  endgenerate
endmodule
