// Finds the cores that reach a rate and are best in area or latency, by measuring few of them.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "synth/candidates.hpp"
#include "synth/figures.hpp"
#include "synth/targets.hpp"

namespace gfec::flow {

struct Goal {
  /// Parity included.
  double gbps = 0;
  std::optional<double> max_latency_ns = {};

  /// The lowest clock rate at which the core meets both.
  [[nodiscard]] double needed_mhz(const Candidate& core) const;
};

struct Trial {
  Candidate core;
  Figures figures;

  [[nodiscard]] double gbps() const;
  /// Only if it has a clock rate.
  [[nodiscard]] double latency_ns() const;
  [[nodiscard]] bool meets(const Goal& goal) const;
};

/// Why a candidate was not measured. An untried one may be better than any that was.
enum class Skipped { too_slow, too_large, too_many_pins, no_better, untried };

struct SearchResult {
  /// In the order of measuring.
  std::vector<Trial> trials;
  /// Those that meet the goal and that no other beats in both area and latency, smallest first.
  std::vector<Trial> best;
  /// If there are none: the trial that missed by least, or without a trial, the candidate.
  std::optional<Trial> nearest;
  std::optional<Candidate> nearest_by_formula;
  std::map<Skipped, std::size_t> skipped;
  bool is_out_of_time = false;
};

/// OutOfTime from it ends the search. Another Error ends it too, and is passed on, unless an
/// earlier core has shown that the tools work.
using Measure = std::function<Figures(const Candidate&)>;

SearchResult search_cores(std::vector<Candidate> candidates, const Goal& goal, const Target& target,
                          std::size_t most_trials, const Measure& measure);

}  // namespace gfec::flow
