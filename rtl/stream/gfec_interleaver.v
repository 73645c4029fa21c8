// Internal. Puts decoded codewords back into their block, and sends all but its last TRIM symbols.
// The block has failed if any codeword has, and its count is the sum of theirs.
module gfec_interleaver #(
    parameter integer WIDTH = 8,
    parameter integer N = 255,
    parameter integer DEPTH = 2,
    parameter integer TRIM = 0,
    parameter integer COUNT_BITS = 5
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             s_valid,
    output wire             s_ready,
    input  wire [WIDTH-1:0] s_data,
    input  wire             s_last,
    input  wire             s_ends_block,  // with s_last
    input  wire             s_failed,      // zero but with s_last, as is s_corrected
    input  wire [     15:0] s_corrected,
    output wire             m_valid,
    input  wire             m_ready,
    output wire [WIDTH-1:0] m_data,
    output wire             m_last,
    output wire             m_failed,
    output wire [     15:0] m_corrected
);
  localparam integer BITS = $clog2(DEPTH * N);
  localparam integer STATUS_BITS = 1 + COUNT_BITS;

  wire write = s_valid && s_ready;
  wire ends_block = s_last && s_ends_block;
  wire [BITS-1:0] place, steps, last_sent;

  gfec_column_walk #(.DEPTH(DEPTH), .BITS(BITS)) walk (
      .clk(clk), .rst(rst), .step(write), .ends_codeword(s_last), .ends_block(ends_block),
      .place(place), .steps(steps));

  reg failed;
  reg [COUNT_BITS-1:0] corrected;
  wire [STATUS_BITS-1:0] status_so_far =
      {failed || s_failed, corrected + s_corrected[COUNT_BITS-1:0]};
  wire afresh = rst || ends_block;
  always @(posedge clk) if (write || rst) {failed, corrected} <= afresh ? 0 : status_so_far;

  // A block with no more than TRIM symbols goes out whole.
  wire [BITS:0] trimmed = {1'b0, steps} - TRIM[BITS:0];
  wire goes_whole = trimmed[BITS];

  reg [BITS-1:0] read_place;
  wire read_last = read_place == last_sent;
  wire filled, out_ready;
  wire [STATUS_BITS-1:0] status;
  wire [WIDTH-1:0] fetched_symbol;

  gfec_ping_pong #(.WIDTH(WIDTH), .LENGTH(DEPTH * N), .INFO_BITS(STATUS_BITS + BITS)) buffers (
      .clk(clk), .rst(rst), .room(s_ready), .write(write), .write_place(place),
      .write_data(s_data), .write_last(ends_block),
      .write_info({status_so_far, goes_whole ? steps : trimmed[BITS-1:0]}),
      .filled(filled), .read_info({status, last_sent}),
      .read(out_ready), .read_place(read_place), .read_last(read_last), .read_data(fetched_symbol));

  reg fetched;
  reg [STATUS_BITS:0] fetched_end;
  always @(posedge clk) begin
    if (out_ready) begin
      fetched <= filled;
      fetched_end <= read_last ? {status, 1'b1} : 0;
      if (filled) read_place <= read_last ? 0 : read_place + 1'b1;
    end
    if (rst) {fetched, read_place} <= 0;
  end

  gfec_skid #(.WIDTH(STATUS_BITS + 1 + WIDTH)) out (
      .clk(clk), .rst(rst), .s_valid(fetched), .s_ready(out_ready),
      .s_data({fetched_end, fetched_symbol}), .m_valid(m_valid), .m_ready(m_ready),
      .m_data({m_failed, m_corrected[COUNT_BITS-1:0], m_last, m_data}));
  assign m_corrected[15:COUNT_BITS] = 0;

  wire unused = |s_corrected;
endmodule
