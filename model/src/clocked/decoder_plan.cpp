#include "clocked/decoder_plan.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

constexpr std::size_t kLoadAndHandOver = 2;

std::size_t banks_for(std::size_t lifetime, std::size_t beats) {
  return std::size_t{1} << bit_width(div_up(lifetime, beats) - 1);
}

std::size_t folded_clocks(const DecoderShape& shape, std::size_t beats) {
  const std::size_t asked = shape.options.solver_cycles;
  const std::size_t full_rate =
      div_up(shape.steps + kLoadAndHandOver, beats) * beats - kLoadAndHandOver;
  const std::size_t allowed = asked == 0 ? full_rate : std::min(asked, full_rate);
  const std::size_t units = div_up(shape.cells, allowed / shape.steps);
  return shape.steps * div_up(shape.cells, units);
}

}  // namespace

DecoderPlan::DecoderPlan(const DecoderShape& shape)
    : DecoderShape(shape),
      beats(div_up(n, options.lanes)),
      sent_beats(div_up(options.keep_parity ? n : n - parity, options.lanes)) {
  if (steps > 0) {
    solver_clocks = folded_clocks(shape, beats);
    solve_clocks = solver_clocks + kLoadAndHandOver;
    solvers = div_up(solve_clocks, beats);
  }
  const std::size_t error_life = search_clocks + 2 + beats + (options.cut_through ? 1 : sent_beats);
  error_banks = banks_for(error_life, beats);
  word_banks = banks_for(beats - 1 + solve_clocks + error_life, beats);
}

CoreTiming DecoderPlan::timing() const {
  // A block's last beat waits for the verdict even in cut-through, and it may be the only one.
  const bool leaves_early = options.cut_through && sent_beats > 1;
  return {beats, beats + solve_clocks + search_clocks + 5 + (leaves_early ? 1 : beats)};
}

}  // namespace gfec::internal
