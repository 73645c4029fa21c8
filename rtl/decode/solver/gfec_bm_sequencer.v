// Internal. Times a gfec_bm_array: load, STEPS steps of FOLD clocks, then hold the result.
// The array has controls of its own, so that their hundreds of loads do not slow the handshakes.
//
// At `advance`, the array takes the factors of the next step. With STEPS = 2 and FOLD = 4:
//
//   clock         0   1   2   3   4   5   6   7   8   9   10  11
//   s_valid       ####____________________________________________
//   s_ready       ####________________________________________####
//   running       ____################################____________
//   step              0   0   0   0   1   1   1   1
//   phase             0   1   2   3   0   1   2   3
//   closing       ____________####____________####________________
//   advance_next  ____________####____________####________########
//   advance       ####____________####____________####________####
//   finishing     ________________________________####____________
//   m_valid       ____________________________________########____
//   m_ready       ________________________________________####____
//   moving        ####################################________####
// verilator lint_off TIMESCALEMOD
module gfec_bm_sequencer #(
    parameter integer STEPS = 15,
    parameter integer FOLD  = 12
) (
    input  wire clk,
    input  wire rst,
    input  wire s_valid,
    output reg  s_ready,
    output reg  m_valid,
    input  wire m_ready,
    output reg  running,   // a step is under way
    output reg  moving,    // !m_valid, in a flip-flop of its own
    output reg  advance,      // loading, or the last clock of a step
    output reg  closing,   // a step's last clock but one
    output wire advance_next  // advance, a clock early
);
  `include "prim/gfec_sizes.vh"

  localparam integer PHASE_BITS = bits_for(FOLD - 1);
  localparam integer STEP_BITS = bits_for(STEPS - 1);
  localparam integer THIRD_LAST = max_of(FOLD - 3, 0);
  localparam integer LAST_STEP = STEPS - 1;

  reg [PHASE_BITS-1:0] phase;
  reg [STEP_BITS-1:0] step;

  // Both count up from zero, so only the ones of these values are compared.
  wire third_last = &(phase | ~THIRD_LAST[PHASE_BITS-1:0]);
  wire last_step = &(step | ~LAST_STEP[STEP_BITS-1:0]);

  // Where a step is long enough, its end is seen early, which keeps logic off the handshakes.
  reg finishing_early;  // the last clock of all
  wire finishing = FOLD == 1 ? running && last_step : finishing_early;

  wire idling = s_ready && !s_valid;
  wire holding = m_valid && !m_ready;
  wire handing_over = m_valid && m_ready;
  wire unfinished = !m_valid && !finishing;
  wire within_step = !advance && !m_valid;

  wire next_ready = idling || handing_over;
  wire next_valid = holding || finishing;
  wire next_running = s_ready ? s_valid : unfinished;
  wire next_closing = FOLD == 2 ? next_running : within_step && third_last;
  assign advance_next = FOLD == 1 ? !next_valid : next_ready || closing;

  always @(posedge clk) begin
    phase <= advance ? 0 : phase + 1'b1;
    if (advance) step <= s_ready ? 0 : step + 1'b1;
    closing <= !rst && !closing && next_closing;
    finishing_early <= !rst && closing && last_step;
    s_ready <= rst || next_ready;
    m_valid <= !rst && next_valid;
    running <= !rst && next_running;
    moving <= rst || !next_valid;
    advance <= rst || advance_next;
  end
endmodule
