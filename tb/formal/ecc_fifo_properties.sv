// The words leave in order, unchanged and once each, whatever the traffic and the upsets do.
`include "properties.vh"

module ecc_fifo_properties #(
    parameter integer WIDTH = 4, FAMILY = 0, T = 1, M = 3, STAGES = 0
) (
    input clk, reset, s_valid, m_ready,
    input watch,  // picks the word that is followed
    input [WIDTH-1:0] s_data
);
  reg has_begun = 0;
  wire rst = reset || !has_begun;
  wire s_ready, m_valid, corrected, uncorrectable;
  wire [WIDTH-1:0] m_data;

  gfec_ecc_fifo #(.WIDTH(WIDTH), .ADDRESS_BITS(1), .FAMILY(FAMILY), .T(T), .M(M), .STAGES(STAGES))
      fifo (
          .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_data(s_data), .s_inject(0),
          .m_valid(m_valid), .m_ready(m_ready), .m_data(m_data), .m_corrected(corrected),
          .m_uncorrectable(uncorrectable));

  wire enters = s_valid && s_ready, leaves = m_valid && m_ready;
  reg [3:0] held, ahead, waited;
  reg [WIDTH-1:0] word;
  reg is_watched;

  always @(posedge clk) begin
    has_begun <= 1;
    held <= held + enters - leaves;
    waited <= held != 0 && !m_valid ? waited + 1 : 0;
    if (is_watched && leaves) {is_watched, ahead} <= {ahead != 0, ahead - 1'b1};
    if (!is_watched && enters && watch) {is_watched, ahead, word} <= {1'b1, held - leaves, s_data};
    if (rst) {held, waited, is_watched} <= 0;
  end

  always @* if (has_begun) begin
    `PROVE(!m_valid || held != 0 && !uncorrectable)
    `PROVE(!(m_valid && is_watched && ahead == 0) || m_data == word)
    `PROVE(s_ready || held >= 2)
    `PROVE(waited <= STAGES + 2)
    `COVER(1, leaves && is_watched && ahead == 0 && corrected)
    `COVER(2, held == STAGES + 5)
  end
endmodule
