// Internal. Wires only: the data in a block as it is sent. With TO_LINK it is the block that has
// this data, its frame's header, and zeros for parity.
// verilator lint_off TIMESCALEMOD
module gfec_word_data #(
    parameter integer BLOCK_BITS = 7,
    parameter integer DATA_BITS = 4,
    parameter integer LOWEST = 3,  // the place of the data's lowest bit
    parameter integer FRAME = 0,
    parameter integer TO_LINK = 0
) (
    input  wire [(TO_LINK != 0 ? DATA_BITS : BLOCK_BITS)-1:0] x,
    output wire [(TO_LINK != 0 ? BLOCK_BITS : DATA_BITS)-1:0] y
);
  `include "word/gfec_word_frame.vh"

  genvar i;
  generate
    if (FRAME == 2 || FRAME == 4) begin : g_grouped
      for (i = 0; i < DATA_BITS; i = i + 1) begin : g_bit
        localparam integer PLACE = grouped_place(FRAME, i);
        assign y[TO_LINK != 0 ? PLACE : i] = x[TO_LINK != 0 ? i : PLACE];
      end
      if (TO_LINK != 0) begin : g_parity
        assign y[LOWEST-1:0] = 0;
      end
      if (TO_LINK != 0 && FRAME == 2) begin : g_header
        assign {y[63], y[61], y[59], y[57]} = 4'b1001;
      end
    end else if (TO_LINK != 0) begin : g_out
      localparam [BLOCK_BITS-1:0] HEADER = {FRAME == 1, {BLOCK_BITS - 1{1'b0}}};
      assign y = HEADER | {{BLOCK_BITS - DATA_BITS{1'b0}}, x} << LOWEST;
    end else begin : g_in
      assign y = x[LOWEST+:DATA_BITS];
    end
  endgenerate

  wire unused = |x;
endmodule
