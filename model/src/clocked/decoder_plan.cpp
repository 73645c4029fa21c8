#include "clocked/decoder_plan.hpp"

#include <algorithm>

#include "support.hpp"

namespace gfec::internal {
namespace {

constexpr std::size_t kLoadAndHandOver = 2;

std::size_t banks_for(std::size_t lifetime, std::size_t beats) {
  return std::size_t{1} << bit_width(div_up(lifetime, beats) - 1);
}

}  // namespace

DecoderPlan::DecoderPlan(const DecoderShape& shape)
    : DecoderShape(shape),
      beats(div_up(n, options.lanes)),
      sent_beats(div_up(options.keep_parity ? n : n - parity, options.lanes)) {
  std::size_t allowed = div_up(steps + kLoadAndHandOver, beats) * beats - kLoadAndHandOver;
  if (options.solver_cycles != 0) {
    if (options.solver_cycles < steps) {
      refuse(
          "SOLVER_CYCLES must be 0 or at least {}, a clock for each of the solver's steps, not {}",
          steps, options.solver_cycles);
    }
    allowed = std::min<std::size_t>(allowed, options.solver_cycles);
  }
  units = div_up(cells, allowed / steps);
  solver_clocks = steps * div_up(cells, units);
  solvers = div_up(solver_clocks + kLoadAndHandOver, beats);

  const std::size_t error_life = search_clocks + 2 + beats + (options.cut_through ? 1 : sent_beats);
  error_banks = banks_for(error_life, beats);
  word_banks = banks_for(beats - 1 + solver_clocks + kLoadAndHandOver + error_life, beats);
}

CoreTiming DecoderPlan::timing() const {
  // A block's last beat waits for the verdict even in cut-through, and it may be the only one.
  const bool leaves_early = options.cut_through && sent_beats > 1;
  return {beats, beats + solver_clocks + search_clocks + 7 + (leaves_early ? 1 : beats)};
}

}  // namespace gfec::internal
