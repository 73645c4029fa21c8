// The few numbers by which cores are compared, alike for every target.
#pragma once

#include <cstddef>
#include <string>

#include "synth/synthesis.hpp"

namespace gfec::flow {

struct Figures {
  /// Logic cells; LUTs where nothing is routed. 0 if a tool failed.
  std::size_t cells = 0;
  /// Routed, or else estimated from the depth. If it is 0, `problem` says why.
  double mhz = 0;
  std::string problem = {};
  SynthReport report = {};
};

/// Throws OutOfTime if the routing was stopped.
Figures figures_of(const SynthReport& report);

/// Sentences that say where the figures come from: the tools and seeds, or the estimate's formula.
std::string method_of(const SynthReport& report, const SynthOptions& options);

}  // namespace gfec::flow
