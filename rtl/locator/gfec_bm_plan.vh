// Internal. Folds a solver of so many steps and cells, for a block every bm_beats clocks.
// bm_limit is SOLVER_CYCLES. Include it after gfec_sizes.vh.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

// A solver also spends a clock on loading and one on handing over. The fewest solvers that can
// keep up get all the time there is, and then the fewest units that finish in that time.
function integer bm_units(input integer bm_steps, input integer bm_cells, input integer bm_beats,
                          input integer bm_limit);
  integer bm_allowed;
  begin
    bm_allowed = div_up(bm_steps + 2, bm_beats) * bm_beats - 2;
    if (bm_limit >= bm_steps) bm_allowed = min_of(bm_limit, bm_allowed);
    bm_units = div_up(bm_cells, bm_allowed / bm_steps);
  end
endfunction

// The clocks of one step.
function integer bm_fold(input integer bm_cells, input integer bm_unit_count);
  bm_fold = div_up(bm_cells, bm_unit_count);
endfunction

// The clocks for which a block occupies a solver.
function integer bm_clocks(input integer bm_steps, input integer bm_step_clocks);
  bm_clocks = bm_steps * bm_step_clocks + 2;
endfunction

// verilator lint_restore
