// Internal. The value of a whole word at the point ALPHA^EXPONENT, with no clock. Symbol p is
// the coefficient of the p-th power.
//
// Where the point is x^s, bit b of symbol p stands for x^(s p + b). For a small s many bits stand
// for the same power. So those are added first, four at a time, and only their sums meet the dense
// matrix.
// verilator lint_off TIMESCALEMOD
module gfec_gf_word_value #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer PLACES = 1,
    parameter integer EXPONENT = 0,  // below 2^M-1
    parameter IS_TRIANGULAR = 1'b0  // the basis of the value
) (
    input  wire [PLACES*M-1:0] word,
    output wire [       M-1:0] value
);
  `include "prim/gfec_sizes.vh"
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_triangular.vh"

  localparam integer PERIOD = (1 << M) - 1;
  localparam integer STRIDE = EXPONENT > PERIOD / 2 ? EXPONENT - PERIOD : EXPONENT;
  localparam integer STEP = max_of(STRIDE, -STRIDE);
  localparam integer LOWEST = min_of(STRIDE * (PLACES - 1), 0);
  // The symbols are cut into slices, in each of which four bits meet.
  localparam integer SLICE = STEP == 0 ? M : min_of(4 * STEP, M);
  localparam integer POWERS = min_of(STEP * (PLACES - 1) + SLICE, PERIOD);
  localparam BY_POWERS = (ALPHA == 2 || STEP == 0) && POWERS < PLACES * SLICE;
  localparam integer TERMS = BY_POWERS ? div_up(M, SLICE) * POWERS : PLACES * M;

  function [PLACES*M-1:0] bits_of_term(input integer term);
    integer place, in_slice, in_symbol;
    begin
      bits_of_term = 0;
      for (place = 0; place < PLACES; place = place + 1) begin
        in_slice = ((LOWEST + term % POWERS - STRIDE * place) % PERIOD + PERIOD) % PERIOD;
        in_symbol = term / POWERS * SLICE + in_slice;
        if (in_slice < SLICE && in_symbol < M) bits_of_term[place*M+in_symbol] = 1'b1;
      end
    end
  endfunction

  // The terms come in runs, whose weights rise by x: a slice's powers, or a symbol's bits.
  function [M*TERMS-1:0] rows_of(input [M-1:0] from_run_to_run);
    integer run, start, term, row;
    reg [M-1:0] weight, at_start, column;
    begin
      run = BY_POWERS ? POWERS : M;
      at_start = gf_pow(2, BY_POWERS ? LOWEST : 0);
      for (start = 0; start < TERMS; start = start + run) begin
        weight = at_start;
        for (term = start; term < start + run; term = term + 1) begin
          column = IS_TRIANGULAR ? gf_triangular(weight) : weight;
          for (row = 0; row < M; row = row + 1) rows_of[row*TERMS+term] = column[row];
          weight = gf_times_x(weight);
        end
        at_start = gf_mul(at_start, from_run_to_run);
      end
    end
  endfunction

  localparam [M-1:0] RATIO = BY_POWERS ? gf_pow(2, SLICE) : gf_pow(ALPHA[M-1:0], EXPONENT);

  wire [TERMS-1:0] terms;

  genvar block, i;
  generate
    if (BY_POWERS) begin : g_powers
      // Two loops, because tools limit the length of one.
      for (block = 0; block < TERMS; block = block + 256) begin : g_block
        for (i = block; i < block + 256 && i < TERMS; i = i + 1) begin : g_term
          gfec_parity #(.WIDTH(PLACES * M), .MASK(bits_of_term(i))) sum (.x(word), .y(terms[i]));
        end
      end
    end else begin : g_bits
      assign terms = word;
    end
  endgenerate

  gfec_xor_matrix #(.INPUTS(TERMS), .OUTPUTS(M), .ROWS(rows_of(RATIO))) reduce (.x(terms), .y(value));
endmodule
