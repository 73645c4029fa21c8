#include "clocked/encoder_plan.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

bool may_interpolate(const EncoderSizes& sizes, std::size_t lanes) {
  return sizes.sections == 0 && sizes.symbol_bits > 1 && sizes.parity % 2 == 0 &&
         lanes >= std::max<std::size_t>(sizes.parity, 4);
}

ParityEngine usual_engine(const EncoderSizes& sizes, std::size_t lanes, bool fixed_length) {
  if (may_interpolate(sizes, lanes) && lanes >= 16)
    return fixed_length ? ParityEngine::folded_interpolator : ParityEngine::interpolator;
  const bool is_slow = sizes.sections > 0 || lanes * sizes.symbol_bits > 16;
  return lanes > 1 && is_slow ? ParityEngine::pipelined_lfsr : ParityEngine::lfsr;
}

void check(ParityEngine engine, const EncoderSizes& sizes, std::size_t lanes, bool fixed_length) {
  if (engine == ParityEngine::lfsr && sizes.sections > 0 && lanes > 1)
    refuse("ENGINE=1 of a flex encoder needs 1 lane for each codeword, not {}", lanes);
  if (engine == ParityEngine::pipelined_lfsr && sizes.sections == 0 && lanes == 1)
    refuse("ENGINE=2 needs at least 2 lanes for each codeword, not 1");
  if (engine >= ParityEngine::interpolator && !may_interpolate(sizes, lanes)) {
    refuse(
        "ENGINE={} needs a generator with an even number of roots, and for each codeword as many "
        "lanes and at least 4; here the roots are {} and the lanes {}",
        static_cast<int>(engine), sizes.parity, lanes);
  }
  if (engine == ParityEngine::folded_interpolator && !fixed_length)
    refuse("ENGINE=4 takes a full block's time over the parity, so it needs FIXED_LENGTH=1");
}

}  // namespace

EncoderPlan::EncoderPlan(const EncoderSizes& sizes, const CoreOptions& options)
    : ways(std::min<std::size_t>(sizes.interleave, options.lanes)), is_flex(sizes.sections > 0) {
  const std::size_t lanes = options.lanes / ways;
  engine = options.engine == 0 ? usual_engine(sizes, lanes, options.fixed_length)
                               : ParityEngine(options.engine);
  check(engine, sizes, lanes, options.fixed_length);
  if (engine == ParityEngine::pipelined_lfsr) engine_clocks = is_flex ? 2 * sizes.sections + 1 : 3;
  if (engine == ParityEngine::interpolator) engine_clocks = 9;
  if (engine == ParityEngine::folded_interpolator) {
    const std::size_t a_clock = div_up(sizes.parity, div_up(sizes.length, lanes));
    engine_clocks = 7 + div_up(sizes.parity, a_clock);
  }
}

Plan EncoderPlan::summary() const {
  return {{"encoder"},
          {described(engine, is_flex)},
          {{"ways", ways, "Codewords side by side in the lanes"},
           {"engine_clocks", engine_clocks, "That the parity takes, and the message waits"}}};
}

}  // namespace gfec::internal
