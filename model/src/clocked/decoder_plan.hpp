// Internal. The sizes and delays of a decoder.
#pragma once

#include "gfec/core_model.hpp"

namespace gfec::internal {

struct DecoderShape {
  std::size_t n = 0;
  std::size_t parity = 0;
  CoreOptions options;
  std::size_t steps = 0;          // of Berlekamp-Massey; 0 if there is no solver
  std::size_t cells = 0;          // that each step updates
  std::size_t search_clocks = 0;  // from the start of a search to its first error word
};

struct DecoderPlan : DecoderShape {
  explicit DecoderPlan(const DecoderShape& shape);

  [[nodiscard]] CoreTiming timing() const;

  std::size_t beats;
  std::size_t sent_beats;
  std::size_t solver_clocks = 0;  // for all steps
  std::size_t solve_clocks = 1;   // from a block's last word to the start of its search
  std::size_t solvers = 0;
  std::size_t word_banks = 0;
  std::size_t error_banks = 0;
};

}  // namespace gfec::internal
