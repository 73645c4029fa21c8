// A FIFO whose memory is behind SECDED, BCH or Reed-Solomon. It moves a word a clock, and each word
// leaves with its flags. See docs/memories.md.
// verilator lint_off TIMESCALEMOD
module gfec_ecc_fifo #(
    parameter integer WIDTH = 64,
    parameter integer ADDRESS_BITS = 8,
    parameter integer FAMILY = 0,  // 0 is SECDED, 1 BCH, 2 Reed-Solomon
    parameter integer T = FAMILY == 1 ? 2 : 1,
    parameter integer EXTEND = FAMILY == 1 ? 1 : 0,
    parameter integer M =
        FAMILY == 1 ? $clog2(WIDTH + T * $clog2(WIDTH + T * $clog2(WIDTH + 1) + 1) + 1) : 8,
    parameter integer POLY = 0,  // 0 takes the default for M
    parameter integer FCR = 0,
    parameter integer INTERLEAVE = 1,
    parameter integer CHECK_BITS = FAMILY == 0 ? $clog2(WIDTH + $clog2(WIDTH + 1) + 1) + 1 :
        FAMILY == 1 ? M * T + EXTEND : 2 * T * M * INTERLEAVE,
    parameter MASK = 0,
    parameter integer STAGES = 0,
    parameter integer FIRST_CUT = 0
) (
    input  wire                        clk,
    input  wire                        rst,
    input  wire                        s_valid,
    output wire                        s_ready,
    input  wire [           WIDTH-1:0] s_data,
    input  wire [WIDTH+CHECK_BITS-1:0] s_inject,
    output wire                        m_valid,
    input  wire                        m_ready,
    output wire [           WIDTH-1:0] m_data,
    output wire                        m_corrected,
    output wire                        m_uncorrectable,
    output reg  [      ADDRESS_BITS:0] level
);
  // The decoder cannot wait, so a word is read only if there will be room for it behind.
  localparam integer AHEAD = STAGES + 3;

  reg [ADDRESS_BITS-1:0] write_address, read_address;
  wire [AHEAD-1:0] under_way;
  wire [WIDTH-1:0] data;
  wire is_decoded, corrected, uncorrectable;

  assign s_ready = !level[ADDRESS_BITS];
  wire write = s_valid && s_ready;
  wire read = level != 0 && !under_way[AHEAD-1];

  always @(posedge clk) begin
    if (write) write_address <= write_address + 1'b1;
    if (read) read_address <= read_address + 1'b1;
    if (write != read) level <= level + {{ADDRESS_BITS{read}}, 1'b1};
    if (rst) {write_address, read_address, level} <= 0;
  end

  gfec_ecc_storage #(
      .WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS), .FAMILY(FAMILY), .T(T), .EXTEND(EXTEND), .M(M),
      .POLY(POLY), .FCR(FCR), .INTERLEAVE(INTERLEAVE), .CHECK_BITS(CHECK_BITS), .MASK(MASK),
      .STAGES(STAGES), .FIRST_CUT(FIRST_CUT), .REGISTER_OUTPUT(0)
  ) storage (
      .clk(clk), .rst(rst), .write(write), .write_address(write_address), .write_data(s_data),
      .write_inject(s_inject), .read(read), .read_address(read_address), .read_valid(is_decoded),
      .read_data(data), .read_corrected(corrected), .read_uncorrectable(uncorrectable));
  gfec_occupancy #(.DEPTH(AHEAD))
      ahead (.clk(clk), .rst(rst), .up(read), .down(m_valid && m_ready), .above(under_way));
  gfec_fifo #(.WIDTH(WIDTH + 2), .DEPTH(AHEAD)) decoded (
      .clk(clk), .rst(rst), .push(is_decoded), .push_data({data, corrected, uncorrectable}),
      .pop(m_ready), .filled(m_valid), .head({m_data, m_corrected, m_uncorrectable}));

  wire unused = |under_way;
endmodule
