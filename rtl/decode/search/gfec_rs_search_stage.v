// Internal. The search stage of a Reed-Solomon decoder: the arithmetic of Chien's search and
// Forney's formula, for WAYS codewords. gfec_chien_control steps it, and gfec_search.vh has its
// latencies. With FORNEY_SHARED, `errors` comes after the search, as gfec_decoder_shell describes.
// verilator lint_off TIMESCALEMOD
module gfec_rs_search_stage #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter [M-1:0] BETA = 2,  // syndrome i is the block's value at BETA^(FIRST_POWER + i)
    parameter integer FIRST_POWER = 0,
    parameter integer FIRST_KEPT = 0,  // with FORNEY_SHARED, `evaluator` has syndromes from here
    parameter integer PARITY = 16,
    parameter integer MAX_DEGREE = 8,
    parameter integer LANES = 1,
    parameter integer WAYS = 1,
    parameter integer BEATS = 255,
    parameter integer ERASURES = 0,
    parameter integer START_BEAT = 0,  // 0 runs backwards; else forwards, from so far back
    parameter integer ORIGIN = 0,      // powers count from so many symbols before the block's end
    parameter integer PIPELINED = 0,   // 1 puts a register inside the sums
    parameter integer FORNEY_DESIGN = 1,
    parameter integer SETS = 1,  // of shared Forney, which take the blocks round-robin
    parameter integer INDEX_BITS = 8
) (
    input  wire                             clk,
    input  wire                             rst,
    input  wire                             start,
    input  wire [WAYS*(MAX_DEGREE+1)*M-1:0] locator,
    input  wire [    WAYS*MAX_DEGREE*M-1:0] evaluator,
    input  wire                             stepping,
    input  wire [                LANES-1:0] searched,
    output wire [                LANES-1:0] roots,
    output wire [                LANES-1:0] changes,
    input  wire                             errors_valid,
    input  wire                             errors_last,
    output wire [         SETS*LANES*M-1:0] errors,
    output wire                             values_ready,
    output wire [                LANES-1:0] wrong,
    output wire [            SETS*WAYS-1:0] value_valid,
    output wire [ SETS*WAYS*INDEX_BITS-1:0] value_index,
    output wire [                 SETS-1:0] values_done
);
  `include "prim/gfec_sizes.vh"
  `include "field/gfec_gf_sizes.vh"
  `include "decode/search/gfec_search.vh"

  localparam integer WAY_LANES = LANES / WAYS;
  localparam integer TERM_BITS = MAX_DEGREE * M;

  // The set that gets the next block, and the one whose block has its roots coming.
  reg next_set, searched_set;
  always @(posedge clk) begin
    next_set <= !rst && next_set != start;
    searched_set <= !rst && searched_set != errors_last;
  end

  // The ways move in step, so the first speaks for all.
  wire [WAYS*SETS-1:0] ready, done;
  assign {values_ready, values_done} = {&ready[SETS-1:0], done[SETS-1:0]};

  genvar w, s;
  generate
    for (w = 0; w < WAYS; w = w + 1) begin : g_way
      localparam integer AT = w * WAY_LANES;

      wire [TERM_BITS+M-1:0] own_locator = locator[w*(TERM_BITS+M)+:TERM_BITS+M];
      wire [TERM_BITS-1:0] own_evaluator = evaluator[w*TERM_BITS+:TERM_BITS];

      if (FORNEY_DESIGN == FORNEY_SHARED) begin : g_shared
        gfec_chien_roots #(
            .M(M), .POLY(POLY), .BETA(BETA), .MAX_DEGREE(MAX_DEGREE), .LANES(WAY_LANES),
            .ORIGIN(ORIGIN)
        ) chien (
            .clk(clk), .stepping(stepping), .locator(own_locator),
            .searched(searched[AT+:WAY_LANES]), .roots(roots[AT+:WAY_LANES]),
            .errors(wrong[AT+:WAY_LANES]));
        for (s = 0; s < SETS; s = s + 1) begin : g_set
          wire starts = start && (SETS == 1 || next_set == (s == 1));
          wire is_searched = SETS == 1 || searched_set == (s == 1);

          gfec_rs_shared_forney #(
              .M(M), .POLY(POLY), .ALPHA(ALPHA), .BETA(BETA),
              .FIRST_POWER(FIRST_POWER + FIRST_KEPT), .MAX_DEGREE(MAX_DEGREE), .LANES(WAY_LANES),
              .BEATS(BEATS), .ORIGIN(ORIGIN), .INDEX_BITS(INDEX_BITS)
          ) forney (
              .clk(clk), .rst(rst), .ready(ready[w*SETS+s]), .start(starts),
              .locator(own_locator[TERM_BITS-1:0]), .syndromes(own_evaluator),
              .early_roots(roots[AT+:WAY_LANES]), .s_valid(errors_valid), .s_last(errors_last),
              .s_is_ours(is_searched), .s_roots(wrong[AT+:WAY_LANES]),
              .m_valid(value_valid[s*WAYS+w]),
              .m_index(value_index[(s*WAYS+w)*INDEX_BITS+:INDEX_BITS]),
              .m_errors(errors[(s*LANES+AT)*M+:WAY_LANES*M]), .m_done(done[w*SETS+s]));
        end
        assign changes[AT+:WAY_LANES] = roots[AT+:WAY_LANES];
        wire unused = |{PARITY, ERASURES, START_BEAT, PIPELINED};
      end else begin : g_per_lane
        gfec_rs_lane_search #(
            .M(M), .POLY(POLY), .ALPHA(ALPHA), .BETA(BETA), .FIRST_POWER(FIRST_POWER),
            .PARITY(PARITY), .MAX_DEGREE(MAX_DEGREE), .LANES(WAY_LANES), .ERASURES(ERASURES),
            .START_BEAT(START_BEAT), .ORIGIN(ORIGIN), .PIPELINED(PIPELINED)
        ) chien (
            .clk(clk), .stepping(stepping), .locator(own_locator), .evaluator(own_evaluator),
            .searched(searched[AT+:WAY_LANES]), .roots(roots[AT+:WAY_LANES]),
            .changes(changes[AT+:WAY_LANES]), .errors(errors[AT*M+:WAY_LANES*M]));
        assign {ready[w], done[w], value_valid[w]} = 3'b100;
        assign {wrong[AT+:WAY_LANES], value_index[w*INDEX_BITS+:INDEX_BITS]} = 0;
        wire unused = |{next_set, searched_set, errors_valid, BEATS, FIRST_KEPT};
      end
    end
  endgenerate

  wire unused_ways = |{ready, done};
endmodule
