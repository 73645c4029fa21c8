// Internal. Folds a solver of STEPS steps over CELLS cells, for N, LANES and SOLVER_CYCLES.

localparam integer BEATS = SIZES_OK ? div_up(N, LANES) : 1;

// A solver also spends a clock on loading and one on handing over. The fewest solvers that can
// keep up get all the time there is, and then the fewest units that finish in that time.
localparam integer FULL_RATE_CYCLES = div_up(STEPS + 2, BEATS) * BEATS - 2;
localparam integer ALLOWED_CYCLES = SOLVER_CYCLES >= STEPS ?
    min_of(SOLVER_CYCLES, FULL_RATE_CYCLES) : FULL_RATE_CYCLES;
localparam integer UNITS = div_up(CELLS, ALLOWED_CYCLES / STEPS);
localparam integer FOLD = div_up(CELLS, UNITS);
localparam integer SOLVE_CLOCKS = STEPS * FOLD + 2;
