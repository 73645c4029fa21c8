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
  // A symbol is cut into groups of STEP bits, and four groups are a slice.
  localparam integer GROUP = STEP == 0 ? M : STEP;
  localparam integer SLICE = min_of(4 * GROUP, M);
  localparam integer SPAN = STEP * (PLACES - 1) + SLICE;  // the powers in a slice of the word
  localparam integer POWERS = min_of(SPAN, PERIOD);
  localparam BY_POWERS = (ALPHA == 2 || STEP == 0) && SPAN < 2000 && POWERS < PLACES * SLICE;
  localparam integer TERMS = BY_POWERS ? div_up(M, SLICE) * POWERS : PLACES * M;
  localparam integer LAPS = BY_POWERS ? div_up(SPAN + 4 * GROUP, POWERS) : 1;
  localparam integer ROOM = BY_POWERS ? LAPS * POWERS : 1;

  // The powers of x come round after PERIOD.
  function [POWERS-1:0] folded(input [LAPS*POWERS-1:0] by_power);
    integer lap;
    begin
      folded = 0;
      for (lap = 0; lap < LAPS; lap = lap + 1) folded = folded ^ by_power[lap*POWERS+:POWERS];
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

  genvar q, g, p;
  generate
    if (!BY_POWERS) begin : g_bits
      assign terms = word;
    end else if (STEP == 0) begin : g_sum
      wire [PLACES*M-1:0] planes;
      gfec_transpose #(.ROWS(PLACES), .COLUMNS(M)) by_bit (.x(word), .y(planes));
      for (q = 0; q < M; q = q + 1) begin : g_bit
        assign terms[q] = ^planes[q*PLACES+:PLACES];
      end
    end else begin : g_powers
      for (q = 0; q < M; q = q + SLICE) begin : g_slice
        wire [4*ROOM-1:0] groups;
        for (g = 0; g < 4; g = g + 1) begin : g_group
          localparam integer FIRST = q + g * STEP;
          localparam integer BITS = min_of(STEP, M - FIRST);
          if (BITS <= 0) begin : g_none
            assign groups[g*ROOM+:ROOM] = 0;
          end else begin : g_some
            wire [PLACES*STEP-1:0] in_order;
            for (p = 0; p < PLACES; p = p + 1) begin : g_place
              assign in_order[(STRIDE>0 ? p : PLACES-1-p)*STEP+:STEP] =
                  {{STEP - BITS{1'b0}}, word[p*M+FIRST+:BITS]};
            end
            assign groups[g*ROOM+:ROOM] = {{ROOM - PLACES * STEP{1'b0}}, in_order} << g * STEP;
          end
        end
        assign terms[q/SLICE*POWERS+:POWERS] = folded(
            groups[0+:ROOM] ^ groups[ROOM+:ROOM] ^ (groups[2*ROOM+:ROOM] ^ groups[3*ROOM+:ROOM]));
      end
    end
  endgenerate

  gfec_xor_matrix #(.INPUTS(TERMS), .OUTPUTS(M), .ROWS(rows_of(RATIO)))
      reduce (.x(terms), .y(value));
endmodule
