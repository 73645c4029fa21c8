// Sends whole blocks through a stream core at full rate.
#pragma once

#include "gfec/internal/stimulus.hpp"

namespace gfec::flow {

using internal::BlockOut;

/// Beat number `index` of a block, with its erasures in `user`.
Beat beat_of(const Block& block, std::size_t index, unsigned lanes);

/// Gathers beats into blocks.
class BlockCollector {
 public:
  /// Takes a beat that has moved; gives the block that it ends, if any.
  std::optional<BlockOut> take(const CoreOutputs& outputs);
  [[nodiscard]] std::size_t symbols_so_far() const { return symbols_.size(); }

 private:
  Word symbols_;
};

/// Clocks without a beat, in which a core that is not being stalled must have hung.
std::size_t patience(const CoreTiming& timing);

class BlockPump {
 public:
  using Sink = std::function<void(BlockOut)>;

  /// Resets the core.
  BlockPump(std::unique_ptr<StreamCore> core, const internal::CoreDesign& design, Sink sink);

  /// A flex core gets the rate of its design's code, unless another is given.
  void push(const Block& block, const std::optional<Rate>& rate = std::nullopt);
  /// Runs until every block has come out.
  void drain();

 private:
  /// Returns whether the beat was taken.
  bool clock(const Beat* beat, const Rate& rate);

  std::unique_ptr<StreamCore> core_;
  unsigned lanes_;
  Rate own_rate_;
  std::size_t patience_;
  Sink sink_;
  BlockCollector collector_;
  std::size_t in_flight_ = 0;
  std::size_t waited_ = 0;
};

}  // namespace gfec::flow
