#include "clocked/decoder_plan.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

std::size_t banks_for(std::size_t lifetime, std::size_t beats) {
  return std::size_t{1} << bit_width(div_up(lifetime, beats) - 1);
}

Buffer buffer_for(const DecoderStages& stages) {
  const CoreOptions& options = stages.options;
  const bool may_use_delay_line =
      options.cut_through && !options.back_pressure && stages.depth == 1;
  if (options.early_status && options.cut_through)
    refuse("EARLY_STATUS=1 needs CUT_THROUGH=0, or the data would leave before the status");
  if (options.buffer == 0 && may_use_delay_line) return Buffer::delay_line;
  if (options.buffer == 0) {
    const bool is_spread_out = options.lanes * stages.symbol_bits > 256;
    return is_spread_out && is_built_for_speed(options) ? Buffer::registered_banks : Buffer::banks;
  }
  if (Buffer(options.buffer) == Buffer::delay_line && !may_use_delay_line) {
    refuse(
        "BUFFER=2 is a delay line, in which nothing can wait: it needs CUT_THROUGH=1, "
        "BACK_PRESSURE=0 and no more interleaved codewords than LANES");
  }
  return Buffer(options.buffer);
}

// The fewest that finish a codeword in the time of the fewest solvers, and within `limit`.
std::size_t units_for(const DecoderStages& stages, std::size_t beats, std::size_t limit) {
  const std::size_t full_rate =
      div_up(stages.steps + kLoadAndHandOver, beats) * beats - kLoadAndHandOver;
  const std::size_t allowed = limit == 0 ? full_rate : std::min(limit, full_rate);
  return div_up(stages.cells, allowed / stages.steps);
}

std::size_t fold_for(const DecoderPlan& plan, std::size_t jobs) {
  return div_up(plan.cells, units_for(plan, plan.beats / jobs, plan.options.solver_cycles));
}

std::size_t solver_area(const DecoderPlan& plan, std::size_t jobs) {
  constexpr std::size_t kCellsAUnitCosts = 4;
  return plan.ways / jobs * (kCellsAUnitCosts * units_for(plan, plan.beats / jobs, 0) + plan.cells);
}

// Of the numbers of ways above 1 that can share a solver, the one with the least area; or 1.
std::size_t best_sharing(const DecoderPlan& plan) {
  std::size_t best = 1;
  for (std::size_t jobs = 2; jobs <= plan.ways; ++jobs) {
    const bool fits = plan.ways % jobs == 0 && jobs * (plan.steps + kLoadAndHandOver) <= plan.beats;
    if (fits && (best == 1 || solver_area(plan, jobs) < solver_area(plan, best))) best = jobs;
  }
  return best;
}

Solver usual_solver(const DecoderPlan& plan) {
  if (plan.options.solver_cycles == 0 &&
      solver_area(plan, best_sharing(plan)) < solver_area(plan, 1))
    return Solver::shared;
  const std::size_t fold = fold_for(plan, 1);
  const bool may_use_memory = plan.forney && plan.has_delay_line() && plan.options.lanes == 1;
  if (may_use_memory && fold > 4 && div_up(plan.cells, fold) * fold * plan.symbol_bits > 80)
    return Solver::in_memory;
  return fold == 1 ? Solver::parallel : Solver::folded;
}

void plan_the_solver(DecoderPlan& plan) {
  plan.solver = plan.options.solver == 0 ? usual_solver(plan) : Solver(plan.options.solver);
  if (plan.solver == Solver::shared) plan.jobs = best_sharing(plan);
  if (plan.solver != Solver::parallel) plan.fold = fold_for(plan, plan.jobs);
  if (plan.solver == Solver::shared && plan.ways == 1) {
    refuse(
        "SOLVER=4 shares a solver among codewords that lie side by side, so it needs interleave "
        "and LANES above 1");
  }
  if (plan.solver == Solver::shared && plan.jobs == 1) {
    refuse(
        "SOLVER=4 has no time to share a solver: a codeword needs at least {} of a block's {} "
        "clocks, and the {} codewords must share in equal groups",
        plan.steps + kLoadAndHandOver, plan.beats, plan.ways);
  }
  if (plan.solver == Solver::in_memory && plan.fold < 3) {
    refuse(
        "SOLVER=3 needs at least 3 clocks for each step, but this solver has {}; use fewer LANES, "
        "or a higher SOLVER_CYCLES",
        plan.fold);
  }
  plan.solver_clocks = plan.jobs * (plan.steps * plan.fold + kLoadAndHandOver);
  plan.solvers = div_up(plan.solver_clocks, plan.beats);
}

