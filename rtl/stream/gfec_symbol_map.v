// Internal. Converts symbols from the link's form to the field's, or with TO_LINK, back. On the
// link they may be in the CCSDS dual basis, have their bits in the opposite order (MIRROR), or be
// inverted (FLASH).
// verilator lint_off TIMESCALEMOD
module gfec_symbol_map #(
    parameter integer SYMBOL_BITS = 8,
    parameter integer LANES = 1,
    parameter integer DUAL_BASIS = 0,
    parameter integer MIRROR = 0,
    parameter integer FLASH = 0,
    parameter integer TO_LINK = 0
) (
    input  wire [LANES*SYMBOL_BITS-1:0] x,
    output wire [LANES*SYMBOL_BITS-1:0] y
);
  localparam integer BEAT = LANES * SYMBOL_BITS;

  function [BEAT-1:0] reversed(input [BEAT-1:0] beat);
    integer l, i;
    for (l = 0; l < LANES; l = l + 1)
      for (i = 0; i < SYMBOL_BITS; i = i + 1)
        reversed[l*SYMBOL_BITS+i] = beat[(l+1)*SYMBOL_BITS-1-i];
  endfunction

  wire [BEAT-1:0] from, to;

  generate
    if (MIRROR != 0) begin : g_mirror
      assign from = TO_LINK != 0 ? x : reversed(x);
      assign y = TO_LINK != 0 ? reversed(to) : to;
    end else begin : g_in_order
      assign from = x;
      assign y = to;
    end

    if (DUAL_BASIS != 0) begin : g_dual
      gfec_dual_basis #(.LANES(LANES), .TO_DUAL(TO_LINK)) basis (.x(from), .y(to));
    end else begin : g_conventional
      assign to = FLASH != 0 ? ~from : from;
    end
  endgenerate
endmodule
