// Internal. Takes blocks of DEPTH interleaved codewords, and sends the codewords one by one.
module gfec_deinterleaver #(
    parameter integer WIDTH = 8,
    parameter integer N = 255,
    parameter integer DEPTH = 2,
    parameter integer SHORTEST = 1  // a block of fewer symbols is not to be decoded
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             s_valid,
    output wire             s_ready,
    input  wire [WIDTH-1:0] s_data,
    input  wire             s_last,
    output wire             m_valid,
    input  wire             m_ready,
    output wire [WIDTH-1:0] m_data,
    output wire             m_last,
    output wire             m_decodable,
    output wire             m_ends_block
);
  localparam integer BITS = $clog2(DEPTH * N);

  wire [WIDTH-1:0] symbol, fetched_symbol;
  wire [BITS-1:0] index, last_index, place, steps;
  wire [BITS:0] last_inner;  // the last place that does not end its codeword; may be negative
  wire valid, last, decodable, room, filled, read_decodable, out_ready;
  wire [2:0] unused;

  gfec_framer #(.M(WIDTH), .LENGTH(DEPTH * N), .MARK(SHORTEST - 1), .INDEX_BITS(BITS)) framer (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data),
      .s_side(1'b0), .s_keep(1'b1), .s_last(s_last),
      .m_valid(valid), .m_ready(room), .m_data(symbol), .m_last(last), .m_index(index),
      .m_past_mark(decodable), .m_side(unused[0]), .m_keep(unused[1]), .m_complete(unused[2]));

  wire one_row = last_inner[BITS];  // no codeword has a second symbol
  wire ends_codeword = one_row || place > last_inner[BITS-1:0];
  wire ends_block = steps == last_index;

  gfec_ping_pong #(.WIDTH(WIDTH), .LENGTH(DEPTH * N), .INFO_BITS(2 * BITS + 2)) buffers (
      .clk(clk), .rst(rst), .room(room), .write(valid && room), .write_place(index),
      .write_data(symbol), .write_last(last),
      .write_info({decodable, {1'b0, index} - DEPTH[BITS:0], index}),
      .filled(filled), .read_info({read_decodable, last_inner, last_index}),
      .read(out_ready), .read_place(place), .read_last(ends_block), .read_data(fetched_symbol));

  gfec_column_walk #(.DEPTH(DEPTH), .BITS(BITS)) walk (
      .clk(clk), .rst(rst), .step(filled && out_ready), .ends_codeword(ends_codeword),
      .ends_block(ends_block), .place(place), .steps(steps));

  reg fetched;
  reg [2:0] fetched_flags;
  always @(posedge clk) begin
    if (out_ready) {fetched, fetched_flags} <= {filled, ends_block, read_decodable, ends_codeword};
    if (rst) fetched <= 1'b0;
  end

  gfec_skid #(.WIDTH(WIDTH + 3)) out (
      .clk(clk), .rst(rst), .s_valid(fetched), .s_ready(out_ready),
      .s_data({fetched_flags, fetched_symbol}), .m_valid(m_valid), .m_ready(m_ready),
      .m_data({m_ends_block, m_decodable, m_last, m_data}));
endmodule