std::size_t flip_clocks_for(const DecoderStages& stages) {
  if (stages.options.max_parity == 0 && stages.options.max_t == 0) return 0;
  return stages.options.lanes * stages.symbol_bits > 32 ? 3 : 2;
}

}  // namespace

DecoderPlan::DecoderPlan(const DecoderStages& stages)
    : DecoderStages(stages),
      buffer(buffer_for(stages)),
      read_clocks(has_delay_line()          ? 0
                  : buffer == Buffer::banks ? 2
                                            : 3),
      flip_clocks(flip_clocks_for(stages)),
      status_lag(has_delay_line() && options.lanes == 1 ? 0 : 2 + bit_width(ways - 1)),
      beats(div_up(n, options.lanes)),
      done_clocks(std::max(error_clocks + status_lag + beats - 1, value_clocks)),
      sent_beats(div_up(options.keep_parity || depth > 1 ? n : n - parity, options.lanes)) {
  if (steps > 0) plan_the_solver(*this);
  const std::size_t read_beats = is_flex() ? beats : sent_beats;
  const std::size_t error_life = done_clocks + 1 + (options.cut_through ? 1 : read_beats);
  error_banks = banks_for(error_life, beats);
  const std::size_t word_life = beats - 1 + syndrome_clocks + solver_clocks + error_life;
  word_banks = word_life > 4 * beats ? div_up(word_life, beats) : banks_for(word_life, beats);
}

CoreTiming DecoderPlan::timing() const {
  // A block's last beat waits for its status even in cut-through, and it may be the only one.
  const bool leaves_early = options.cut_through && sent_beats > 1;
  const std::size_t through_the_banks = has_delay_line() ? 0 : read_clocks + 1;
  // In a flex decoder, it waits for the parity to be read as well.
  const bool is_held = is_flex() && !options.cut_through && sent_beats == 1;
  const std::size_t through_the_counter =
      flip_clocks + (is_flex() && has_delay_line() ? 1 : 0) + (is_held ? beats - 1 : 0);
  return {beats, beats + syndrome_clocks + solver_clocks + through_the_banks + through_the_counter +
                     1 + (leaves_early ? error_clocks + status_lag : done_clocks)};
}

std::size_t DecoderPlan::most_blocks() const {
  constexpr std::size_t kInRegisters = 5;
  return kInRegisters + (buffer == Buffer::registered_banks ? 1 : 0) + flip_clocks +
         (has_delay_line() ? solvers + error_clocks + status_lag : word_banks);
}

Plan DecoderPlan::summary() const {
  Plan plan{{"decoder"}};
  const auto add = [&](const char* name, std::size_t value, const char* meaning) {
    plan.sizes.push_back({name, value, meaning});
  };
  add("ways", ways, "Codewords side by side in the lanes");
  add("beats", beats, "Clocks in which a codeword comes in");
  add("syndrome_clocks", syndrome_clocks, "Registers inside the syndromes' sums");
  if (steps > 0) {
    plan.designs.push_back(described(solver));
    add("steps", steps, "Of Berlekamp-Massey");
    add("cells", cells, "Symbols that each step updates");
    add("units", div_up(cells, fold), "Pairs of multipliers in a solver");
    add("fold", fold, "Clocks a step");
    if (ways > 1) add("jobs", jobs, "Ways that share a solver");
    add("solvers", solvers, "That work round-robin, for each way");
    add("solver_clocks", solver_clocks, "In the solver stage");
  }
  if (forney) plan.designs.push_back(described(*forney));
  if (sets > 1) add("sets", sets, "Of shared Forney, which take the blocks round-robin");
  add("error_clocks", error_clocks, "From the start of a search to its first errors");
  add("done_clocks", done_clocks, "From its start until a block's errors and status are all known");
  plan.designs.push_back(described(buffer, options.cut_through));
  if (!has_delay_line()) {
    add("word_banks", word_banks, "Blocks of memory for received words");
    add("error_banks", error_banks, "Blocks of memory for errors");
  }
  return plan;
}

}  // namespace gfec::internal
