// Internal. Turns any AXI4-Stream packets of bytes into packed blocks: each starts on a new beat,
// has tlast, and lacks only the top bytes of its last beat. Plain wires if they are PACKED already.
//
//   compactor -> block splitter -> output register
//
// A packet may end in a beat without bytes, so a beat that does not end its block waits in the
// output register until the next one shows whether it was the last.
// verilator lint_off TIMESCALEMOD
module gfec_packer #(
    parameter integer BYTES = 1,
    parameter integer LENGTH = 1,  // the bytes of the longest block
    parameter integer LENGTH_VARIES = 0,  // 0: s_last_place is a constant
    parameter integer SYMBOL_BYTES = 1,
    parameter integer IS_DECODER = 0,  // 1: half a symbol is a block of its own; 0: it is padded
    parameter integer ERASURES = 0,
    parameter integer WORDS = 0,  // 1: a block is a beat, and m_last, maybe alone, ends a packet
    parameter integer SIDE_BITS = 1,
    parameter integer PACKED = 0
) (
    input  wire                                clk,
    input  wire                                rst,
    input  wire                                s_valid,
    output wire                                s_ready,
    input  wire [                 8*BYTES-1:0] s_data,
    input  wire [                   BYTES-1:0] s_keep,
    input  wire                                s_last,
    input  wire [                   BYTES-1:0] s_erased,
    input  wire [span_bits(LENGTH, BYTES)-1:0] s_last_place,  // these two count with a block's
    input  wire [               SIDE_BITS-1:0] s_side,        // first byte
    output wire                                m_valid,
    input  wire                                m_ready,
    output wire [                 8*BYTES-1:0] m_data,
    output wire [                   BYTES-1:0] m_keep,
    output wire                                m_last,
    output wire [                   BYTES-1:0] m_erased,
    output wire [               SIDE_BITS-1:0] m_side
);
  `include "prim/gfec_sizes.vh"

  localparam integer WIDTH = 8 + ERASURES;
  localparam integer SPAN_BITS = span_bits(LENGTH, BYTES);
  localparam integer IN_PAIRS = SYMBOL_BYTES == 2 ? IS_DECODER : 0;

  genvar i;
  generate
    if (PACKED != 0) begin : g_packed
      assign {m_valid, s_ready, m_data, m_keep, m_last, m_erased, m_side} =
          {s_valid, m_ready, s_data, s_keep, s_last, s_erased, s_side};
      wire unused = |{clk, rst, s_last_place, LENGTH_VARIES, WIDTH, SPAN_BITS, IN_PAIRS, WORDS};
    end else begin : g_any
      wire [BYTES*WIDTH-1:0] marked, dense, cut;
      wire [$clog2(BYTES+1)-1:0] count;
      wire [SPAN_BITS-1:0] place;
      wire [SIDE_BITS-1:0] dense_side, cut_side;
      wire [BYTES-1:0] dense_keep, cut_keep;
      wire dense_valid, dense_ready, dense_last;
      wire cut_valid, cut_ready, ends_block, ends_packet, has_symbol;

      if (BYTES == 1) begin : g_one_byte
        assign {dense_valid, s_ready, dense, dense_last} = {s_valid, dense_ready, marked, s_last};
        assign {dense_keep, count, place, dense_side} = {s_keep, s_keep, s_last_place, s_side};
      end else begin : g_bytes
        gfec_compactor #(.WIDTH(WIDTH), .LANES(BYTES), .SIDE_BITS(1 + SPAN_BITS + SIDE_BITS))
            compactor (
            .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(marked),
            .s_keep(s_keep), .s_side({s_last, s_last_place, s_side}), .m_valid(dense_valid),
            .m_ready(dense_ready), .m_data(dense), .m_keep(dense_keep), .m_count(count),
            .m_side({dense_last, place, dense_side}));
      end

      gfec_block_splitter #(
          .WIDTH(WIDTH), .LANES(BYTES), .LENGTH(LENGTH), .LENGTH_VARIES(LENGTH_VARIES),
          .IN_PAIRS(IN_PAIRS), .SIDE_BITS(SIDE_BITS)
      ) cutter (
          .clk(clk), .rst(rst), .s_valid(dense_valid), .s_ready(dense_ready), .s_data(dense),
          .s_count(count), .s_keep(dense_keep), .s_last(dense_last),
          .s_last_place(LENGTH_VARIES != 0 ? place : s_last_place), .s_side(dense_side),
          .m_valid(cut_valid), .m_ready(cut_ready), .m_data(cut), .m_keep(cut_keep),
          .m_last(ends_block), .m_ends_packet(ends_packet), .m_has_symbol(has_symbol),
          .m_side(cut_side));

      reg [BYTES*WIDTH-1:0] beat;
      reg [BYTES-1:0] keep;
      reg [SIDE_BITS-1:0] side;
      reg filled, last;  // `last` stays high between blocks

      wire step = cut_valid && cut_ready;
      wire is_needed = cut_keep[0] || WORDS != 0 && !last;
      wire knows_what_follows = dense_valid && (has_symbol || dense_last);

      assign cut_ready = !filled || m_ready;
      assign m_valid = filled && (WORDS != 0 || last || knows_what_follows);
      assign {m_keep, m_last, m_side} = {keep, last || WORDS == 0 && !has_symbol, side};

      always @(posedge clk) begin
        if (step) begin
          {beat, keep, side} <= {cut, cut_keep, cut_side};
          {filled, last} <= {is_needed, WORDS != 0 ? ends_packet : ends_block};
        end else if (m_valid && m_ready) filled <= 1'b0;
        if (rst) {filled, last} <= 2'b01;
      end

      for (i = 0; i < BYTES; i = i + 1) begin : g_byte
        // The cores ignore a null symbol, but not the null half of one.
        wire counts = i % SYMBOL_BYTES == 0 || keep[i];
        wire [8:0] given = {s_erased[i], s_data[8*i+:8]};
        assign marked[i*WIDTH+:WIDTH] = given[WIDTH-1:0];
        assign m_data[8*i+:8] = counts ? beat[i*WIDTH+:8] : 8'd0;
        assign m_erased[i] = ERASURES != 0 && counts && beat[i*WIDTH+WIDTH-1];
        wire unused = given[8];
      end
    end
  endgenerate
endmodule
