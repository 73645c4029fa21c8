// Internal. Puts decoded codewords back into their block, and sends all but s_trim symbols.
// The block has failed if any codeword has, and its counts are the sums of theirs.
// With lanes, a whole beat takes a symbol's place, and s_trim counts beats.
// verilator lint_off TIMESCALEMOD
module gfec_interleaver #(
    parameter integer WIDTH = 8,
    parameter integer LANES = 1,
    parameter integer N = 255,
    parameter integer DEPTH = 2,
    parameter integer COUNT_BITS = 5,
    parameter integer FLIP_BITS = 1,
    parameter integer BACK_PRESSURE = 1,
    parameter integer EARLY_STATUS = 0  // 1: m_failed and m_corrected hold on every beat
) (
    input  wire                       clk,
    input  wire                       rst,
    input  wire                       s_valid,
    output wire                       s_ready,
    input  wire [    LANES*WIDTH-1:0] s_data,
    input  wire [          LANES-1:0] s_keep,        // only the block's last beat has empty lanes
    input  wire                       s_last,
    input  wire                       s_ends_block,  // with s_last
    input  wire [$clog2(DEPTH*N)-1:0] s_trim,
    input  wire                       s_failed,      // zero but with s_last, as are the counts
    input  wire [               15:0] s_corrected,
    input  wire [      FLIP_BITS-1:0] s_to_one,
    input  wire [      FLIP_BITS-1:0] s_to_zero,
    output wire                       m_valid,
    input  wire                       m_ready,
    output wire [    LANES*WIDTH-1:0] m_data,
    output wire [          LANES-1:0] m_keep,
    output wire                       m_last,
    output wire                       m_failed,
    output wire [               15:0] m_corrected,
    output wire [      FLIP_BITS-1:0] m_to_one,
    output wire [      FLIP_BITS-1:0] m_to_zero
);
  localparam integer BITS = $clog2(DEPTH * N);
  localparam integer STATUS_BITS = LANES + 1 + COUNT_BITS + 2 * FLIP_BITS;
  localparam [STATUS_BITS-1:0] EARLY =
      {{LANES{1'b0}}, {1 + COUNT_BITS{EARLY_STATUS != 0}}, {2 * FLIP_BITS{1'b0}}};

  wire write = s_valid && s_ready;
  wire ends_block = s_last && s_ends_block;
  wire [BITS-1:0] place, steps, last_sent;

  gfec_column_walk #(.DEPTH(DEPTH), .BITS(BITS)) walk (
      .clk(clk), .rst(rst), .step(write), .ends_codeword(s_last), .ends_block(ends_block),
      .place(place), .steps(steps));

  reg failed;
  reg [LANES-1:0] empty_lanes;
  reg [COUNT_BITS-1:0] corrected;
  reg [FLIP_BITS-1:0] to_one, to_zero;
  wire [FLIP_BITS-1:0] counts = {FLIP_BITS{FLIP_BITS > 1}};  // a fixed decoder has none
  wire [STATUS_BITS-1:0] status_so_far =
      {empty_lanes | ~s_keep, failed || s_failed, corrected + s_corrected[COUNT_BITS-1:0],
       to_one + s_to_one & counts, to_zero + s_to_zero & counts};
  wire afresh = rst || ends_block;
  always @(posedge clk)
    if (write || rst)
      {empty_lanes, failed, corrected, to_one, to_zero} <= afresh ? 0 : status_so_far;

  // A block with no more than s_trim symbols goes out whole.
  wire [BITS:0] trimmed = {1'b0, steps} - {1'b0, s_trim};
  wire goes_whole = trimmed[BITS];

  reg [BITS-1:0] read_place;
  wire read_last = read_place == last_sent;
  wire filled, out_ready;
  wire [STATUS_BITS-1:0] status;
  wire [LANES*WIDTH-1:0] fetched_beat;

  gfec_ping_pong #(
      .WIDTH(LANES * WIDTH), .LENGTH(DEPTH * N), .INFO_BITS(STATUS_BITS + BITS)
  ) buffers (
      .clk(clk), .rst(rst), .room(s_ready), .write(write), .write_place(place),
      .write_data(s_data), .write_last(ends_block),
      .write_info({status_so_far, goes_whole ? steps : trimmed[BITS-1:0]}),
      .filled(filled), .read_info({status, last_sent}),
      .read(out_ready), .read_place(read_place), .read_last(read_last), .read_data(fetched_beat));

  reg fetched;
  reg [STATUS_BITS:0] fetched_end;
  always @(posedge clk) begin
    if (out_ready) begin
      fetched <= filled;
      fetched_end <= read_last ? {status, 1'b1} : {status & EARLY, 1'b0};
      if (filled) read_place <= read_last ? 0 : read_place + 1'b1;
    end
    if (rst) {fetched, read_place} <= 0;
  end

  // A trimmed block's last beat has parity in the lanes that were empty in its untrimmed one.
  wire [LANES-1:0] fetched_keep = LANES == 1 ? {LANES{1'b1}} : ~fetched_end[STATUS_BITS-:LANES];
  wire [LANES*WIDTH-1:0] kept_beat;
  wire [LANES-1:0] out_keep;
  gfec_lane_mask #(.M(WIDTH), .LANES(LANES))
      drop_empty (.keep(fetched_keep), .x(fetched_beat), .y(kept_beat));

  gfec_skid #(.WIDTH(STATUS_BITS + 1 + LANES * WIDTH), .BACK_PRESSURE(BACK_PRESSURE)) out (
      .clk(clk), .rst(rst), .s_valid(fetched), .s_ready(out_ready),
      .s_data({fetched_keep, fetched_end[STATUS_BITS-LANES:0], kept_beat}),
      .m_valid(m_valid), .m_ready(m_ready),
      .m_data({out_keep, m_failed, m_corrected[COUNT_BITS-1:0], m_to_one, m_to_zero, m_last,
               m_data}));
  assign m_keep = LANES == 1 ? {LANES{m_valid}} : out_keep;
  assign m_corrected[15:COUNT_BITS] = 0;

  wire unused = |s_corrected;
endmodule
