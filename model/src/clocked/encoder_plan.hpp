// Internal. The design and delay of an encoder, by the names that the Verilog has for them.
#pragma once

#include "gfec/core_model.hpp"
#include "gfec/internal/plan.hpp"

namespace gfec::internal {

struct EncoderPlan {
  /// `sections` counts the factors of a flex core's generator. Throws if the options ask for a
  /// design that cannot be built.
  EncoderPlan(unsigned symbol_bits, std::size_t parity, std::size_t interleave,
              std::size_t sections, const CoreOptions& options);

  [[nodiscard]] Plan summary() const;

  std::size_t ways;  // codewords side by side
  ParityEngine engine = ParityEngine::lfsr;
  std::size_t engine_clocks = 0;
};

}  // namespace gfec::internal
