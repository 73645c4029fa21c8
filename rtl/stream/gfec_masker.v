// Internal. XORs MASK onto the end of each block that has more than SHORTEST symbols; plain wires
// if MASK is 0. A shortened block's end is known only when it comes, so the beats that the mask
// could reach wait in a line until then, and all get their part of it as the last one enters.
// verilator lint_off TIMESCALEMOD
module gfec_masker #(
    parameter integer M = 8,
    parameter integer LANES = 1,
    parameter integer LENGTH = 255,
    parameter integer SHORTEST = 0,
    parameter integer SIDE_BITS = 1,
    parameter integer BACK_PRESSURE = 1,
    parameter MASK = 0  // of any width; its lowest M bits are for the last symbol
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire                 s_valid,
    output wire                 s_ready,
    input  wire [  LANES*M-1:0] s_data,
    input  wire [    LANES-1:0] s_keep,
    input  wire                 s_last,
    input  wire [SIDE_BITS-1:0] s_side,
    output wire                 m_valid,
    input  wire                 m_ready,
    output wire [  LANES*M-1:0] m_data,
    output wire [    LANES-1:0] m_keep,
    output wire                 m_last,
    output wire [SIDE_BITS-1:0] m_side
);
  `include "prim/gfec_sizes.vh"

  function integer symbols_in_mask(input integer most);
    integer step;
    begin
      symbols_in_mask = 1;
      for (step = most / 2; step > 0; step = step / 2)
        if (|(MASK >> (symbols_in_mask + step - 1) * M)) symbols_in_mask = symbols_in_mask + step;
    end
  endfunction

  localparam integer SYMBOLS = symbols_in_mask(4096);
  localparam integer WAITING = div_up(SYMBOLS - 1, LANES);
  localparam integer BEAT = LANES * M;
  localparam integer LINE = (WAITING + 1) * BEAT;
  localparam integer MARKS = SIDE_BITS + 1 + LANES;

  // As the line holds a block whose last beat is full: the oldest symbol in the lowest bits.
  function [LINE-1:0] as_sent(input integer beats);
    integer beat, lane;
    reg [LINE-1:0] rest;
    begin
      // verilator lint_save
      // verilator lint_off WIDTH
      rest = MASK;
      // verilator lint_restore
      for (beat = beats - 1; beat >= 0; beat = beat - 1)
        for (lane = LANES - 1; lane >= 0; lane = lane - 1) begin
          as_sent[beat*BEAT+lane*M+:M] = rest[M-1:0];
          rest = rest >> M;
        end
    end
  endfunction

  genvar b;
  generate
    if (|(MASK >> min_of(LENGTH * M, 4096))) begin : g_too_long
      gfec_error_MASK_must_fit_a_block_and_4096_bits stop ();
    end else if (|MASK) begin : g_mask
      localparam [LINE-1:0] PATTERN = as_sent(WAITING + 1);
      localparam integer INDEX_BITS = beat_index_bits(LENGTH, LANES);

      // The framer holds the line's newest beat. An open beat's block has not yet ended.
      wire [LINE-1:0] line, masked;
      wire [(WAITING+1)*MARKS-1:0] marks;
      wire [WAITING:0] valid, open;
      wire [SIDE_BITS-1:0] side;
      wire [LANES-1:0] keep, held_keep;
      wire framed, last, is_long, moving;
      wire [INDEX_BITS+1:0] unused;

      gfec_framer #(
          .M(M), .LANES(LANES), .LENGTH(LENGTH), .MARK(SHORTEST), .INDEX_BITS(INDEX_BITS),
          .SIDE_BITS(SIDE_BITS)
      ) framer (
          .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data),
          .s_side(s_side), .s_keep(s_keep), .s_last(s_last), .s_last_place(1'b0), .s_mark(1'b0),
          .s_rate(1'b0), .m_valid(framed), .m_ready(moving), .m_data(line[WAITING*BEAT+:BEAT]),
          .m_side(side), .m_keep(keep), .m_last(last), .m_past_mark(is_long),
          .m_index(unused[2+:INDEX_BITS]), .m_rate(unused[1]), .m_complete(unused[0]));
      assign {valid[WAITING], open[WAITING]} = {2{framed}};
      assign marks[WAITING*MARKS+:MARKS] = {side, last, keep};

      wire [LANES-1:0] ends_in = keep & ~(keep >> 1) & {LANES{last && is_long}};
      wire [WAITING:0] leaving = framed ? valid : valid & ~open;
      reg [LINE-1:0] added;

      integer l;
      always @* begin
        added = 0;
        for (l = 0; l < LANES; l = l + 1)
          if (ends_in[l]) added = added | PATTERN >> (LANES - 1 - l) * M;
      end

      for (b = 0; b <= WAITING; b = b + 1) begin : g_beat
        assign masked[b*BEAT+:BEAT] = line[b*BEAT+:BEAT] ^ added[b*BEAT+:BEAT] & {BEAT{open[b]}};
        if (b < WAITING) begin : g_waiting
          wire loads = moving && (framed || !open[b]);
          gfec_pipe #(.WIDTH(2)) flags (
              .clk(clk), .rst(rst), .enable(loads),
              .d({leaving[b+1], framed && !last && open[b+1]}), .q({valid[b], open[b]}));
          gfec_pipe #(.WIDTH(MARKS + BEAT)) payload (
              .clk(clk), .rst(1'b0), .enable(loads),
              .d({marks[(b+1)*MARKS+:MARKS], masked[(b+1)*BEAT+:BEAT]}),
              .q({marks[b*MARKS+:MARKS], line[b*BEAT+:BEAT]}));
        end
      end

      gfec_skid #(.WIDTH(MARKS + BEAT), .BACK_PRESSURE(BACK_PRESSURE)) out (
          .clk(clk), .rst(rst), .s_valid(leaving[0]), .s_ready(moving),
          .s_data({marks[MARKS-1:0], masked[BEAT-1:0]}),
          .m_valid(m_valid), .m_ready(m_ready), .m_data({m_side, m_last, held_keep, m_data}));
      assign m_keep = LANES == 1 ? {LANES{m_valid}} : held_keep;
    end else begin : g_none
      assign {m_valid, s_ready, m_data, m_keep, m_last, m_side} =
          {s_valid, m_ready, s_data, s_keep, s_last, s_side};
      wire unused = |{clk, rst};
    end
  endgenerate
endmodule
