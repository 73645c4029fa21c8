// Internal. The design and delay of an encoder, by the names that the Verilog has for them.
#pragma once

#include "gfec/core_model.hpp"
#include "gfec/internal/plan.hpp"

namespace gfec::internal {

/// Of one codeword.
struct EncoderSizes {
  unsigned symbol_bits;
  std::size_t length;  // that is sent
  std::size_t parity;  // the generator's degree
  std::size_t interleave;
  std::size_t sections;  // the factors of a flex core's generator
};

struct EncoderPlan {
  /// Throws if the options ask for a design that cannot be built.
  EncoderPlan(const EncoderSizes& sizes, const CoreOptions& options);

  [[nodiscard]] Plan summary() const;

  std::size_t ways;  // codewords side by side
  bool is_flex;
  ParityEngine engine = ParityEngine::lfsr;
  std::size_t engine_clocks = 0;
};

}  // namespace gfec::internal
