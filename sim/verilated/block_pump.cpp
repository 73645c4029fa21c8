#include "verilated/block_pump.hpp"

#include <algorithm>

#include "gfec/internal/stream_models.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::flow {

Beat beat_of(const Block& block, std::size_t index, unsigned lanes) {
  Beat beat = internal::beat_of(block.symbols, index, lanes);
  const std::size_t start = index * lanes;
  for (auto erasure = std::lower_bound(block.erasures.begin(), block.erasures.end(), start);
       erasure != block.erasures.end() && *erasure < start + lanes; ++erasure) {
    beat.set_erased(beat.erased().set(*erasure - start));
  }
  return beat;
}

std::optional<BlockOut> BlockCollector::take(const CoreOutputs& outputs) {
  internal::append_beat(symbols_, outputs.m_beat);
  if (!outputs.m_beat.last) return std::nullopt;
  return BlockOut{std::exchange(symbols_, {}),
                  outputs.m_beat.user != 0,
                  outputs.m_corrected,
                  {outputs.m_bits_to_one, outputs.m_bits_to_zero}};
}

std::size_t patience(const CoreTiming& timing) {
  return 8 * (timing.latency + timing.clocks_per_block) + 10000;
}

BlockPump::BlockPump(std::unique_ptr<StreamCore> core, const internal::CoreDesign& design,
                     Sink sink)
    : core_(std::move(core)),
      lanes_(design.options.lanes),
      own_rate_(design.flex ? design.flex->own : Rate{}),
      patience_(patience(design.timing)),
      sink_(std::move(sink)) {
  CoreInputs reset;
  reset.rst = true;
  core_->clock(reset);
}

bool BlockPump::clock(const Beat* beat, const Rate& rate) {
  const CoreOutputs outputs = core_->outputs();
  core_->clock({false, beat != nullptr, beat != nullptr ? *beat : Beat{}, true, rate});
  if (++waited_ > patience_) internal::refuse("the core sent no block for {} clocks", patience_);
  if (auto block = outputs.m_valid ? collector_.take(outputs) : std::nullopt) {
    if (in_flight_-- == 0) internal::refuse("the core sent more blocks than it was given");
    waited_ = 0;
    sink_(std::move(*block));
  }
  return outputs.s_ready;
}

void BlockPump::push(const Block& block, const std::optional<Rate>& rate) {
  ++in_flight_;
  for (std::size_t index = 0; index * lanes_ < block.symbols.size(); ++index) {
    const Beat beat = beat_of(block, index, lanes_);
    while (!clock(&beat, rate.value_or(own_rate_))) {
    }
  }
}

void BlockPump::drain() {
  while (in_flight_ > 0) clock(nullptr, {});
}

}  // namespace gfec::flow
