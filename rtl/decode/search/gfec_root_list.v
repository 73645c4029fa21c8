// Internal. Keeps the beats in which a search has found roots, and gives the roots out one by one.
// A block has at most MAX_DEGREE. From three clocks after its last beat, `opens` selects it; each
// `slot` after that gives its next root, if there is one, a clock later.
//
// A block of two beats. With LANES = 4, and lanes in hex:
//
//   clock    0   1   2   3   4   5   6   7
//   s_valid  ########________________________
//   s_roots  5   8
//   s_side   A   B
//   opens    ____________####________________
//   slot     ________________################
//   m_valid  ____________________############
//   m_lane                       1   4   8
//   m_side                       A   A   B
// verilator lint_off TIMESCALEMOD
module gfec_root_list #(
    parameter integer LANES = 8,
    parameter integer MAX_DEGREE = 8,
    parameter integer SIDE_BITS = 1
) (
    input  wire                            clk,
    input  wire                            rst,
    input  wire                            s_valid,
    input  wire                            s_last,
    input  wire [               LANES-1:0] s_roots,
    input  wire                            s_found,  // s_roots is not zero
    input  wire [$clog2(MAX_DEGREE+1)-1:0] s_count,  // of s_roots
    input  wire [           SIDE_BITS-1:0] s_side,   // goes along with each root
    input  wire                            opens,
    input  wire                            slot,
    output reg                             m_valid,
    output reg  [               LANES-1:0] m_lane,   // one-hot
    output reg  [           SIDE_BITS-1:0] m_side
);
  localparam integer COUNT_BITS = $clog2(MAX_DEGREE + 1);
  localparam integer ENTRY = 1 + COUNT_BITS + LANES + SIDE_BITS;
  // The next block's roots may all come before this one's go.
  localparam integer ADDRESS_BITS = $clog2(2 * MAX_DEGREE + 1);

  // The entries, first in, first out, through two registers: the head, and the beat being picked.
  reg [ADDRESS_BITS-1:0] write_address, read_address;
  reg written_block, open_block;  // a bit that tells a block from the next
  reg has_head, has_beat, is_last_root, block;
  reg [COUNT_BITS-1:0] count;
  reg [LANES-1:0] left;
  reg [SIDE_BITS-1:0] side;
  wire [ENTRY-1:0] head;

  wire write = s_valid && s_found;
  wire picks = slot && has_beat && block == open_block;
  wire takes_head = !has_beat || picks && is_last_root;
  wire head_is_free = !has_head || takes_head;
  wire is_stored = write_address != read_address;

  gfec_ram #(.WIDTH(ENTRY), .DEPTH(1 << ADDRESS_BITS)) entries (
      .clk(clk), .write(write), .write_address(write_address),
      .write_data({written_block, s_count, s_roots, s_side}),
      .read(head_is_free), .read_address(read_address), .read_data(head));

  // Taking 1 away clears the lowest one, and a carry chain is the fastest way along the lanes.
  wire [LANES-1:0] borrowed = left - 1'b1;

  always @(posedge clk) begin
    if (write) write_address <= write_address + 1'b1;
    if (head_is_free && is_stored) read_address <= read_address + 1'b1;
    if (head_is_free) has_head <= is_stored;
    if (takes_head) begin
      {has_beat, block, count, left, side} <= {has_head, head};
      is_last_root <= head[ENTRY-2-:COUNT_BITS] == 1;
    end else if (picks) begin
      {count, left} <= {count - 1'b1, left & borrowed};
      is_last_root <= count - 1'b1 == 1;
    end
    written_block <= written_block ^ s_last;
    open_block <= open_block ^ opens;
    {m_valid, m_lane, m_side} <= {picks, left & ~borrowed, side};
    if (rst) {write_address, read_address, has_head, has_beat, written_block} <= 0;
    if (rst) open_block <= 1'b1;
  end
endmodule
