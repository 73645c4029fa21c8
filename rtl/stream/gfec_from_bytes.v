// Internal. Turns a stream of the bytes of a raw file into a core's input.
// verilator lint_off TIMESCALEMOD
module gfec_from_bytes #(
    parameter integer M = 8,
    parameter integer LANES = 1,
    parameter integer BYTES = 1,
    parameter integer SIDE_BITS = 1,
    parameter integer LENGTH = 1,  // from here on, for a binary code: the bytes of a full block
    parameter integer LOW_BIT_FIRST = 0,
    parameter integer LENGTH_VARIES = 0,  // 1: s_final_beat and s_final_byte stand for LENGTH
    parameter integer MUST_FRAME = 0  // the core would end a block elsewhere, or s_filler varies
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire                 s_valid,
    output wire                 s_ready,
    input  wire [  8*BYTES-1:0] s_data,
    input  wire [    BYTES-1:0] s_keep,
    input  wire                 s_last,
    input  wire [    BYTES-1:0] s_erased,
    input  wire [SIDE_BITS-1:0] s_side,    // from here on, with a block's first beat
    input  wire [          2:0] s_filler,  // the unused bits of its last byte
    input  wire [         15:0] s_final_beat,  // where it ends at the latest
    input  wire [          7:0] s_final_byte,
    output wire                 m_valid,
    input  wire                 m_ready,
    output wire [  LANES*M-1:0] m_data,
    output wire [    LANES-1:0] m_keep,
    output wire                 m_last,
    output wire [    LANES-1:0] m_erased,
    output wire [SIDE_BITS-1:0] m_side
);
  `include "gfec_sizes.vh"

  genvar i;
  generate
    if (M > 1) begin : g_symbols
      localparam integer SIZE = BYTES / LANES;
      for (i = 0; i < LANES; i = i + 1) begin : g_lane
        assign m_data[i*M+:M] = s_data[8*SIZE*i+:M];
        assign m_keep[i] = s_keep[SIZE*i];
        assign m_erased[i] = |s_erased[SIZE*i+:SIZE];
      end
      assign {m_valid, s_ready, m_last, m_side} = {s_valid, m_ready, s_last, s_side};
      wire unused = |{clk, rst, s_data, s_keep, s_filler, LENGTH, LOW_BIT_FIRST, MUST_FRAME};
    end else begin : g_bits
      wire [8*BYTES-1:0] data, bits, kept_bits;
      wire [BYTES-1:0] keep;
      wire [2:0] filler;
      wire last;
      wire [BYTES-1:0] is_final = keep & ~(keep >> 1) & {BYTES{last}};

      gfec_byte_order #(.BYTES(BYTES), .LOW_BIT_FIRST(LOW_BIT_FIRST)) order (.x(data), .y(bits));
      for (i = 0; i < BYTES; i = i + 1) begin : g_byte
        assign kept_bits[8*i+:8] = is_final[i] ? 8'hff >> filler : {8{keep[i]}};
      end
      assign m_erased = 0;

      if (LANES == 8 * BYTES && MUST_FRAME == 0) begin : g_same_width
        assign {data, last, filler} = {s_data, s_last, s_filler};
        assign keep = s_keep | {BYTES{!s_last}};
        assign {m_valid, s_ready, m_last, m_side} = {s_valid, m_ready, s_last, s_side};
        assign {m_data, m_keep} = {bits, kept_bits};
        wire unused = |{clk, rst, s_erased, LENGTH};
      end else begin : g_other_width
        localparam integer INDEX_BITS = beat_index_bits(LENGTH, BYTES);
        localparam integer SPAN_BITS = span_bits(LENGTH, BYTES);
        wire [SPAN_BITS-1:0] last_place =
            {s_final_beat[INDEX_BITS-1:0], s_final_byte[SPAN_BITS-INDEX_BITS-1:0]};
        wire [SIDE_BITS-1:0] side;
        wire valid, ready;
        wire [INDEX_BITS+2:0] unused;

        gfec_framer #(
            .M(8), .LANES(BYTES), .LENGTH(LENGTH), .INDEX_BITS(INDEX_BITS),
            .LENGTH_VARIES(LENGTH_VARIES), .SPAN_BITS(SPAN_BITS), .RATE_BITS(3 + SIDE_BITS)
        ) framer (
            .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data),
            .s_side(s_erased[0]), .s_keep(s_keep), .s_last(s_last), .s_last_place(last_place),
            .s_mark(last_place), .s_rate({s_filler, s_side}), .m_valid(valid), .m_ready(ready),
            .m_data(data), .m_keep(keep), .m_last(last), .m_rate({filler, side}),
            .m_side(unused[0]), .m_past_mark(unused[1]), .m_complete(unused[2]),
            .m_index(unused[3+:INDEX_BITS]));
        gfec_gearbox #(.IN(8 * BYTES), .OUT(LANES), .SIDE_BITS(SIDE_BITS)) gearbox (
            .clk(clk), .rst(rst), .s_valid(valid), .s_ready(ready), .s_data(bits),
            .s_keep(kept_bits), .s_last(last), .s_side(side), .m_valid(m_valid), .m_ready(m_ready),
            .m_data(m_data), .m_keep(m_keep), .m_last(m_last), .m_side(m_side));
        wire unused_flags = |s_erased;
      end
    end
  endgenerate

  wire unused_end = |{s_final_beat, s_final_byte, LENGTH_VARIES};
endmodule
