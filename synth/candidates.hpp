// The cores of one code that behave alike, and differ in area, rate and latency.
#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <vector>

#include "gfec/internal/core_design.hpp"

namespace gfec::flow {

/// All that is known of a core before any tool has run.
struct Candidate {
  CoreOptions options;
  /// Those that were varied, and are not at their defaults.
  internal::Parameters settings;
  /// The design of each stage. One core tells most about another of its kind.
  std::vector<std::string> kind;
  CoreTiming timing;
  /// Parity included.
  double bits_per_clock = 0;
  double estimated_cells = 0;
  std::size_t pins = 0;
  bool is_word_wide = false;
};

/// Each distinct core once, by the fewest settings. Of cores of one kind that take the same clocks
/// for a block, only those with the fewest lanes. Throws if no core has the pinned settings.
std::vector<Candidate> candidates_for(const Codec& codec, Role role, const CoreOptions& options,
                                      const std::set<std::string>& pinned);

}  // namespace gfec::flow
