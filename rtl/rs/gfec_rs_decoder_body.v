// Internal. The insides of gfec_rs_decoder, and with FLEX, of gfec_rs_flex_decoder.
//
//   framer -> syndromes -> key equation -> Chien search and Forney -> corrector
//      `------------------------- received words ------------------------^
//
// Interleaved codewords lie side by side in the lanes, as far as those go: each of these ways has
// its own syndromes and search. Beyond that, a block is taken apart before this, and put together
// after.
// verilator lint_off TIMESCALEMOD
module gfec_rs_decoder_body #(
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
    parameter integer BACK_PRESSURE = 1,
    parameter integer MIRROR = 0,
    parameter integer PUNCTURE = 0,
    parameter integer FLEX = 0
) (
    input  wire               clk,
    input  wire               rst,
    input  wire [LANES*M-1:0] s_axis_tdata,
    input  wire [  LANES-1:0] s_axis_tkeep,
    input  wire               s_axis_tvalid,
    output wire               s_axis_tready,
    input  wire               s_axis_tlast,
    input  wire [  LANES-1:0] s_axis_tuser,
    input  wire [        8:0] s_parity,
    input  wire [        8:0] s_punctured,
    output wire [LANES*M-1:0] m_axis_tdata,
    output wire [  LANES-1:0] m_axis_tkeep,
    output wire               m_axis_tvalid,
    input  wire               m_axis_tready,
    output wire               m_axis_tlast,
    output wire               m_axis_tuser,
    output wire [       15:0] m_corrected,
    output wire [       15:0] m_bits_to_one,
    output wire [       15:0] m_bits_to_zero
);
  `include "gfec_sizes.vh"
  `include "rs/gfec_rs_plan.vh"
  `include "locator/gfec_bm_plan.vh"

  localparam integer PARITY = N - K + PUNCTURE;  // the generator's roots
  localparam integer SENT = N - K;
  localparam integer FEEDS_RATE = FLEX != 0 || PUNCTURE != 0 ? 1 : 0;
  localparam MAY_ERASE = ERASURES != 0 || PUNCTURE != 0;
  localparam integer WAYS = min_of(INTERLEAVE, LANES);  // lane l belongs to way l % WAYS
  localparam integer WAY_LANES = LANES / WAYS;
  localparam integer DEPTH = INTERLEAVE / WAYS;
  localparam integer BEATS = div_up(N, WAY_LANES);
  localparam integer MAX_DEGREE = PUNCTURE + rs_max_degree(SENT, ERASURES);
  localparam integer INDEX_BITS = beat_index_bits(N, WAY_LANES);
  localparam integer DEGREE_BITS = bits_for(MAX_DEGREE);
  localparam integer COUNT_BITS = bits_for(WAYS * MAX_DEGREE);
  localparam integer TALLY_BITS = FLEX != 0 ? bits_for(INTERLEAVE * MAX_DEGREE * M) : 1;
  localparam integer ROOT_BITS = bits_for(PARITY);
  localparam integer SPAN_BITS = span_bits(INTERLEAVE * N, LANES);
  localparam integer PLACE_BITS = beat_index_bits(INTERLEAVE * N, LANES);
  localparam integer RATE_BITS = 1 + 2 * ROOT_BITS + SPAN_BITS;
  localparam integer TAG_BITS = 3 + SPAN_BITS + LANES + INDEX_BITS;
  localparam integer LIST_BITS = rs_list_bits(PARITY, M, WAY_LANES);
  // An interleaver may make the corrector wait, even if the sink never does.
  localparam integer MAY_WAIT = DEPTH > 1 ? 1 : BACK_PRESSURE;
  // A forward search starts at a fixed place. Only a flex decoder walks from there to a block.
  localparam NEEDS_ALL = CUT_THROUGH != 0 && FLEX == 0;
  localparam IS_LEAN = CUT_THROUGH != 0 && MAY_WAIT == 0;
  localparam integer VERDICT_LAG = verdict_lag(IS_LEAN, LANES, WAYS);

  // Wide sums get registers inside. Then, unless the user asks for a short latency, the values
  // of the errors are worked out after the search, for its roots alone.
  localparam integer PIPELINED = WAY_LANES * M > 32 && BEATS > 2 ? 1 : 0;
  localparam IS_PATIENT = CUT_THROUGH == 0 && SOLVER_CYCLES == 0 && BEATS > MAX_DEGREE;
  localparam integer SHARED = IS_PATIENT && !MAY_ERASE && PARITY > 1 ? PIPELINED : 0;
  // There, many syndromes also take a second clock, to be mirrored.
  localparam integer SUM_CLOCKS = SHARED != 0 && PARITY >= 12 ? 2 : PIPELINED;
  // The erasures' places count from the block's end.
  localparam integer ORIGIN = MAY_ERASE ? 0 : search_origin(WAY_LANES, BEATS, CUT_THROUGH);
  localparam integer STEPS = rs_steps(PARITY, ERASURES, FEEDS_RATE);
  localparam integer SOLVE_CLOCKS =
      bm_set_clocks(STEPS, rs_cells(STEPS, MAX_DEGREE, 1 - SHARED), BEATS, WAYS, SOLVER_CYCLES);

  // A flex decoder lists the roots from the last to the first. Those that a block lacks then come
  // first, so the solver drops them, and no constant after it depends on the rate.
  localparam integer ROOT_STEP = FLEX != 0 ? -PRIM : PRIM;
  localparam integer FIRST_ROOT = FLEX != 0 ? 1 - FCR - PARITY : FCR;
  localparam integer FIRST_KEPT = FIRST_ROOT + FLEX * SHARED * (PARITY - MAX_DEGREE);

  // The rate. `tail` is the parity on the link.
  wire [RATE_BITS-1:0] s_rate, in_rate;
  wire [SPAN_BITS-1:0] last_place;
  wire [SPAN_BITS-1:0] s_tail = s_rate[SPAN_BITS-1:0];

  generate
    if (FLEX != 0) begin : g_flex
      gfec_rate #(
          .LANES(LANES), .LENGTH(INTERLEAVE * N), .MOST(PARITY), .STEP(INTERLEAVE),
          .MAY_PUNCTURE(ERASURES)
      ) of_block (
          .s_roots(s_parity), .s_punctured(s_punctured), .last_place(last_place),
          .refused(s_rate[RATE_BITS-1]), .roots(s_rate[SPAN_BITS+ROOT_BITS+:ROOT_BITS]),
          .punctured(s_rate[SPAN_BITS+:ROOT_BITS]), .tail(s_rate[SPAN_BITS-1:0]));
    end else begin : g_fixed
      assign s_rate = {1'b0, PARITY[ROOT_BITS-1:0], PUNCTURE[ROOT_BITS-1:0], {SPAN_BITS{1'b0}}};
      assign last_place = 0;
      wire unused = |{s_parity, s_punctured};
    end
  endgenerate

  // The stream of codewords side by side, in and out. `ends_block` marks the last of a block.
  wire [LANES*M-1:0] in_data, out_data;
  wire [LANES-1:0] in_erased, in_keep, out_keep;
  wire [15:0] out_corrected;
  wire [TALLY_BITS-1:0] out_to_one, out_to_zero, to_one, to_zero;
  wire [PLACE_BITS-1:0] out_trim;
  wire in_valid, in_ready, in_last, in_decodable, in_ends_block;
  wire out_valid, out_ready, out_last, out_failed, out_ends_block;

  genvar l;
  generate
    if (DEPTH > 1) begin : g_interleaved
      localparam integer FIXED_TRIM = KEEP_PARITY != 0 ? 0 : DEPTH * SENT;

      wire [LANES*(M+1)-1:0] marked, in_marked;
      wire [LANES-1:0] marks;
      for (l = 0; l < LANES; l = l + 1) begin : g_lane
        assign marked[l*(M+1)+:M+1] = {s_axis_tuser[l], s_axis_tdata[l*M+:M]};
        assign {marks[l], in_data[l*M+:M]} = in_marked[l*(M+1)+:M+1];
      end
      gfec_rs_mark_gate #(.LANES(LANES), .PRESENT(1 - ERASURES))
          gate (.clk(clk), .rst(rst), .at_port(s_axis_tuser), .x(marks), .y(in_erased));
      gfec_deinterleaver #(
          .WIDTH(M + 1), .LANES(LANES), .N(N), .DEPTH(DEPTH),
          .SHORTEST(NEEDS_ALL ? INTERLEAVE * N : INTERLEAVE * SENT + 1), .MARK_VARIES(FLEX),
          .LENGTH_VARIES(FLEX * ERASURES), .SPAN_BITS(SPAN_BITS), .RATE_BITS(RATE_BITS)
      ) deinterleaver (
          .clk(clk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready),
          .s_data(marked), .s_keep(s_axis_tkeep), .s_last(s_axis_tlast),
          .s_last_place(last_place), .s_mark(s_tail), .s_rate(s_rate),
          .m_valid(in_valid), .m_ready(in_ready), .m_data(in_marked), .m_keep(in_keep),
          .m_last(in_last), .m_rate(in_rate), .m_decodable(in_decodable),
          .m_ends_block(in_ends_block));
      gfec_interleaver #(
          .WIDTH(M), .LANES(LANES), .N(N), .DEPTH(DEPTH), .TALLY_BITS(TALLY_BITS),
          .COUNT_BITS(bits_for(INTERLEAVE * MAX_DEGREE)), .BACK_PRESSURE(BACK_PRESSURE)
      ) interleaver (
          .clk(clk), .rst(rst), .s_valid(out_valid), .s_ready(out_ready), .s_data(out_data),
          .s_keep(out_keep), .s_last(out_last), .s_ends_block(out_ends_block),
          .s_trim(FLEX != 0 ? out_trim : FIXED_TRIM[PLACE_BITS-1:0]), .s_failed(out_failed),
          .s_corrected(out_corrected), .s_to_one(out_to_one), .s_to_zero(out_to_zero),
          .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_data(m_axis_tdata),
          .m_keep(m_axis_tkeep), .m_last(m_axis_tlast), .m_failed(m_axis_tuser),
          .m_corrected(m_corrected), .m_to_one(to_one), .m_to_zero(to_zero));
    end else begin : g_plain
      assign {in_valid, in_data, in_erased, in_keep, in_last, in_rate} =
          {s_axis_tvalid, s_axis_tdata, s_axis_tuser, s_axis_tkeep, s_axis_tlast, s_rate};
      assign {s_axis_tready, out_ready} = {in_ready, m_axis_tready};
      assign {m_axis_tvalid, m_axis_tdata, m_axis_tkeep} = {out_valid, out_data, out_keep};
      assign {m_axis_tlast, m_axis_tuser, m_corrected} = {out_last, out_failed, out_corrected};
      assign {to_one, to_zero} = {out_to_one, out_to_zero};
      assign {in_decodable, in_ends_block} = 0;
      wire unused = |{out_ends_block, out_trim};
    end
  endgenerate

  // Only the very largest code could change 2^16 bits.
  wire [TALLY_BITS+15:0] ones = {16'd0, to_one};
  wire [TALLY_BITS+15:0] zeros = {16'd0, to_zero};
  assign m_bits_to_one = ones[15:0] | {16{ones >> 16 != 0}};
  assign m_bits_to_zero = zeros[15:0] | {16{zeros >> 16 != 0}};

  // Framer.
  wire [LANES*M-1:0] in_symbols, symbols, link_symbols;
  wire [LANES-1:0] keep, erased;
  wire [INDEX_BITS-1:0] index;
  wire beat_valid, beat_ready, last, has_message, complete, word_room;
  wire block_decodable, ends_block, refused;
  wire [ROOT_BITS-1:0] roots, punctured;
  wire [SPAN_BITS-1:0] tail;

  gfec_rs_basis #(.M(M), .POLY(POLY), .LANES(LANES), .DUAL_BASIS(DUAL_BASIS), .MIRROR(MIRROR))
      from_link (.x(in_data), .y(in_symbols));

  gfec_framer #(
      .M(M), .LANES(LANES), .LENGTH(WAYS * N), .MARK(WAYS * SENT), .INDEX_BITS(INDEX_BITS),
      .SIDE_BITS(2 + LANES + LANES * M), .LENGTH_VARIES(DEPTH > 1 ? 0 : FLEX * ERASURES),
      .MARK_VARIES(DEPTH > 1 ? 0 : FLEX), .SPAN_BITS(SPAN_BITS), .RATE_BITS(RATE_BITS)
  ) framer (
      .clk(clk), .rst(rst),
      .s_valid(in_valid), .s_ready(in_ready), .s_data(in_symbols), .s_keep(in_keep),
      .s_side({in_decodable, in_ends_block, in_erased, in_data}), .s_last(in_last),
      .s_last_place(last_place), .s_mark(s_tail), .s_rate(in_rate),
      .m_valid(beat_valid), .m_ready(beat_ready && word_room), .m_data(symbols),
      .m_side({block_decodable, ends_block, erased, link_symbols}),
      .m_keep(keep), .m_last(last), .m_index(index), .m_rate({refused, roots, punctured, tail}),
      .m_past_mark(has_message), .m_complete(complete));

  wire codeword_decodable = NEEDS_ALL ? complete : has_message;
  wire decodable = (DEPTH > 1 ? block_decodable : codeword_decodable) && !refused;

  // Syndromes. The tag is what the search and the corrector must know of the block.
  wire [LANES*M-1:0] way_symbols;
  wire [LANES-1:0] way_erased;
  wire [WAYS*PARITY*M-1:0] syndromes;
  wire [WAYS*LIST_BITS-1:0] erasures;
  wire [TAG_BITS-1:0] summed_tag;
  wire [ROOT_BITS-1:0] summed_roots, summed_punctured;
  wire [LANES-1:0] way_keep;
  wire summed, solver_ready;

  gfec_transpose #(.WIDTH(M), .ROWS(WAY_LANES), .COLUMNS(WAYS))
      symbols_by_way (.x(symbols), .y(way_symbols));
  gfec_transpose #(.ROWS(WAY_LANES), .COLUMNS(WAYS))
      erased_by_way (.x(erased & keep), .y(way_erased));
  gfec_transpose #(.ROWS(WAY_LANES), .COLUMNS(WAYS))
      keep_by_way (.x(summed_tag[INDEX_BITS+:LANES]), .y(way_keep));

  gfec_rs_syndrome_stage #(
      .M(M), .POLY(POLY), .ALPHA(ALPHA), .PARITY(PARITY), .FCR(FIRST_ROOT), .PRIM(ROOT_STEP),
      .LANES(WAY_LANES), .WAYS(WAYS), .ERASURES(ERASURES), .ORIGIN(ORIGIN),
      .SUM_CLOCKS(SUM_CLOCKS), .TAG_BITS(2 * ROOT_BITS + TAG_BITS)
  ) syndrome (
      .clk(clk), .rst(rst), .s_valid(beat_valid && word_room), .s_ready(beat_ready),
      .s_data(way_symbols), .s_erased(way_erased), .s_last(last),
      .s_tag({roots, punctured, tail, ends_block, decodable, has_message, keep, index}),
      .m_valid(summed), .m_ready(solver_ready), .m_syndromes(syndromes), .m_erasures(erasures),
      .m_tag({summed_roots, summed_punctured, summed_tag}));

  // Key equation.
  wire [WAYS*(MAX_DEGREE+1)*M-1:0] locator;
  wire [WAYS*MAX_DEGREE*M-1:0] evaluator;
  wire [WAYS*DEGREE_BITS-1:0] degree;
  wire [WAYS-1:0] unsolvable;
  wire [INDEX_BITS-1:0] last_index;
  wire [LANES-1:0] last_keep;
  wire [SPAN_BITS-1:0] solved_tail;
  wire solved, solved_ends_block, solved_decodable, solved_has_message;
  wire search_ready, search_room;

  gfec_rs_solver_stage #(
      .M(M), .POLY(POLY), .ALPHA(ALPHA), .PARITY(PARITY), .PRIM(ROOT_STEP), .LANES(WAY_LANES),
      .WAYS(WAYS), .BEATS(BEATS), .ERASURES(ERASURES), .EVALUATOR(1 - SHARED),
      .SOLVER_CYCLES(SOLVER_CYCLES), .DEGREE(MAX_DEGREE), .DEGREE_BITS(DEGREE_BITS),
      .B_IN_MEMORY(IS_LEAN && LANES == 1 ? 1 : 0), .TAG_BITS(TAG_BITS), .FLEX(FLEX),
      .PUNCTURE(PUNCTURE)
  ) solver (
      .clk(clk), .rst(rst), .s_valid(summed), .s_ready(solver_ready), .s_syndromes(syndromes),
      .s_erasures(erasures), .s_roots(summed_roots), .s_punctured(summed_punctured),
      .s_last_keep(way_keep), .s_tag(summed_tag),
      .m_valid(solved), .m_ready(search_ready && search_room), .m_locator(locator),
      .m_evaluator(evaluator), .m_degree(degree), .m_failed(unsolvable),
      .m_tag({solved_tail, solved_ends_block, solved_decodable, solved_has_message, last_keep,
              last_index}));

  // Chien search and Forney.
  wire [LANES*M-1:0] way_errors, errors, link_errors;
  wire [LANES-1:0] way_wrong, wrong;
  wire [WAYS*INDEX_BITS-1:0] patch_index;
  wire [WAYS-1:0] patch_valid, verdict_failed;
  wire [COUNT_BITS-1:0] verdict_corrected;
  wire [INDEX_BITS-1:0] walk_beats_left;
  wire walk_valid, walk_last, errors_valid, errors_last, patched, verdict;

  gfec_rs_search_stage #(
      .M(M), .POLY(POLY), .ALPHA(ALPHA), .PARITY(PARITY), .FCR(FIRST_KEPT), .PRIM(ROOT_STEP),
      .LANES(WAY_LANES), .WAYS(WAYS), .BEATS(BEATS), .ERASURES(ERASURES), .ANY_LENGTH(FLEX),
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
  gfec_rs_basis #(
      .M(M), .POLY(POLY), .LANES(LANES), .DUAL_BASIS(DUAL_BASIS), .MIRROR(MIRROR), .TO_LINK(1)
  ) to_link (.x(errors), .y(link_errors));

  // Buffer and correction. Codewords keep their parity until their block is whole again.
  localparam integer TRIM = KEEP_PARITY != 0 || DEPTH > 1 ? 0 : WAYS * SENT;
  localparam integer OWN_BITS = span_bits(WAYS * N, LANES);

  wire [SPAN_BITS-1:0] trim = KEEP_PARITY != 0 ? 0 : solved_tail;
  wire [OWN_BITS-1:0] own_trim = DEPTH > 1 ? 0 : trim[OWN_BITS-1:0];

  wire word_write = beat_valid && beat_ready && word_room;
  wire search_start = solved && search_ready && search_room;

  gfec_corrector #(
      .M(M), .LANES(LANES), .WAYS(WAYS), .N(WAYS * N), .TRIM(TRIM), .CUT_THROUGH(CUT_THROUGH),
      .BACK_PRESSURE(MAY_WAIT), .INDEX_BITS(INDEX_BITS), .COUNT_BITS(COUNT_BITS),
      .SOLVE_CLOCKS(SUM_CLOCKS + SOLVE_CLOCKS), .BUFFERED(PIPELINED), .VERDICT_LAG(VERDICT_LAG),
      .SEARCH_CLOCKS(rs_to_roots(inverse_latency(M), PIPELINED, SHARED) + 2),
      .PATCH_CLOCKS(SHARED != 0 ? rs_patch_clocks(MAX_DEGREE, BEATS, inverse_latency(M)) : 0),
      .SIDE_BITS(PLACE_BITS + 1), .FLEX(FLEX), .TALLY_BITS(TALLY_BITS)
  ) corrector (
      .clk(clk), .rst(rst),
      .word_room(word_room), .word_write(word_write),
      .word(link_symbols), .word_index(index), .word_last(last),
      .search_room(search_room), .search_start(search_start),
      .search_last_index(last_index), .search_last_keep(last_keep),
      .search_has_message(solved_has_message),
      .search_trim(own_trim),
      .search_side({trim[SPAN_BITS-1-:PLACE_BITS], solved_ends_block}),
      .walk_valid(walk_valid), .walk_last(walk_last), .walk_beats_left(walk_beats_left),
      .errors_valid(errors_valid), .errors(link_errors), .errors_last(errors_last),
      .wrong(wrong), .patch_valid(patch_valid), .patch_index(patch_index), .patched(patched),
      .verdict(verdict), .verdict_failed(verdict_failed), .verdict_corrected(verdict_corrected),
      .m_valid(out_valid), .m_ready(out_ready), .m_data(out_data), .m_keep(out_keep),
      .m_last(out_last), .m_side({out_trim, out_ends_block}), .m_failed(out_failed),
      .m_corrected(out_corrected), .m_to_one(out_to_one), .m_to_zero(out_to_zero));
endmodule
