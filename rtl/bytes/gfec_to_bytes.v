// Internal. Turns a core's output into a stream of the bytes of a raw file.
// verilator lint_off TIMESCALEMOD
module gfec_to_bytes #(
    parameter integer M = 8,
    parameter integer LANES = 1,
    parameter integer BYTES = 1,
    parameter integer STATUS_BITS = 1,
    parameter integer ID_BITS = 1,
    parameter integer LOW_BIT_FIRST = 0
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire                   s_valid,
    output wire                   s_ready,
    input  wire [    LANES*M-1:0] s_data,
    input  wire [      LANES-1:0] s_keep,
    input  wire                   s_last,
    input  wire [STATUS_BITS-1:0] s_status,  // zero but on a last beat
    input  wire [    ID_BITS-1:0] s_id,
    output wire                   m_valid,
    input  wire                   m_ready,
    output wire [    8*BYTES-1:0] m_data,
    output wire [      BYTES-1:0] m_keep,
    output wire                   m_last,
    output wire [STATUS_BITS-1:0] m_status,
    output wire [    ID_BITS-1:0] m_id
);
  localparam integer SIZE = M > 1 ? BYTES / LANES : 1;

  genvar i;
  generate
    if (M > 1 || LANES == 8 * BYTES) begin : g_same_beats
      assign {m_valid, s_ready, m_last} = {s_valid, m_ready, s_last};
      assign {m_status, m_id} = {s_status, s_id};
      wire unused = |{clk, rst, LOW_BIT_FIRST};
    end

    if (M > 1) begin : g_symbols
      for (i = 0; i < LANES; i = i + 1) begin : g_lane
        assign m_data[8*SIZE*i+:M] = s_data[i*M+:M];
        assign m_keep[SIZE*i+:SIZE] = {SIZE{s_keep[i]}};
        if (M < 8 * SIZE) begin : g_padded
          assign m_data[8*SIZE*i+M+:8*SIZE-M] = 0;
        end
      end
    end else begin : g_bits
      wire [8*BYTES-1:0] bits, kept_bits;
      wire unused_bits = |{kept_bits, SIZE};

      if (LANES == 8 * BYTES) begin : g_same_width
        assign {bits, kept_bits} = {s_data, s_keep};
      end else begin : g_other_width
        wire [STATUS_BITS-1:0] status;
        gfec_block_gearbox #(
            .IN(LANES), .OUT(8 * BYTES), .SIDE_BITS(STATUS_BITS + ID_BITS)
        ) gearbox (
            .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data),
            .s_keep(s_keep), .s_last(s_last), .s_side({s_status, s_id}), .m_valid(m_valid),
            .m_ready(m_ready), .m_data(bits), .m_keep(kept_bits), .m_last(m_last),
            .m_side({status, m_id}));
        assign m_status = status & {STATUS_BITS{m_last}};
      end

      gfec_byte_order #(.BYTES(BYTES), .LOW_BIT_FIRST(LOW_BIT_FIRST)) order (.x(bits), .y(m_data));
      for (i = 0; i < BYTES; i = i + 1) begin : g_byte
        assign m_keep[i] = kept_bits[8*i];
      end
    end
  endgenerate
endmodule
