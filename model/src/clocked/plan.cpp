#include "gfec/internal/plan.hpp"

#include <utility>

namespace gfec::internal {
namespace {

template <typename Design>
StageDesign one_of(const char* stage, Design design,
                   const std::vector<std::pair<const char*, const char*>>& all) {
  const auto number = static_cast<unsigned>(design);
  return {stage, number, all[number - 1].first, all[number - 1].second};
}

}  // namespace

StageDesign described(Forney design) {
  return one_of("forney", design,
                {{"per lane", "A divider for each lane gives the error values during the search"},
                 {"shared", "One divider gives the error values after the search"}});
}

StageDesign described(Solver design) {
  return one_of("solver", design,
                {{"folded", "The fewest multipliers that keep up"},
                 {"parallel", "Multipliers for every cell, and a step on every clock"},
                 {"in memory", "Folded, with half of its state in a memory"},
                 {"shared", "Folded, and time-multiplexed among interleaved codewords"}});
}

StageDesign described(Buffer design, bool cut_through) {
  return one_of("buffer", design,
                {{"banks", cut_through ? "Cut-through, from a bank of memory for each block"
                                       : "Store-and-forward, in a bank of memory for each block"},
                 {"delay line", "Cut-through, for a sink that never waits"},
                 {"registered banks", "Banks, with a register right at each memory's output"}});
}

StageDesign described(ParityEngine design, bool is_flex) {
  if (is_flex) {
    return one_of("engine", design,
                  {{"cascade", "An LFSR for each factor of the generator"},
                   {"pipelined cascade", "An LFSR for each factor, with a clock for each"}});
  }
  return one_of("engine", design,
                {{"LFSR", "Divides by the generator within one clock"},
                 {"pipelined LFSR", "Divides with one matrix in its loop, and registers round it"},
                 {"interpolator", "Finds the parity from the message's values at the roots"},
                 {"folded interpolator", "An interpolator that takes a block's time over it"}});
}

}  // namespace gfec::internal
