// How a core differs from ours, in its ports and its protocol. Ours have the empty PortAdapter.
#pragma once

#include <algorithm>

#include "gfec/internal/skips.hpp"
#include "verilated/wiring.hpp"

namespace gfec::flow {

struct Protocol {
  internal::Skips skips;
  /// The least idle clocks between blocks, and between beats.
  std::optional<std::size_t> gap;
  std::size_t spacing = 0;
  /// For a core that does not mark its results.
  std::optional<std::size_t> latency;
  /// Clocks from a block's last beat to its status.
  std::size_t status_delay = 0;
  std::size_t reset_clocks = 1;
  /// The least idle clocks after a reset.
  std::size_t reset_gap = 0;
  /// Blocks that follow the last, for a core that moves a block out only as others come in.
  std::size_t flush = 0;
  /// An encoder's source stays valid for as long as the parity takes.
  bool has_parity_slots = false;
  /// Its output registers run on while the clock enable is low.
  bool has_free_outputs = false;
  /// In a list of corrections, place 0 is the block's last symbol.
  bool counts_from_the_end = false;
  /// It may change a block that fails, and may leave one unflagged.
  bool may_alter = false;
  bool may_miss = false;
  /// Of the failures, in percent.
  double most_missed = 100;
};

struct PortAdapter {
  [[nodiscard]] bool is_ours() const { return harness.wires.empty(); }
  /// For one of our cores' ports.
  [[nodiscard]] bool lacks(const std::string& port) const { return !is_ours() && !adds(port); }
  /// For one that they do not have, such as s_first.
  [[nodiscard]] bool adds(const std::string& port) const { return harness.wires.count(port) != 0; }
  /// A finding starts with our name for a port. This puts the core's own name before it.
  [[nodiscard]] std::string in_their_words(const std::string& finding) const {
    const std::size_t end = std::min(finding.find_first_of(":,"), finding.size());
    const auto theirs = their_names.find(finding.substr(0, end));
    if (theirs == their_names.end() || theirs->second == theirs->first) return finding;
    return theirs->second + " (" + theirs->first + ')' + finding.substr(end);
  }

  Harness harness;
  std::map<std::string, std::string> their_names;
  Protocol protocol;
  /// All that a run of this core does not show.
  std::vector<std::string> unchecked;
};

}  // namespace gfec::flow
