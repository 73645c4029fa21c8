// Internal. A decoder's output: it turns corrected codewords into the link's blocks.
//
//   s_* -> interleave -> with KEEP_PARITY, put the mask back -> m_*
//
// Each step is plain wires unless the parameters ask for it.
// verilator lint_off TIMESCALEMOD
module gfec_decoder_output #(
    parameter integer SYMBOL_BITS = 8,
    parameter integer N = 255,
    parameter integer K = 239,
    parameter integer LANES = 1,
    parameter integer INTERLEAVE = 1,
    parameter integer KEEP_PARITY = 0,
    parameter integer BACK_PRESSURE = 1,
    parameter integer EARLY_STATUS = 0,
    parameter MASK = 0,
    parameter integer FLEX = 0,
    parameter integer MAX_DEGREE = 8,
    parameter integer COUNT_BITS = 4,
    parameter integer FLIP_BITS = 1,
    parameter integer SIDE_BITS = 9
) (
    input  wire                            clk,
    input  wire                            rst,
    input  wire                            s_valid,
    output wire                            s_ready,
    input  wire [   LANES*SYMBOL_BITS-1:0] s_data,
    input  wire [               LANES-1:0] s_keep,
    input  wire                            s_last,
    input  wire [           SIDE_BITS-1:0] s_side,    // {beats of parity, this ends a block}
    input  wire [2*FLIP_BITS+COUNT_BITS:0] s_status,  // {to one, to zero, corrected, failed}
    output wire                            m_valid,
    input  wire                            m_ready,
    output wire [   LANES*SYMBOL_BITS-1:0] m_data,
    output wire [               LANES-1:0] m_keep,
    output wire                            m_last,
    output wire                            m_failed,
    output wire [                    15:0] m_corrected,
    output wire [                    15:0] m_to_one,
    output wire [                    15:0] m_to_zero
);
  `include "prim/gfec_sizes.vh"

  localparam integer DEPTH = INTERLEAVE / min_of(INTERLEAVE, LANES);

  wire [FLIP_BITS-1:0] s_to_one, s_to_zero, to_one, to_zero;
  wire [15:0] s_corrected, corrected;
  wire [LANES*SYMBOL_BITS-1:0] data;
  wire [LANES-1:0] keep;
  wire s_failed, valid, ready, last, failed;

  assign {s_to_one, s_to_zero, s_corrected[COUNT_BITS-1:0], s_failed} = s_status;
  assign s_corrected[15:COUNT_BITS] = 0;

  generate
    if (DEPTH > 1) begin : g_interleaved
      localparam integer FIXED_TRIM = KEEP_PARITY != 0 ? 0 : DEPTH * (N - K);

      gfec_interleaver #(
          .WIDTH(SYMBOL_BITS), .LANES(LANES), .N(N), .DEPTH(DEPTH), .FLIP_BITS(FLIP_BITS),
          .COUNT_BITS(bits_for(INTERLEAVE * MAX_DEGREE)), .BACK_PRESSURE(BACK_PRESSURE),
          .EARLY_STATUS(EARLY_STATUS)
      ) interleaver (
          .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data),
          .s_keep(s_keep), .s_last(s_last), .s_ends_block(s_side[0]),
          .s_trim(FLEX != 0 ? s_side[SIDE_BITS-1:1] : FIXED_TRIM[SIDE_BITS-2:0]),
          .s_failed(s_failed), .s_corrected(s_corrected), .s_to_one(s_to_one),
          .s_to_zero(s_to_zero), .m_valid(valid), .m_ready(ready), .m_data(data), .m_keep(keep),
          .m_last(last), .m_failed(failed), .m_corrected(corrected), .m_to_one(to_one),
          .m_to_zero(to_zero));
    end else begin : g_plain
      assign {valid, s_ready, data, keep, last} = {s_valid, ready, s_data, s_keep, s_last};
      assign {failed, corrected, to_one, to_zero} = {s_failed, s_corrected, s_to_one, s_to_zero};
      wire unused = |{s_side, FLEX, MAX_DEGREE, EARLY_STATUS};
    end
  endgenerate

  gfec_masker #(
      .M(SYMBOL_BITS), .LANES(LANES), .LENGTH(INTERLEAVE * N), .SHORTEST(INTERLEAVE * (N - K)),
      .SIDE_BITS(17), .BACK_PRESSURE(BACK_PRESSURE), .MASK(KEEP_PARITY != 0 ? MASK : 0)
  ) mask (
      .clk(clk), .rst(rst), .s_valid(valid), .s_ready(ready), .s_data(data), .s_keep(keep),
      .s_last(last), .s_side({failed, corrected}), .m_valid(m_valid), .m_ready(m_ready),
      .m_data(m_data), .m_keep(m_keep), .m_last(m_last), .m_side({m_failed, m_corrected}));

  // Only a flex decoder counts bits, and it has no mask. Only the very largest code could change
  // 2^16 of them.
  wire [FLIP_BITS+15:0] ones = {16'd0, to_one};
  wire [FLIP_BITS+15:0] zeros = {16'd0, to_zero};
  assign m_to_one = ones[15:0] | {16{ones >> 16 != 0}};
  assign m_to_zero = zeros[15:0] | {16{zeros >> 16 != 0}};
endmodule
