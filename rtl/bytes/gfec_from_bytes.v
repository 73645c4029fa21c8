// Internal. Turns a stream of the bytes of a raw file into a core's input.
//
//   packer -> for a binary code: framer, if it is needed -> gearbox, if the widths differ
// verilator lint_off TIMESCALEMOD
module gfec_from_bytes #(
    parameter integer M = 8,
    parameter integer LANES = 1,
    parameter integer BYTES = 1,
    parameter integer SIDE_BITS = 1,
    parameter integer LENGTH = 1,  // the bytes of the longest block
    parameter integer LENGTH_VARIES = 0,  // 1: each block has its own s_last_place
    parameter integer IS_DECODER = 0,  // 1: half a symbol is a block of its own; 0: it is padded
    parameter integer ERASURES = 0,
    parameter integer PACKED = 0,  // 1: the source sends packed blocks, and there is no packer
    parameter integer LOW_BIT_FIRST = 0,  // from here on, for a binary code
    parameter integer MUST_FRAME = 0  // with PACKED: the core cannot find a block's last byte
) (
    input  wire                                clk,
    input  wire                                rst,
    input  wire                                s_valid,
    output wire                                s_ready,
    input  wire [                 8*BYTES-1:0] s_data,
    input  wire [                   BYTES-1:0] s_keep,
    input  wire                                s_last,
    input  wire [                   BYTES-1:0] s_erased,
    input  wire [               SIDE_BITS-1:0] s_side,        // from here on, with a first byte
    input  wire [                         2:0] s_filler,      // the unused bits of the last one
    input  wire [span_bits(LENGTH, BYTES)-1:0] s_last_place,  // where that is at the latest
    output wire                                m_valid,
    input  wire                                m_ready,
    output wire [                 LANES*M-1:0] m_data,
    output wire [                   LANES-1:0] m_keep,
    output wire                                m_last,
    output wire [                   LANES-1:0] m_erased,
    output wire [               SIDE_BITS-1:0] m_side
);
  `include "prim/gfec_sizes.vh"

  localparam integer SIZE = M > 8 ? 2 : 1;

  wire [8*BYTES-1:0] packed_data;
  wire [BYTES-1:0] packed_keep, erased;
  wire [SIDE_BITS-1:0] packed_side;
  wire [2:0] packed_filler;
  wire packed_valid, packed_ready, packed_last;

  gfec_packer #(
      .BYTES(BYTES), .LENGTH(LENGTH), .LENGTH_VARIES(LENGTH_VARIES), .SYMBOL_BYTES(SIZE),
      .IS_DECODER(IS_DECODER), .ERASURES(ERASURES), .SIDE_BITS(3 + SIDE_BITS), .PACKED(PACKED)
  ) packer (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data), .s_keep(s_keep),
      .s_last(s_last), .s_erased(s_erased), .s_last_place(s_last_place),
      .s_side({s_filler, s_side}), .m_valid(packed_valid), .m_ready(packed_ready),
      .m_data(packed_data), .m_keep(packed_keep), .m_last(packed_last), .m_erased(erased),
      .m_side({packed_filler, packed_side}));

  genvar i;
  generate
    if (M > 1) begin : g_symbols
      for (i = 0; i < LANES; i = i + 1) begin : g_lane
        assign m_data[i*M+:M] = packed_data[8*SIZE*i+:M];
        assign m_keep[i] = packed_keep[SIZE*i];
        assign m_erased[i] = |erased[SIZE*i+:SIZE];
      end
      assign {m_valid, packed_ready, m_last, m_side} =
          {packed_valid, m_ready, packed_last, packed_side};
      wire unused = |{packed_data, packed_keep, packed_filler, LOW_BIT_FIRST, MUST_FRAME};
    end else begin : g_bits
      wire [8*BYTES-1:0] data, bits, kept_bits;
      wire [BYTES-1:0] keep;
      wire [SIDE_BITS-1:0] side;
      wire [2:0] filler;
      wire valid, ready, last;
      wire [BYTES-1:0] is_final = keep & ~(keep >> 1) & {BYTES{last}};

      if (MUST_FRAME != 0) begin : g_framer
        localparam integer INDEX_BITS = beat_index_bits(LENGTH, BYTES);
        wire [INDEX_BITS+2:0] unused;

        gfec_framer #(
            .M(8), .LANES(BYTES), .LENGTH(LENGTH), .INDEX_BITS(INDEX_BITS),
            .LENGTH_VARIES(LENGTH_VARIES), .SPAN_BITS(span_bits(LENGTH, BYTES)),
            .RATE_BITS(3 + SIDE_BITS)
        ) framer (
            .clk(clk), .rst(rst), .s_valid(packed_valid), .s_ready(packed_ready),
            .s_data(packed_data), .s_side(1'b0), .s_keep(packed_keep), .s_last(packed_last),
            .s_last_place(s_last_place), .s_mark(s_last_place),
            .s_rate({packed_filler, packed_side}), .m_valid(valid), .m_ready(ready),
            .m_data(data), .m_keep(keep), .m_last(last), .m_rate({filler, side}),
            .m_side(unused[0]), .m_past_mark(unused[1]), .m_complete(unused[2]),
            .m_index(unused[3+:INDEX_BITS]));
      end else begin : g_framed
        assign {valid, packed_ready, data, last} = {packed_valid, ready, packed_data, packed_last};
        assign {filler, side} = {packed_filler, packed_side};
        assign keep = packed_keep | {BYTES{!packed_last}};
      end

      gfec_byte_order #(.BYTES(BYTES), .LOW_BIT_FIRST(LOW_BIT_FIRST)) order (.x(data), .y(bits));
      for (i = 0; i < BYTES; i = i + 1) begin : g_byte
        assign kept_bits[8*i+:8] = is_final[i] ? 8'hff >> filler : {8{keep[i]}};
      end
      assign m_erased = 0;
      wire unused_flags = |erased;

      if (LANES == 8 * BYTES) begin : g_same_width
        assign {m_valid, ready, m_last, m_side} = {valid, m_ready, last, side};
        assign {m_data, m_keep} = {bits, kept_bits};
      end else begin : g_other_width
        gfec_block_gearbox #(.IN(8 * BYTES), .OUT(LANES), .SIDE_BITS(SIDE_BITS)) gearbox (
            .clk(clk), .rst(rst), .s_valid(valid), .s_ready(ready), .s_data(bits),
            .s_keep(kept_bits), .s_last(last), .s_side(side), .m_valid(m_valid), .m_ready(m_ready),
            .m_data(m_data), .m_keep(m_keep), .m_last(m_last), .m_side(m_side));
      end
    end
  endgenerate
endmodule
