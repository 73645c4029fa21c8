// What a core is likely to measure, from its formulas and from the cores measured so far.
#pragma once

#include <vector>

#include "synth/search.hpp"

namespace gfec::flow {

struct Forecast {
  double cells = 0;
  double mhz = 0;
  /// That comes from a core of its own kind.
  bool is_well_founded = false;
  /// The best that there is any hope of.
  double fewest_cells = 0;
  double most_mhz = 0;
  /// A core of its kind that is no larger has not fitted.
  bool will_not_fit = false;
};

Forecast forecast_for(const Candidate& core, const Target& target,
                      const std::vector<Trial>& trials);

}  // namespace gfec::flow
