// Internal. An encoder's sequencer: each message goes out, then SENT symbols of parity.
//
// The message A B gets the parity E F, while the next message waits. With SENT = 2:
//
//   clock        0   1   2   3   4   5
//   s_valid      ####################____
//   s_data       A   B   C   C   C
//   s_last       ____####________________
//   s_ready      ########________########
//   flushing     ________########________
//   step         ####################____
//   feed         ########________########
//   link_parity          E   F
//   m_data           A   B   E   F   C
//   m_last       ________________####____
// verilator lint_off TIMESCALEMOD
module gfec_encoder_sequencer #(
    parameter integer M = 8,
    parameter integer LANES = 1,
    parameter integer SENT = 16,
    parameter integer ENGINE_CLOCKS = 0,  // link_parity comes so many moving clocks late
    parameter integer BACK_PRESSURE = 1,
    parameter integer RATE_VARIES = 0,  // 1: s_parity stands for SENT, which is then the most
    parameter integer LAST_LANES = 0,  // if not 0, every message's last beat has so many symbols
    parameter integer WHOLE = 0  // 1: link_parity has the message too
) (
    input  wire                                    clk,
    input  wire                                    rst,
    input  wire                                    s_valid,
    output wire                                    s_ready,
    input  wire [                     LANES*M-1:0] s_data,
    input  wire [                       LANES-1:0] s_keep,
    input  wire                                    s_last,
    input  wire [  span_bits(SENT + 1, LANES)-1:0] s_parity,
    output wire                                    moving,
    output wire                                    step,         // a beat goes out
    output wire                                    out_last,     // it is a block's last
    output wire [                       LANES-1:0] feed,  // its lanes of message symbols
    input  wire [                     LANES*M-1:0] link_parity,  // its other lanes
    output wire                                    m_valid,
    input  wire                                    m_ready,
    output wire [                     LANES*M-1:0] m_data,
    output wire [                       LANES-1:0] m_keep,
    output wire                                    m_last
);
  `include "prim/gfec_sizes.vh"

  localparam integer WHOLE_BEATS = SENT / LANES;
  localparam integer ODD_LANES = SENT % LANES;
  localparam integer BEAT_BITS = bits_for(WHOLE_BEATS);
  localparam integer LANE_BITS = bits_for(LANES - 1);
  localparam integer COUNT_BITS = bits_for(div_up(SENT, LANES) - 1);
  localparam integer MESSAGE_CLOCKS = WHOLE != 0 ? 0 : ENGINE_CLOCKS;
  localparam MAY_FLUSH = LAST_LANES == 0 || LAST_LANES + SENT > LANES;
  localparam [LANES-1:0] ALL_LANES = {LANES{1'b1}};

  reg flushing;  // only parity is left
  reg flush_last;
  reg [COUNT_BITS-1:0] beats_left;  // after this one
  reg [LANES-1:0] flush_keep;

  wire [BEAT_BITS-1:0] whole_beats;
  wire [LANE_BITS-1:0] odd_lanes;
  assign {whole_beats, odd_lanes} =
      RATE_VARIES != 0 ? s_parity : {WHOLE_BEATS[BEAT_BITS-1:0], ODD_LANES[LANE_BITS-1:0]};

  // The message's last beat, lengthened by the odd lanes, may spill into one more beat.
  wire [LANES-1:0] message_keep = LAST_LANES != 0 ? ALL_LANES >> LANES - LAST_LANES : s_keep;
  wire [2*LANES-1:0] lengthened = ~(~{{LANES{1'b0}}, message_keep} << odd_lanes);
  wire spills = lengthened[LANES];
  wire [LANES-1:0] end_keep = spills ? lengthened[LANES+:LANES] : lengthened[LANES-1:0];
  wire parity_fits = whole_beats == 0 && !spills;

  wire out_ready;
  wire out_valid = s_valid || flushing;
  wire out_full = LANES == 1 || !out_last;
  wire [LANES-1:0] last_keep = flushing ? flush_keep : end_keep;
  wire [LANES-1:0] out_keep = out_full ? ALL_LANES : last_keep;

  assign out_last = flushing ? flush_last : s_last && parity_fits;
  assign moving = out_ready;
  assign s_ready = out_ready && !flushing;
  assign step = out_ready && out_valid;
  assign feed = s_keep & {LANES{!flushing}};

  wire flush_begins = step && s_last && !parity_fits;
  wire flush_ends = out_ready && flush_last;
  wire next_flushing = flushing ? !flush_ends : flush_begins;
  wire one_flush_beat = spills ? whole_beats == 0 : whole_beats == 1;
  wire [COUNT_BITS-1:0] all_beats = whole_beats[COUNT_BITS-1:0];

  always @(posedge clk) begin
    if (!flushing) begin
      beats_left <= spills ? all_beats : all_beats - 1'b1;
      flush_last <= one_flush_beat;
      flush_keep <= end_keep;
    end else if (out_ready) begin
      beats_left <= beats_left - 1'b1;
      flush_last <= beats_left == 1;
    end
    flushing <= !rst && next_flushing && MAY_FLUSH;
  end

  wire [LANES*M-1:0] late_message, message_part, parity_part;
  wire [LANES-1:0] late_keep, late_feed, held_keep;
  wire late_valid, late_last;

  gfec_pipe #(.CLOCKS(ENGINE_CLOCKS)) valid_pipe (
      .clk(clk), .rst(rst), .enable(out_ready), .d(out_valid), .q(late_valid));
  gfec_pipe #(.WIDTH(LANES + 1), .CLOCKS(ENGINE_CLOCKS)) end_pipe (
      .clk(clk), .rst(1'b0), .enable(out_ready),
      .d({out_last, out_keep}), .q({late_last, late_keep}));
  gfec_pipe #(.WIDTH(LANES), .CLOCKS(MESSAGE_CLOCKS)) feed_pipe (
      .clk(clk), .rst(1'b0), .enable(out_ready), .d(WHOLE != 0 ? {LANES{1'b0}} : feed),
      .q(late_feed));

  // A long wait is spent in a memory, whose slow output then passes two registers.
  localparam integer MEMORY_CLOCKS = MESSAGE_CLOCKS > 16 ? MESSAGE_CLOCKS - 2 : 0;

  wire [LANES*M-1:0] stored_message;
  generate
    if (MEMORY_CLOCKS != 0) begin : g_memory
      gfec_memory_delay #(.WIDTH(LANES * M), .CLOCKS(MEMORY_CLOCKS), .BLOCK_RAM(1))
          line (.clk(clk), .rst(rst), .enable(out_ready), .d(s_data), .q(stored_message));
    end else begin : g_registers
      assign stored_message = s_data;
    end
  endgenerate

  gfec_pipe #(.WIDTH(LANES * M), .CLOCKS(MESSAGE_CLOCKS - MEMORY_CLOCKS)) message_pipe (
      .clk(clk), .rst(1'b0), .enable(out_ready), .d(stored_message), .q(late_message));
  gfec_lane_mask #(.M(M), .LANES(LANES)) pick_message (
      .keep(late_feed), .x(late_message), .y(message_part));
  gfec_lane_mask #(.M(M), .LANES(LANES)) pick_parity (
      .keep(late_keep & ~late_feed), .x(link_parity), .y(parity_part));

  gfec_skid #(.WIDTH(LANES * M + LANES + 1), .BACK_PRESSURE(BACK_PRESSURE)) out (
      .clk(clk), .rst(rst),
      .s_valid(late_valid), .s_ready(out_ready),
      .s_data({late_last, late_keep, message_part | parity_part}),
      .m_valid(m_valid), .m_ready(m_ready), .m_data({m_last, held_keep, m_data}));
  assign m_keep = LANES == 1 ? {LANES{m_valid}} : held_keep;
endmodule
