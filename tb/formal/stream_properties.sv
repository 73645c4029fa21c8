// Whatever the inputs do, from any start-up state and with reset at any time, a core's output
// keeps the AXI4-Stream rules. buffer_properties.sv is bound into the same proof.
`include "properties.vh"

module stream_properties #(
    parameter integer LANES = 1, INTERLEAVE = 1, CUT_THROUGH = 0, ERASURES = 0, KEEP_PARITY = 0,
    parameter integer M = 4, POLY = 'h13, N = 15, K = 7, T = 1, BACK_PRESSURE = 1,
    parameter integer PUNCTURE = 0, EXTEND = 0, MASK = 0, SOLVER = 0, BUFFER = 0, ENGINE = 0,
    parameter integer FORNEY = 0, FIXED_LENGTH = 0, EARLY_STATUS = 0,
    parameter CORE = "rs_decoder"
) (
    input clk, reset, s_valid, s_last, m_ready,
    input [M*LANES-1:0] s_data,
    input [LANES-1:0] s_keep, s_erased,
    input [8:0] s_parity, s_punctured
);
  reg started = 0;
  wire rst = reset || !started;
  wire s_ready, m_valid, m_last, m_failed;
  wire [M*LANES-1:0] m_data;
  wire [LANES-1:0] m_keep;
  wire [15:0] m_corrected;
  wire [31:0] m_bits;

`define STREAMS(BITS) .clk(clk), .rst(rst), .s_axis_tdata(s_data[BITS*LANES-1:0]), \
    .s_axis_tkeep(s_keep), .s_axis_tvalid(s_valid), .s_axis_tready(s_ready), \
    .s_axis_tlast(s_last), .m_axis_tdata(m_data[BITS*LANES-1:0]), .m_axis_tkeep(m_keep), \
    .m_axis_tvalid(m_valid), .m_axis_tready(m_ready), .m_axis_tlast(m_last)
`define STATUS .m_axis_tuser(m_failed), .m_corrected(m_corrected)
`define RATE .s_parity(s_parity), .s_punctured(s_punctured)
`define BITS .m_bits_to_one(m_bits[31:16]), .m_bits_to_zero(m_bits[15:0])
`define CODE .M(M), .POLY(POLY), .N(N), .K(K), .BACK_PRESSURE(BACK_PRESSURE)

  if (CORE == "rs_encoder")
    gfec_rs_encoder #(`CODE, .LANES(LANES), .INTERLEAVE(INTERLEAVE), .PUNCTURE(PUNCTURE),
                      .MASK(MASK), .ENGINE(ENGINE), .FIXED_LENGTH(FIXED_LENGTH))
        dut (`STREAMS(M));
  if (CORE == "bch_encoder")
    gfec_bch_encoder #(`CODE, .T(T), .LANES(LANES), .EXTEND(EXTEND), .MASK(MASK))
        dut (`STREAMS(1));
  if (CORE == "hamming_encoder")
    gfec_hamming_encoder #(`CODE) dut (`STREAMS(1));
  if (CORE == "rs_decoder")
    gfec_rs_decoder #(`CODE, .LANES(LANES), .INTERLEAVE(INTERLEAVE), .CUT_THROUGH(CUT_THROUGH),
                      .ERASURES(ERASURES), .KEEP_PARITY(KEEP_PARITY), .SOLVER(SOLVER),
                      .BUFFER(BUFFER), .FORNEY(FORNEY), .FIXED_LENGTH(FIXED_LENGTH),
                      .EARLY_STATUS(EARLY_STATUS))
        dut (`STREAMS(M), `STATUS, .s_axis_tuser(s_erased));
  if (CORE == "bch_decoder")
    gfec_bch_decoder #(`CODE, .T(T), .LANES(LANES)) dut (`STREAMS(1), `STATUS);
  if (CORE == "hamming_decoder")
    gfec_hamming_decoder #(`CODE, .KEEP_PARITY(KEEP_PARITY), .EXTEND(EXTEND), .MASK(MASK))
        dut (`STREAMS(1), `STATUS);
  if (CORE == "rs_flex_encoder")
    gfec_rs_flex_encoder #(`CODE, .LANES(LANES), .INTERLEAVE(INTERLEAVE)) dut (`STREAMS(M), `RATE);
  if (CORE == "bch_flex_encoder")
    gfec_bch_flex_encoder #(`CODE, .T(T), .LANES(LANES)) dut (`STREAMS(1), .s_t(s_parity[6:0]));
  if (CORE == "rs_flex_decoder")
    gfec_rs_flex_decoder #(`CODE, .LANES(LANES), .CUT_THROUGH(CUT_THROUGH), .ERASURES(ERASURES))
        dut (`STREAMS(M), `STATUS, `RATE, `BITS, .s_axis_tuser(s_erased));
  if (CORE == "bch_flex_decoder")
    gfec_bch_flex_decoder #(`CODE, .T(T), .LANES(LANES), .CUT_THROUGH(CUT_THROUGH))
        dut (`STREAMS(1), `STATUS, `BITS, .s_t(s_parity[6:0]));

  wire [(M+1)*LANES+49:0] beat = {m_bits, m_corrected, m_failed, m_last, m_keep, m_data};
  reg [(M+1)*LANES+49:0] last_beat;
  reg was_reset, was_stalled, is_in_block;
  reg [16:0] status;
  always @(posedge clk) begin
    started <= 1;
    was_reset <= rst;
    was_stalled <= !rst && m_valid && !m_ready && BACK_PRESSURE;
    last_beat <= beat;
    is_in_block <= !rst && (m_valid ? !m_last : is_in_block);
    if (m_valid) status <= {m_corrected, m_failed};
  end

  always @* begin
    assume (s_keep[0] && (s_keep & s_keep + 1'b1) == 0);
    if (started) begin
      if (was_reset) `PROVE(!m_valid && s_ready)
      if (was_stalled) `PROVE(m_valid && beat == last_beat)
      if (m_valid) `PROVE(m_keep[0] && (m_keep & m_keep + 1'b1) == 0 && (m_last || &m_keep))
      if (!m_last) `PROVE(m_bits == 0)
      if (EARLY_STATUS ? !m_valid : !m_last) `PROVE(!m_failed && m_corrected == 0)
      if (EARLY_STATUS && m_valid && is_in_block) `PROVE(status == {m_corrected, m_failed})
      `COVER(1, m_last && (was_stalled && !s_ready || !BACK_PRESSURE))
    end
  end
endmodule
