// Internal. From a block as it is sent to its codewords, or with TO_LINK, back. The codewords lie
// side by side, and each has its lowest power in its lowest bits. But for a dual basis, this is
// only wires.
//
// With FILL_AFTER, the zeros of a shortened code lie between its message and its parity. The code is
// cyclic, so that is the same as a codeword whose parity has the highest powers.
// verilator lint_off TIMESCALEMOD
module gfec_word_layout #(
    parameter integer SYMBOL_BITS = 1,
    parameter integer N = 7,
    parameter integer K = 4,
    parameter integer INTERLEAVE = 1,
    parameter integer DUAL_BASIS = 0,
    parameter integer MIRROR = 0,
    parameter integer EXTEND = 0,
    parameter integer PARITY_FIRST = 0,
    parameter integer ASCENDING = 0,
    parameter integer FILL_AFTER = 0,
    parameter integer FRAME = 0,
    parameter integer BLOCK_BITS = N * SYMBOL_BITS * INTERLEAVE,
    parameter integer TO_LINK = 0
) (
    input  wire [(TO_LINK != 0 ? N * SYMBOL_BITS * INTERLEAVE : BLOCK_BITS)-1:0] x,
    output wire [(TO_LINK != 0 ? BLOCK_BITS : N * SYMBOL_BITS * INTERLEAVE)-1:0] y
);
  `include "word/gfec_word_frame.vh"

  localparam integer SYMBOLS = N * INTERLEAVE;
  localparam integer BITS = SYMBOLS * SYMBOL_BITS;
  localparam integer MESSAGE = K * INTERLEAVE;
  localparam integer PARITY = (N - K - EXTEND) * INTERLEAVE;

  // Where a symbol of the plain block is sent. Both count from the block's start.
  function integer sent_place(input integer plain);
    if (plain < MESSAGE)
      sent_place = PARITY_FIRST * PARITY + (ASCENDING != 0 ? MESSAGE - 1 - plain : plain);
    else if (plain < MESSAGE + PARITY)
      sent_place = (ASCENDING != 0 ? 2 * MESSAGE + PARITY - 1 - plain : plain) -
          PARITY_FIRST * MESSAGE;
    else sent_place = plain;
  endfunction

  // Where it is among the codewords, from the lowest bits. An extension stays lowest.
  function integer codeword_place(input integer plain);
    integer from_end;
    begin
      from_end = N - 1 - plain / INTERLEAVE;
      if (FILL_AFTER != 0 && from_end >= EXTEND)
        from_end = EXTEND + (from_end - EXTEND + K) % (N - EXTEND);
      codeword_place = plain % INTERLEAVE * N + from_end;
    end
  endfunction

  localparam IS_IN_ORDER =
      INTERLEAVE == 1 && PARITY_FIRST == 0 && ASCENDING == 0 && FILL_AFTER == 0;

  wire [BITS-1:0] block, sorted, from, to;

  gfec_symbol_map #(
      .SYMBOL_BITS(SYMBOL_BITS), .LANES(SYMBOLS), .DUAL_BASIS(DUAL_BASIS), .MIRROR(MIRROR),
      .TO_LINK(TO_LINK)
  ) symbols (.x(from), .y(to));

  genvar s, b;
  generate
    if (TO_LINK != 0) begin : g_to_link
      assign {from, sorted} = {x, to};
    end else begin : g_from_link
      assign {from, y} = {sorted, to};
    end

    if (IS_IN_ORDER && TO_LINK != 0) begin : g_out_in_order
      assign block = sorted;
    end else if (IS_IN_ORDER) begin : g_in_in_order
      assign sorted = block;
    end else begin : g_moved
      for (s = 0; s < SYMBOLS; s = s + 1) begin : g_symbol
        localparam integer IN_BLOCK = (SYMBOLS - 1 - sent_place(s)) * SYMBOL_BITS;
        localparam integer IN_CODEWORDS = codeword_place(s) * SYMBOL_BITS;
        if (TO_LINK != 0) begin : g_out
          assign block[IN_BLOCK+:SYMBOL_BITS] = sorted[IN_CODEWORDS+:SYMBOL_BITS];
        end else begin : g_in
          assign sorted[IN_CODEWORDS+:SYMBOL_BITS] = block[IN_BLOCK+:SYMBOL_BITS];
        end
      end
    end

    if (FRAME == 0 && TO_LINK != 0) begin : g_out_bare
      assign y = block;
    end else if (FRAME == 0) begin : g_in_bare
      assign block = x;
    end else begin : g_framed
      // Only lpGBT cuts symbols up.
      localparam integer STEP = FRAME > 2 ? SYMBOL_BITS : 1;
      for (b = 0; b < BITS; b = b + STEP) begin : g_part
        localparam integer IN_FRAME = frame_place(FRAME, BLOCK_BITS, b);
        if (TO_LINK == 0 && IN_FRAME < 0) begin : g_zero
          assign block[b+:STEP] = 0;
        end else if (TO_LINK == 0) begin : g_in
          assign block[b+:STEP] = x[IN_FRAME+:STEP];
        end else if (IN_FRAME >= 0) begin : g_out
          assign y[IN_FRAME+:STEP] = block[b+:STEP];
        end
      end
      // The header is no part of a codeword.
      if (TO_LINK != 0 && FRAME == 1) begin : g_uplink
        assign y[BLOCK_BITS-1-:2] = 0;
      end else if (TO_LINK != 0 && FRAME == 2) begin : g_downlink
        assign {y[63], y[61], y[59], y[57]} = 0;
      end
      wire unused = |{x, block};
    end
  endgenerate
endmodule
