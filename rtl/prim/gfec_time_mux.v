// Internal. Time-multiplexes one worker: JOBS jobs come at once, and their results leave at once.
// The first job goes straight to the worker and the last result comes straight from it, so from
// outside this is one worker that takes JOBS times as long. With three jobs:
//
//   clock         0   1   2   3   4   5   6   7   8
//   s_ready       ####________________________________
//   job           A           B           C
//   job_ready     ####________####________####________
//   result_valid  ________####________####________####
//   slot          0   0   0   1   1   1   2   2   2
//   m_valid       ________________________________####
// verilator lint_off TIMESCALEMOD
module gfec_time_mux #(
    parameter integer JOBS = 2,
    parameter integer JOB_BITS = 8,
    parameter integer RESULT_BITS = 8
) (
    input  wire                        clk,
    input  wire                        rst,
    input  wire                        s_valid,
    output wire                        s_ready,
    input  wire [   JOBS*JOB_BITS-1:0] s_jobs,
    output wire                        job_valid,
    input  wire                        job_ready,  // low until its result has been taken
    output wire [        JOB_BITS-1:0] job,
    input  wire                        result_valid,
    output wire                        result_ready,
    input  wire [     RESULT_BITS-1:0] result,
    output wire                        m_valid,
    input  wire                        m_ready,
    output wire [JOBS*RESULT_BITS-1:0] m_results
);
  generate
    if (JOBS == 1) begin : g_alone
      assign {job_valid, job, s_ready} = {s_valid, s_jobs, job_ready};
      assign {m_valid, m_results, result_ready} = {result_valid, result, m_ready};
      wire unused = |{clk, rst};
    end else begin : g_shared
      localparam integer SLOT_BITS = $clog2(JOBS);
      localparam integer LAST_BUT_ONE = JOBS - 2;

      reg [SLOT_BITS-1:0] slot;
      reg first, last;
      reg [JOBS*JOB_BITS-1:JOB_BITS] waiting;
      reg [(JOBS-1)*RESULT_BITS-1:0] done;

      wire [JOBS*JOB_BITS-1:0] all_jobs = {waiting, s_jobs[JOB_BITS-1:0]};
      reg [JOB_BITS-1:0] chosen;
      integer j;
      always @* begin
        chosen = all_jobs[JOB_BITS-1:0];
        for (j = 1; j < JOBS; j = j + 1)
          if (slot == j[SLOT_BITS-1:0]) chosen = all_jobs[j*JOB_BITS+:JOB_BITS];
      end

      assign s_ready = first && job_ready;
      assign job_valid = s_valid || !first;
      assign job = chosen;
      assign result_ready = m_ready || !last;
      assign m_valid = result_valid && last;
      assign m_results = {result, done};

      wire moves_on = result_valid && !last;
      wire starts_again = rst || m_valid && m_ready;

      always @(posedge clk) begin
        if (s_ready) waiting <= s_jobs[JOBS*JOB_BITS-1:JOB_BITS];
        if (moves_on) done <= m_results[JOBS*RESULT_BITS-1:RESULT_BITS];
        if (starts_again) {slot, first, last} <= {{SLOT_BITS{1'b0}}, 2'b10};
        else if (moves_on)
          {slot, first, last} <= {slot + 1'b1, 1'b0, slot == LAST_BUT_ONE[SLOT_BITS-1:0]};
      end
    end
  endgenerate
endmodule
