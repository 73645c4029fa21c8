// AXI4-Stream with a byte for each symbol, and the status on a channel of its own.
module axi_decoder #(
    parameter int FIRST_ROOT = 1
) (
    input  logic       aclk,
    input  logic       aresetn,
    input  logic [7:0] s_axis_tdata,
    input  logic       s_axis_tvalid,
    output logic       s_axis_tready,
    input  logic       s_axis_tlast,
    output logic [7:0] m_axis_tdata,
    output logic       m_axis_tvalid,
    input  logic       m_axis_tready,
    output logic       m_axis_tlast,
    output logic [7:0] m_axis_stat_tdata,   // {errors, failed}
    output logic       m_axis_stat_tvalid,
    input  logic       m_axis_stat_tready
);
  `include "rs15.vh"

  typedef struct packed {
    logic failed;
    logic [1:0] errors;
    logic [14:0][3:0] symbols;
  } result_t;

  result_t result;
  logic [55:0] so_far;
  logic [3:0] length, place;

  assign s_axis_tready = !m_axis_tvalid && !m_axis_stat_tvalid;
  assign m_axis_tvalid = place > 3;
  assign m_axis_tlast = place == 4;
  assign m_axis_tdata = 8'(result.symbols[place]);
  assign m_axis_stat_tdata = 8'({result.errors, result.failed});

  always_ff @(posedge aclk) begin
    if (m_axis_tvalid && m_axis_tready) place <= place - 1;
    if (m_axis_stat_tready) m_axis_stat_tvalid <= 0;
    if (s_axis_tvalid && s_axis_tready) begin
      so_far <= {so_far[51:0], s_axis_tdata[3:0]};
      length <= length + 1;
      if (s_axis_tlast || length == 14) begin
        result <= decoded({so_far, s_axis_tdata[3:0]}, length + 1);
        {place, m_axis_stat_tvalid} <= {length, 1'b1};
        {so_far, length} <= 0;
      end
    end
    if (!aresetn) {so_far, length, place, m_axis_stat_tvalid} <= 0;
  end
endmodule
