// Internal. The size of the Reed-Solomon solver, from N, K, LANES, ERASURES and SOLVER_CYCLES.
// Include it after gfec_sizes.vh and gfec_rs_rules.vh. docs/architecture.md explains the choices.

`include "rs/gfec_rs_erasure_rules.vh"

localparam integer MAX_DEGREE = ERASURES != 0 ? PARITY : max_of(PARITY / 2, 1);

// Without erasures the first step needs no multiplier, and loading does it.
localparam integer SKIPPED_STEPS = ERASURES == 0 && PARITY > 1 ? 1 : 0;
localparam integer STEPS = PARITY - SKIPPED_STEPS;
localparam integer CELLS = STEPS + MAX_DEGREE + 1;

`include "locator/gfec_bm_plan.vh"

generate
  if (SOLVER_CYCLES != 0 && SOLVER_CYCLES < STEPS) begin : g_too_fast
    if (SKIPPED_STEPS == 1) begin : g_errors
      gfec_error_SOLVER_CYCLES_must_be_0_or_at_least_N_minus_K_minus_1 stop ();
    end else begin : g_erasures
      gfec_error_SOLVER_CYCLES_must_be_0_or_at_least_N_minus_K stop ();
    end
  end
endgenerate
