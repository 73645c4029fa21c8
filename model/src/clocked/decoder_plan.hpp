// Internal. The designs, sizes and delays of a decoder, by the names that the Verilog has for them.
#pragma once

#include <optional>

#include "gfec/core_model.hpp"
#include "gfec/internal/plan.hpp"

namespace gfec::internal {

/// What a family's stages state about themselves.
struct DecoderStages {
  std::size_t n = 0;  // this and the parity count all the ways
  std::size_t parity = 0;
  CoreOptions options;
  std::size_t steps = 0;         // of Berlekamp-Massey; 0 if there is no solver
  std::size_t cells = 0;         // that each step updates
  std::size_t error_clocks = 0;  // from the start of a search to its first error word
  unsigned symbol_bits = 1;
  std::size_t ways = 1;             // codewords side by side
  std::size_t depth = 1;            // codewords that share a way
  std::size_t syndrome_clocks = 0;  // if any: the syndromes come so much later, into a buffer
  /// If error values are worked out after the search: from its start until the last is stored.
  std::size_t value_clocks = 0;
  std::optional<Forney> forney = {};
  std::size_t sets = 1;  // of shared Forney
};

/// Only such a core gets, unasked, the designs that trade area or latency for clock rate.
inline bool is_built_for_speed(const CoreOptions& options) {
  return options.fixed_length || options.lanes > 64;
}

struct DecoderPlan : DecoderStages {
  /// Throws if the options ask for a design that cannot be built.
  explicit DecoderPlan(const DecoderStages& stages);

  /// Without the interleavers, where the depth is above 1.
  [[nodiscard]] CoreTiming timing() const;
  [[nodiscard]] std::size_t most_blocks() const;
  [[nodiscard]] Plan summary() const;
  [[nodiscard]] bool is_flex() const { return flip_clocks > 0; }
  [[nodiscard]] bool has_delay_line() const { return buffer == Buffer::delay_line; }

  Buffer buffer;
  std::size_t read_clocks;  // from the banks to the sum
  std::size_t flip_clocks;  // that a flex decoder takes to count the bits that it changes
  std::size_t status_lag;   // after the last error word
  std::size_t beats;
  std::size_t done_clocks;  // from the start of a full block's search until all is known of it
  std::size_t sent_beats;   // at the most parity

  Solver solver = Solver::folded;
  std::size_t jobs = 1;  // the ways that share a solver
  std::size_t fold = 1;
  std::size_t solvers = 0;
  std::size_t solver_clocks = 1;  // from taking the syndromes of all ways until the next can come

  std::size_t word_banks = 0;
  std::size_t error_banks = 0;
};

/// A solver's clocks beside its steps.
inline constexpr std::size_t kLoadAndHandOver = 2;

}  // namespace gfec::internal
