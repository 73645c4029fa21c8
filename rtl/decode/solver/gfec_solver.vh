// Internal. The solver stage's designs, and its sizes and latency in each. Include it after
// gfec_sizes.vh.
//
// A solver makes bm_steps passes over bm_cells cells, and gets a codeword every bm_beats clocks
// from each of bm_ways ways. bm_limit is SOLVER_CYCLES.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN
// verilator lint_off UNUSEDPARAM

localparam integer SOLVER_FOLDED = 1;  // the fewest multipliers that keep up
localparam integer SOLVER_PARALLEL = 2;  // multipliers for every cell: a step a clock
localparam integer SOLVER_IN_MEMORY = 3;  // folded, with half of its state in a memory
localparam integer SOLVER_SHARED = 4;  // folded, and time-multiplexed among the ways

// A step for each syndrome. If the solver is told of no erasure and no rate, the first step needs
// no multiplier, and loading does it.
function integer rs_steps(input integer bm_parity, input integer bm_is_told);
  rs_steps = bm_is_told != 0 || bm_parity == 1 ? bm_parity : bm_parity - 1;
endfunction

// The discrepancies to come, the evaluator if it is wanted, and the locator.
function integer rs_cells(input integer bm_steps, input integer bm_degree,
                          input integer bm_evaluator);
  rs_cells = bm_steps + 1 + (bm_evaluator != 0 ? bm_degree : 0);
endfunction

function integer bch_cells(input integer bm_t);
  bch_cells = bm_t + bm_t / 2 * 2 + 1;
endfunction

// A unit is the two multipliers of one cell. A solver also spends a clock on loading and one on
// handing over. The fewest solvers that can keep up get all the time there is, and then the fewest
// units that finish in that time.
function integer solver_units(input integer bm_design, input integer bm_steps,
                              input integer bm_cells, input integer bm_beats,
                              input integer bm_limit);
  integer bm_allowed;
  begin
    bm_allowed = div_up(bm_steps + 2, bm_beats) * bm_beats - 2;
    if (bm_limit >= bm_steps) bm_allowed = min_of(bm_limit, bm_allowed);
    if (bm_design == SOLVER_PARALLEL) bm_allowed = bm_steps;
    solver_units = div_up(bm_cells, bm_allowed / bm_steps);
  end
endfunction

// In cells, where a unit counts as four, if bm_jobs ways share each solver.
function integer solver_area(input integer bm_steps, input integer bm_cells, input integer bm_beats,
                             input integer bm_ways, input integer bm_jobs);
  solver_area = bm_ways / bm_jobs *
      (4 * solver_units(SOLVER_FOLDED, bm_steps, bm_cells, bm_beats / bm_jobs, 0) + bm_cells);
endfunction

// How many ways share a solver: of the numbers above 1 that keep up, the one with the least area.
function integer solver_jobs(input integer bm_design, input integer bm_steps,
                             input integer bm_cells, input integer bm_beats, input integer bm_ways);
  integer bm_jobs, bm_area, bm_least;
  begin
    solver_jobs = 1;
    bm_least = 0;
    for (bm_jobs = 2; bm_jobs <= bm_ways && bm_design == SOLVER_SHARED; bm_jobs = bm_jobs + 1)
      if (bm_ways % bm_jobs == 0 && bm_jobs * (bm_steps + 2) <= bm_beats) begin
        bm_area = solver_area(bm_steps, bm_cells, bm_beats, bm_ways, bm_jobs);
        if (bm_least == 0 || bm_area < bm_least) begin
          solver_jobs = bm_jobs;
          bm_least = bm_area;
        end
      end
  end
endfunction

// The clocks of one step.
function integer solver_fold(input integer bm_design, input integer bm_steps,
                             input integer bm_cells, input integer bm_beats, input integer bm_ways,
                             input integer bm_limit);
  solver_fold = div_up(bm_cells, solver_units(bm_design, bm_steps, bm_cells,
      bm_beats / solver_jobs(bm_design, bm_steps, bm_cells, bm_beats, bm_ways), bm_limit));
endfunction

// The stage's latency: from taking the syndromes of all ways until it can take the next.
function integer solver_clocks(input integer bm_design, input integer bm_steps,
                               input integer bm_cells, input integer bm_beats,
                               input integer bm_ways, input integer bm_limit);
  solver_clocks = solver_jobs(bm_design, bm_steps, bm_cells, bm_beats, bm_ways) *
      (bm_steps * solver_fold(bm_design, bm_steps, bm_cells, bm_beats, bm_ways, bm_limit) + 2);
endfunction

// The design for SOLVER = 0. Ways share where that is smaller, unless a limit asks for speed. A
// memory pays above 80 bits of state; bm_cell_bits is 0 where none is to be used.
function integer solver_choice(input integer bm_steps, input integer bm_cells,
                               input integer bm_beats, input integer bm_ways,
                               input integer bm_limit, input integer bm_cell_bits);
  integer bm_jobs, bm_fold;
  begin
    bm_jobs = solver_jobs(SOLVER_SHARED, bm_steps, bm_cells, bm_beats, bm_ways);
    bm_fold = solver_fold(SOLVER_FOLDED, bm_steps, bm_cells, bm_beats, bm_ways, bm_limit);
    if (bm_limit == 0 && solver_area(bm_steps, bm_cells, bm_beats, bm_ways, bm_jobs) <
        solver_area(bm_steps, bm_cells, bm_beats, bm_ways, 1))
      solver_choice = SOLVER_SHARED;
    else if (bm_fold > 4 && div_up(bm_cells, bm_fold) * bm_fold * bm_cell_bits > 80)
      solver_choice = SOLVER_IN_MEMORY;
    else solver_choice = bm_fold == 1 ? SOLVER_PARALLEL : SOLVER_FOLDED;
  end
endfunction

// verilator lint_restore
