#include "clocked/encoder_plan.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {

EncoderPlan::EncoderPlan(unsigned symbol_bits, std::size_t parity, std::size_t interleave,
                         std::size_t sections, const CoreOptions& options)
    : ways(std::min<std::size_t>(interleave, options.lanes)) {
  const std::size_t lanes = options.lanes / ways;
  const bool may_interpolate =
      symbol_bits > 1 && parity % 2 == 0 && lanes >= std::max<std::size_t>(parity, 4);
  if (sections > 0) {
    engine = lanes > 1 ? ParityEngine::pipelined_cascade : ParityEngine::cascade;
  } else if (options.engine != 0) {
    engine = ParityEngine(options.engine);
  } else if (may_interpolate && lanes >= 16) {
    engine = ParityEngine::interpolator;
  } else if (lanes > 1 && lanes * symbol_bits > 16) {
    engine = ParityEngine::pipelined_lfsr;
  }
  if (engine == ParityEngine::pipelined_lfsr && lanes == 1)
    refuse("ENGINE=2 needs at least 2 lanes for each codeword, not 1");
  if (engine == ParityEngine::interpolator && !may_interpolate) {
    refuse(
        "ENGINE=3 needs a generator with an even number of roots, and for each codeword as many "
        "lanes and at least 4; here the roots are {} and the lanes {}",
        parity, lanes);
  }
  if (engine == ParityEngine::pipelined_lfsr) engine_clocks = 3;
  if (engine == ParityEngine::interpolator) engine_clocks = 9;
  if (engine == ParityEngine::pipelined_cascade) engine_clocks = 2 * sections + 1;
}

Plan EncoderPlan::summary() const {
  return {{"encoder"},
          {described(engine)},
          {{"ways", ways, "Codewords side by side in the lanes"},
           {"engine_clocks", engine_clocks, "That the parity takes, and the message waits"}}};
}

}  // namespace gfec::internal
