// Internal. From one whole BCH codeword to its errors, STAGES clocks later.
//
//   syndromes -|- locator -|- roots -|- errors
// verilator lint_off TIMESCALEMOD
module gfec_bch_word_errors #(
    parameter integer M = 7,
    parameter integer POLY = 'h89,
    parameter integer N = 79,
    parameter integer T = 2,
    parameter integer STAGES = 0,
    parameter integer FIRST_CUT = 0,
    parameter integer EXTEND = 1
) (
    input  wire                  clk,
    input  wire [         N-1:0] codeword,
    output wire [         N-1:0] errors,
    output wire [M*T+EXTEND-1:0] syndromes,
    output wire [           1:0] count,
    output wire                  failed
);
  `include "field/gfec_gf.vh"
  `include "code/gfec_word_sizes.vh"
  `include "word/gfec_bch_checks.vh"

  localparam integer PLACES = N - EXTEND;
  localparam integer BITS = M * T + EXTEND;
  // The quadratic needs a table of 2^M words.
  localparam IS_SOLVED = T == 2 && M <= 10;
  // One error needs no locator, so its roots come a cut sooner.
  localparam integer LOCATOR_CLOCKS = T == 1 ? 0 : cut_clocks(1, STAGES, FIRST_CUT);
  localparam integer ROOT_CLOCKS = cut_clocks(T == 1 ? 1 : 2, STAGES, FIRST_CUT);
  localparam integer SYNDROME_CLOCKS = STAGES - LOCATOR_CLOCKS - ROOT_CLOCKS;
  localparam integer OWN_CLOCKS = IS_SOLVED ? 0 : SYNDROME_CLOCKS;

  wire [BITS-1:0] sums, held;
  wire [1:0] found;

  gfec_xor_matrix #(.INPUTS(N), .OUTPUTS(BITS), .ROWS(bch_checks(2)))
      check (.x(codeword), .y(sums));
  gfec_delay #(.WIDTH(BITS), .CLOCKS(OWN_CLOCKS))
      syndrome_cut (.clk(clk), .rst(1'b0), .d(sums), .q(held));
  gfec_delay #(.WIDTH(BITS), .CLOCKS(STAGES - OWN_CLOCKS))
      syndrome_wait (.clk(clk), .rst(1'b0), .d(held), .q(syndromes));

  // If the overall parity does not agree with T errors, its own bit would be one too many.
  wire is_full_weight_barred = EXTEND != 0 && held[BITS-1] != T[0];

  generate
    if (T == 1) begin : g_single
      wire [PLACES-1:0] places;
      wire is_within;
      wire is_damaged = held[M-1:0] != 0;
      wire fails = !is_within || is_damaged && is_full_weight_barred;
      gfec_bch_place #(.M(M), .POLY(POLY), .PLACES(PLACES))
          decode (.enable(1'b1), .x(held[M-1:0]), .places(places), .is_within(is_within));
      gfec_delay #(.WIDTH(PLACES + 3), .CLOCKS(ROOT_CLOCKS)) root_cut (
          .clk(clk), .rst(1'b0),
          .d({places & {PLACES{!is_full_weight_barred}}, 1'b0, is_damaged && !fails, fails}),
          .q({errors[N-1:EXTEND], found, failed}));
    end else if (IS_SOLVED) begin : g_solved
      gfec_bch_quadratic #(
          .M(M), .POLY(POLY), .PLACES(PLACES), .SYNDROME_CLOCKS(SYNDROME_CLOCKS),
          .LOCATOR_CLOCKS(LOCATOR_CLOCKS), .ROOT_CLOCKS(ROOT_CLOCKS)
      ) locate (
          .clk(clk), .syndromes(held[M*T-1:0]), .is_full_weight_barred(is_full_weight_barred),
          .errors(errors[N-1:EXTEND]), .count(found), .failed(failed));
    end else begin : g_searched
      gfec_bch_peterson #(
          .M(M), .POLY(POLY), .T(T), .PLACES(PLACES), .LOCATOR_CLOCKS(LOCATOR_CLOCKS),
          .ROOT_CLOCKS(ROOT_CLOCKS)
      ) locate (
          .clk(clk), .syndromes(held[M*T-1:0]), .is_full_weight_barred(is_full_weight_barred),
          .errors(errors[N-1:EXTEND]), .count(found), .failed(failed));
    end

    if (EXTEND != 0) begin : g_extended
      wire is_wrong = !failed && syndromes[BITS-1] != found[0];
      assign errors[0] = is_wrong;
      assign count = {found[1] || found[0] && is_wrong, found[0] != is_wrong};
    end else begin : g_plain
      assign count = found;
    end
  endgenerate
endmodule
