// Internal. A table of constants in gates, with no clock.
//
// Each bit is a sum of products of the address's low bits, times functions of its top four, which
// take one LUT each. That is the Reed-Muller expansion. It maps to a fifth fewer LUTs than a tree of
// multiplexers does.
// verilator lint_off TIMESCALEMOD
module gfec_table #(
    parameter integer ADDRESS_BITS = 3,
    parameter integer WIDTH = 1,
    parameter [(WIDTH<<ADDRESS_BITS)-1:0] PLANES = 0  // bit b of word a is at {b, a}
) (
    input  wire                    enable,  // without it the word is 0, at no cost in depth
    input  wire [ADDRESS_BITS-1:0] address,
    output wire [       WIDTH-1:0] word
);
  localparam integer WORDS = 1 << ADDRESS_BITS;
  localparam integer LOW_BITS = ADDRESS_BITS > 4 ? ADDRESS_BITS - 4 : 0;
  localparam integer ROW = 1 << LOW_BITS;
  localparam integer TOPS = WORDS / ROW;

  function [WORDS-1:0] expanded(input [WORDS-1:0] table_plane);
    integer table_step, table_start;
    reg [WORDS-1:0] table_without;  // the addresses that lack this bit
    begin
      expanded = table_plane;
      for (table_step = 1; table_step < ROW; table_step = 2 * table_step) begin
        table_without = ~({WORDS{1'b1}} << table_step);
        for (table_start = 2 * table_step; table_start < WORDS; table_start = 2 * table_start)
          table_without = table_without | table_without << table_start;
        expanded = expanded ^ (expanded & table_without) << table_step;
      end
    end
  endfunction

  function [WORDS-1:0] by_product(input [WORDS-1:0] table_plane);
    integer table_address;
    for (table_address = 0; table_address < WORDS; table_address = table_address + 1)
      by_product[table_address%ROW*TOPS+table_address/ROW] = table_plane[table_address];
  endfunction

  wire [TOPS-1:0] is_top;
  wire [ROW-1:0] products;

  genvar t, c, b;
  generate
    for (t = 0; t < TOPS; t = t + 1) begin : g_top
      localparam [ADDRESS_BITS-1:0] TOP = t;
      assign is_top[t] = address >> LOW_BITS == TOP;
    end
    for (c = 0; c < ROW; c = c + 1) begin : g_product
      localparam [ADDRESS_BITS-1:0] FACTORS = c;
      assign products[c] = enable && &(address | ~FACTORS);
    end
    for (b = 0; b < WIDTH; b = b + 1) begin : g_bit
      localparam [WORDS-1:0] COEFFICIENTS = by_product(expanded(PLANES[b*WORDS+:WORDS]));
      wire [ROW-1:0] is_taken;
      for (c = 0; c < ROW; c = c + 1) begin : g_term
        assign is_taken[c] = |(is_top & COEFFICIENTS[c*TOPS+:TOPS]);
      end
      assign word[b] = ^(is_taken & products);
    end
  endgenerate
endmodule
