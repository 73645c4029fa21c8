// Internal. Counts the bits that a decoder flips in each block. Whole codewords come in, so that
// their parity counts too. Only the message goes out, and its last beat waits for the counts.
//
// The message A B with the parity C D, where CLOCKS = 1:
//
//   clock     0   1   2   3   4   5
//   s_beat    A   B   C   D
//   s_stops   ____####________________
//   s_last    ____________####________
//   m_valid   ________####________####
//   m_beat            A   B   B   B
//   m_last            ____________####
// verilator lint_off TIMESCALEMOD
module gfec_flip_counter #(
    parameter integer BITS = 8,  // in a beat
    parameter integer BEAT_BITS = 9,
    parameter integer STATUS_BITS = 1,
    parameter integer FLIP_BITS = 7
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire                   enable,  // low: nothing moves
    input  wire                   s_valid,
    input  wire [  BEAT_BITS-1:0] s_beat,
    input  wire [       BITS-1:0] s_to_one,
    input  wire [       BITS-1:0] s_to_zero,
    input  wire                   s_stops,
    input  wire                   s_last,
    input  wire [STATUS_BITS-1:0] s_status,
    output reg                    m_valid,
    output reg  [  BEAT_BITS-1:0] m_beat,
    output reg                    m_last,
    output reg  [STATUS_BITS-1:0] m_status,
    output reg  [  FLIP_BITS-1:0] m_to_one,  // so far in the block
    output reg  [  FLIP_BITS-1:0] m_to_zero
);
  localparam integer CLOCKS = BITS > 32 ? 2 : 1;

  wire [BEAT_BITS-1:0] beat;
  wire [STATUS_BITS-1:0] status;
  wire [FLIP_BITS-1:0] to_one, to_zero;
  wire valid, stops, last;

  gfec_pipe #(.CLOCKS(CLOCKS))
      valid_pipe (.clk(clk), .rst(rst), .enable(enable), .d(s_valid), .q(valid));
  gfec_pipe #(.WIDTH(STATUS_BITS + BEAT_BITS + 2), .CLOCKS(CLOCKS)) beat_pipe (
      .clk(clk), .rst(1'b0), .enable(enable),
      .d({s_status, s_beat, s_stops, s_last}), .q({status, beat, stops, last}));
  gfec_popcount #(.LANES(BITS), .BITS(FLIP_BITS), .CLOCKS(CLOCKS))
      count_ones (.clk(clk), .enable(enable), .flags(s_to_one), .ones(to_one));
  gfec_popcount #(.LANES(BITS), .BITS(FLIP_BITS), .CLOCKS(CLOCKS))
      count_zeros (.clk(clk), .enable(enable), .flags(s_to_zero), .ones(to_zero));

  reg in_parity;
  wire step = enable && valid;
  wire is_held = (in_parity || stops) && !last;

  // m_last stays high until the next block comes, and so restarts the counts.
  always @(posedge clk) begin
    if (enable) {m_valid, m_status} <= {valid && !is_held, status};
    if (enable && !in_parity) m_beat <= beat;
    if (step) begin
      {in_parity, m_last} <= {is_held, last};
      m_to_one <= m_last ? to_one : m_to_one + to_one;
      m_to_zero <= m_last ? to_zero : m_to_zero + to_zero;
    end
    if (rst) {m_valid, in_parity, m_last} <= 3'b001;
  end
endmodule
