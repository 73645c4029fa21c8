// Internal. What a flex core makes of the rate that comes with a block. A rate counts roots, or for
// a binary code, errors. The lengths are {whole beats, odd lanes}, and come from tables.
// verilator lint_off TIMESCALEMOD
module gfec_rate #(
    parameter integer LANES = 1,
    parameter integer LENGTH = 255,  // symbols in the longest block
    parameter integer MOST = 16,
    parameter integer STEP = 1,  // the symbols of parity for each root,
    parameter [65*11-1:0] SIZES = 0,  // unless this lists them for each rate
    parameter integer IS_ENCODER = 0,
    parameter integer MAY_PUNCTURE = 0
) (
    input  wire [                         8:0] s_roots,
    input  wire [                         8:0] s_punctured,
    output wire [          bits_for(MOST)-1:0] roots,
    output wire [          bits_for(MOST)-1:0] punctured,
    output wire                                refused,     // it is punctured, and may not be
    output wire [span_bits(LENGTH, LANES)-1:0] last_place,  // of the longest block that comes in
    output wire [span_bits(LENGTH, LANES)-1:0] tail         // the parity on the link
);
  `include "prim/gfec_sizes.vh"

  localparam integer BITS = bits_for(MOST);
  localparam integer ENTRIES = 1 << BITS;
  localparam integer LANE_BITS = bits_for(LANES - 1);
  localparam integer SPAN_BITS = span_bits(LENGTH, LANES);
  localparam [ENTRIES-1:0] TOO_MANY = {ENTRIES{1'b1}} << MOST + 1;

  // Row r has bit r of the span first + sign * (the parity's length), for each rate.
  function [SPAN_BITS*ENTRIES-1:0] rows_of(input integer first, input integer sign);
    integer rate, symbols, span, r;
    for (rate = 0; rate < ENTRIES; rate = rate + 1) begin
      symbols = SIZES == 0 ? STEP * rate : {21'd0, SIZES[min_of(rate, MOST)*11+:11]};
      symbols = first + sign * symbols;
      span = symbols / LANES << LANE_BITS | symbols % LANES;
      for (r = 0; r < SPAN_BITS; r = r + 1) rows_of[r*ENTRIES+rate] = span[r];
    end
  endfunction

  localparam [SPAN_BITS*ENTRIES-1:0] PLACES = rows_of(LENGTH - 1, -1);
  localparam [SPAN_BITS*ENTRIES-1:0] TAILS = rows_of(0, 1);

  wire too_many = s_roots >> BITS != 0 || TOO_MANY[s_roots[BITS-1:0]];
  assign roots = too_many ? MOST[BITS-1:0] : s_roots[BITS-1:0];

  wire all_punctured = s_punctured >> BITS != 0 || s_punctured[BITS-1:0] > roots;
  assign punctured = MAY_PUNCTURE == 0 ? 0 : all_punctured ? roots : s_punctured[BITS-1:0];
  assign refused = MAY_PUNCTURE == 0 && s_punctured != 0 && s_roots != 0;

  wire [BITS-1:0] absent = IS_ENCODER != 0 ? roots : punctured;
  wire [BITS-1:0] sent = refused ? 0 : roots - punctured;

  genvar b;
  generate
    for (b = 0; b < SPAN_BITS; b = b + 1) begin : g_bit
      localparam [ENTRIES-1:0] PLACE_ROW = PLACES[b*ENTRIES+:ENTRIES];
      localparam [ENTRIES-1:0] TAIL_ROW = TAILS[b*ENTRIES+:ENTRIES];
      assign {last_place[b], tail[b]} = {PLACE_ROW[absent], TAIL_ROW[sent]};
    end
  endgenerate
endmodule
