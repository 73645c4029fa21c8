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

// How many of bm_ways codewords share a solver: the number that gives the least area, where a unit
// counts as four cells. A user's limit asks for speed, and then none do.
function integer bm_sharing(input integer bm_steps, input integer bm_cells, input integer bm_beats,
                            input integer bm_ways, input integer bm_limit);
  integer bm_jobs, bm_area, bm_least;
  begin
    bm_sharing = 1;
    bm_least = bm_ways * (4 * bm_units(bm_steps, bm_cells, bm_beats, 0) + bm_cells);
    for (bm_jobs = 2; bm_jobs <= bm_ways; bm_jobs = bm_jobs + 1)
      if (bm_limit == 0 && bm_ways % bm_jobs == 0 && bm_jobs * (bm_steps + 2) <= bm_beats) begin
        bm_area = bm_ways / bm_jobs *
            (4 * bm_units(bm_steps, bm_cells, bm_beats / bm_jobs, 0) + bm_cells);
        if (bm_area < bm_least) bm_sharing = bm_jobs;
        bm_least = min_of(bm_least, bm_area);
      end
  end
endfunction

// The clocks for which a set of bm_ways codewords occupies its solvers.
function integer bm_set_clocks(input integer bm_steps, input integer bm_cells,
                               input integer bm_beats, input integer bm_ways,
                               input integer bm_limit);
  integer bm_jobs;
  begin
    bm_jobs = bm_sharing(bm_steps, bm_cells, bm_beats, bm_ways, bm_limit);
    bm_set_clocks = bm_jobs * bm_clocks(
        bm_steps, bm_fold(bm_cells, bm_units(bm_steps, bm_cells, bm_beats / bm_jobs, bm_limit)));
  end
endfunction

// verilator lint_restore
