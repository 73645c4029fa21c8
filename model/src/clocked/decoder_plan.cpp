#include "clocked/decoder_plan.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

constexpr std::size_t kLoadAndHandOver = 2;

std::size_t banks_for(std::size_t lifetime, std::size_t beats) {
  return std::size_t{1} << bit_width(div_up(lifetime, beats) - 1);
}

// The fewest that finish a codeword in the time of the fewest solvers, and within `limit`.
std::size_t units_for(const DecoderShape& shape, std::size_t beats, std::size_t limit) {
  const std::size_t full_rate =
      div_up(shape.steps + kLoadAndHandOver, beats) * beats - kLoadAndHandOver;
  const std::size_t allowed = limit == 0 ? full_rate : std::min(limit, full_rate);
  return div_up(shape.cells, allowed / shape.steps);
}

// The ways that share a solver: as many as give the least area.
std::size_t sharing_of(const DecoderShape& shape, std::size_t beats) {
  constexpr std::size_t kCellsAUnitCosts = 4;
  const auto area = [&](std::size_t jobs) {
    return shape.ways / jobs * (kCellsAUnitCosts * units_for(shape, beats / jobs, 0) + shape.cells);
  };
  std::size_t best = 1;
  for (std::size_t jobs = 2; jobs <= shape.ways && shape.options.solver_cycles == 0; ++jobs) {
    const bool fits = shape.ways % jobs == 0 && jobs * (shape.steps + kLoadAndHandOver) <= beats;
    if (fits && area(jobs) < area(best)) best = jobs;
  }
  return best;
}

}  // namespace

std::size_t tally_clocks_for(const CoreOptions& options, unsigned symbol_bits) {
  if (options.max_parity == 0 && options.max_t == 0) return 0;
  return options.lanes * symbol_bits > 32 ? 3 : 2;
}

DecoderPlan::DecoderPlan(const DecoderShape& shape)
    : DecoderShape(shape),
      is_lean(options.cut_through && !options.back_pressure),
      verdict_lag(is_lean && options.lanes == 1 ? 0 : 2 + bit_width(ways - 1)),
      beats(div_up(n, options.lanes)),
      judge_clocks(std::max(search_clocks + verdict_lag + beats - 1, patch_clocks)),
      sent_beats(div_up(options.keep_parity ? n : n - parity, options.lanes)) {
  if (steps > 0) {
    const std::size_t sharing = sharing_of(shape, beats);
    const std::size_t units = units_for(shape, beats / sharing, options.solver_cycles);
    solve_clocks = sharing * (steps * div_up(cells, units) + kLoadAndHandOver);
    solver_clocks = solve_clocks - kLoadAndHandOver;
    solvers = div_up(solve_clocks, beats);
    solve_clocks += sum_clocks;
  }
  const std::size_t read_beats = is_flex() ? beats : sent_beats;
  const std::size_t error_life = judge_clocks + 1 + (options.cut_through ? 1 : read_beats);
  error_banks = banks_for(error_life, beats);
  const std::size_t word_life = beats - 1 + solve_clocks + error_life;
  word_banks = word_life > 4 * beats ? div_up(word_life, beats) : banks_for(word_life, beats);
}

CoreTiming DecoderPlan::timing() const {
  // A block's last beat waits for the verdict even in cut-through, and it may be the only one.
  const bool leaves_early = options.cut_through && sent_beats > 1;
  const std::size_t through_the_banks = is_lean ? 0 : 3;
  // In a flex decoder, it waits for the parity to be read as well.
  const bool is_held = is_flex() && !options.cut_through && sent_beats == 1;
  const std::size_t through_the_tally =
      tally_clocks + (is_flex() && is_lean ? 1 : 0) + (is_held ? beats - 1 : 0);
  return {beats, beats + solve_clocks + through_the_banks + through_the_tally + 1 +
                     (leaves_early ? search_clocks + verdict_lag : judge_clocks)};
}

std::size_t DecoderPlan::most_blocks() const {
  constexpr std::size_t kInRegisters = 5;
  return kInRegisters + tally_clocks +
         (is_lean ? solvers + search_clocks + verdict_lag : word_banks);
}

}  // namespace gfec::internal
