// Internal. Finds one wrong symbol from two or three syndromes, with no division.
//
// An error at the place X makes each syndrome X times the one before. So each place compares S0 X,
// and S2 / X if there is one, with S1. Zero syndromes match everywhere, with a value of zero.
// verilator lint_off TIMESCALEMOD
module gfec_rs_single_error #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer N = 18,
    parameter integer K = 16,
    parameter integer FCR = 0,
    parameter integer PRIM = 1,
    parameter integer EXTEND = 0,
    parameter integer PARITY_SUMS = 0,
    parameter integer FRAME = 0,
    parameter integer ROOT_CLOCKS = 0
) (
    input  wire               clk,
    input  wire [(N-K)*M-1:0] syndromes,  // S1 is in the triangular basis
    input  wire [    N*M-1:0] sent_bits,
    output wire [    N*M-1:0] errors,
    output wire [        1:0] count,
    output wire               failed
);
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_triangular.vh"
  `include "code/gfec_word_sizes.vh"

  localparam integer CHECKS = N - K;
  localparam integer UNITS = EXTEND + 2 * PARITY_SUMS;  // checks that enter only one syndrome
  localparam [M-1:0] BETA = gf_pow(ALPHA[M-1:0], root_exponent(M, PRIM, 1));
  localparam [M*M-1:0] TO_USUAL = gf_matrix_between(1, 1'b1, 1'b0);
  // The syndrome that gives the value. That of the root 1 is the value itself.
  localparam integer BASE = root_exponent(M, PRIM, FCR + 1) == 0 ? 1 :
      CHECKS == 3 && root_exponent(M, PRIM, FCR + 2) == 0 ? 2 : 0;

  wire [M-1:0] first = syndromes[M-1:0], middle = syndromes[M+:M];
  wire [M-1:0] last = syndromes[(CHECKS-1)*M+:M];
  wire [3*M-1:0] usual = {last, gf_apply(TO_USUAL, middle), first};
  wire [3*M-1:0] held;
  wire [N-1:0] agrees, hits, fits;

  gfec_delay #(.WIDTH(3 * M + N), .CLOCKS(ROOT_CLOCKS))
      cut (.clk(clk), .rst(1'b0), .d({usual, agrees}), .q({held, hits}));

  genvar s;
  generate
    for (s = 0; s < N; s = s + 1) begin : g_symbol
      wire [M-1:0] value;
      if (s < UNITS) begin : g_unit
        localparam integer OWN = PARITY_SUMS != 0 ? s : CHECKS - 1;
        assign agrees[s] = (OWN == 0 || first == 0) && (OWN == 1 || middle == 0);
        assign value = held[OWN*M+:M];
      end else begin : g_place
        localparam [M-1:0] X = gf_pow(BETA, s - EXTEND - PARITY_SUMS);
        localparam [M*M-1:0] TIMES_X = gf_matrix_between(X, 1'b0, 1'b1);
        if (CHECKS == 2) begin : g_two
          assign agrees[s] = gf_apply(TIMES_X, first) == middle;
        end else begin : g_three
          localparam [M*M-1:0] OVER_X = gf_matrix_between(gf_pow(X, -1), 1'b0, 1'b1);
          assign agrees[s] = gf_apply(TIMES_X, first) == middle && gf_apply(OVER_X, last) == middle;
        end
        if (root_exponent(M, PRIM, FCR + BASE) == 0) begin : g_same
          assign value = held[BASE*M+:M];
        end else begin : g_scaled
          localparam [M*M-1:0] SCALE = gf_matrix(gf_pow(X, -FCR));
          assign value = gf_apply(SCALE, held[M-1:0]);
        end
      end
      // A frame may cut a symbol short, and no error can lie in the bits that it leaves out.
      assign fits[s] = hits[s] && (value & ~sent_bits[s*M+:M]) == 0;
      assign errors[s*M+:M] = value & {M{fits[s]}};
    end
  endgenerate

  // A perfect set of places needs no search to tell whether there is a match.
  localparam IS_FULL = N == (1 << M) - 1 && CHECKS == 2 && UNITS == 0 && FRAME == 0;

  wire [1:0] nonzero = {held[M+:M] != 0, held[M-1:0] != 0};
  wire is_damaged = UNITS == 0 ? nonzero[0] : |nonzero || held[2*M+:M] != 0;
  assign failed = IS_FULL ? ^nonzero : fits == 0;
  assign count = {1'b0, is_damaged && !failed};
endmodule
