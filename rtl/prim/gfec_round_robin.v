// Internal. Hands jobs to WORKERS identical units, round-robin, and collects the results in order.
// verilator lint_off TIMESCALEMOD
module gfec_round_robin #(
    parameter integer WORKERS = 2,
    parameter integer WIDTH   = 8
) (
    input  wire                     clk,
    input  wire                     rst,
    input  wire                     s_valid,
    output wire                     s_ready,
    output wire [      WORKERS-1:0] job_valid,
    input  wire [      WORKERS-1:0] job_ready,
    input  wire [      WORKERS-1:0] result_valid,
    output wire [      WORKERS-1:0] result_ready,
    input  wire [WORKERS*WIDTH-1:0] results,
    output wire                     m_valid,
    input  wire                     m_ready,
    output reg  [        WIDTH-1:0] m_result
);
  reg [WORKERS-1:0] give_ring, take_ring;

  // One-hot. A single worker needs no rings.
  wire [WORKERS-1:0] give = WORKERS == 1 ? 1 : give_ring;
  wire [WORKERS-1:0] take = WORKERS == 1 ? 1 : take_ring;

  assign s_ready = |(give & job_ready);
  assign job_valid = give & {WORKERS{s_valid}};
  assign m_valid = |(take & result_valid);
  assign result_ready = take & {WORKERS{m_ready}};

  integer w;
  always @* begin
    m_result = 0;
    for (w = 0; w < WORKERS; w = w + 1)
      m_result = m_result | results[w*WIDTH+:WIDTH] & {WIDTH{take[w]}};
  end

  always @(posedge clk) begin
    if (s_valid && s_ready) give_ring <= give << 1 | give >> (WORKERS - 1);
    if (m_valid && m_ready) take_ring <= take << 1 | take >> (WORKERS - 1);
    if (rst) begin
      give_ring <= 1;
      take_ring <= 1;
    end
  end
endmodule
