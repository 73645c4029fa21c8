// Internal. Decodes a field element into the place of a word that it stands for. `is_within` also
// holds for zero, which stands for no error.
// verilator lint_off TIMESCALEMOD
module gfec_bch_place #(
    parameter integer M = 7,
    parameter integer POLY = 'h89,
    parameter integer PLACES = 1,
    parameter IS_TRIANGULAR = 1'b0
) (
    input  wire              enable,  // of is_within
    input  wire [     M-1:0] x,
    output wire [PLACES-1:0] places,
    output wire              is_within
);
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_triangular.vh"

  localparam integer SIZE = M <= 10 ? 1 << M : 1;
  // Each half is decoded once for all places. The lower one is that of gfec_table.
  localparam integer LOW_BITS = M > 8 ? M / 2 : M > 4 ? M - 4 : 1;

  function [PLACES*M-1:0] powers_from(input [M-1:0] first);
    integer place;
    reg [M-1:0] power;
    begin
      power = first;
      for (place = 0; place < PLACES; place = place + 1) begin
        powers_from[place*M+:M] = IS_TRIANGULAR ? gf_triangular(power) : power;
        power = gf_times_x(power);
      end
    end
  endfunction

  localparam [PLACES*M-1:0] POWERS = powers_from(1);

  function [SIZE-1:0] set_of(input [PLACES*M-1:0] members);
    integer place;
    begin
      set_of = 1;
      for (place = 0; place < PLACES; place = place + 1)
        set_of = set_of | {{SIZE - 1{1'b0}}, 1'b1} << members[place*M+:M];
    end
  endfunction

  genvar p;
  generate
    for (p = 0; p < PLACES; p = p + 1) begin : g_place
      localparam [M-1:0] X = POWERS[p*M+:M];
      assign places[p] = x[M-1:LOW_BITS] == X[M-1:LOW_BITS] && x[LOW_BITS-1:0] == X[LOW_BITS-1:0];
    end
    if (M <= 10) begin : g_table
      gfec_table #(.ADDRESS_BITS(M), .WIDTH(1), .PLANES(set_of(POWERS)))
          within_word (.enable(enable), .address(x), .word(is_within));
    end else begin : g_any_place
      assign is_within = enable && (places != 0 || x == 0);
    end
  endgenerate
endmodule
