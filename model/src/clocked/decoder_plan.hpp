// Internal. The sizes and delays of a decoder.
#pragma once

#include "gfec/core_model.hpp"

namespace gfec::internal {

struct DecoderShape {
  std::size_t n = 0;  // this and the parity count all the ways
  std::size_t parity = 0;
  CoreOptions options;
  std::size_t steps = 0;          // of Berlekamp-Massey; 0 if there is no solver
  std::size_t cells = 0;          // that each step updates
  std::size_t search_clocks = 0;  // from the start of a search to its first error word
  std::size_t ways = 1;           // codewords side by side
  std::size_t sum_clocks = 0;     // if any: the syndromes come so much later, into a buffer
  /// If error values are worked out after the search: from its start until the last is stored.
  std::size_t patch_clocks = 0;
  /// That a flex decoder takes to count the bits that it changes; 0 for a fixed one.
  std::size_t tally_clocks = 0;
};

std::size_t tally_clocks_for(const CoreOptions& options, unsigned symbol_bits);

struct DecoderPlan : DecoderShape {
  explicit DecoderPlan(const DecoderShape& shape);

  [[nodiscard]] CoreTiming timing() const;
  [[nodiscard]] std::size_t most_blocks() const;
  [[nodiscard]] bool is_flex() const { return tally_clocks > 0; }

  /// No beat ever waits in its corrector.
  bool is_lean;
  std::size_t verdict_lag;  // after the last error word
  std::size_t beats;
  std::size_t judge_clocks;  // from the start of a full block's search until all is known of it
  std::size_t sent_beats;    // at the most parity
  std::size_t solver_clocks = 0;  // for all steps, of all the ways that share a solver
  std::size_t solve_clocks = 1;   // from a block's last word to the start of its search
  std::size_t solvers = 0;
  std::size_t word_banks = 0;
  std::size_t error_banks = 0;
};

}  // namespace gfec::internal
