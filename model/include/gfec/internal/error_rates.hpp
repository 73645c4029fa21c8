// Internal. Error rates by simulation.
#pragma once

#include <functional>

#include "gfec/channel.hpp"
#include "gfec/internal/engine.hpp"

namespace gfec::internal {

struct Estimate {
  double rate = 0;
  /// The 95% confidence interval.
  double low = 0;
  double high = 0;
};

/// With interleaving, each codeword counts by itself.
struct Tally {
  void add(const Tally& other);
  [[nodiscard]] Estimate block_rate() const;
  [[nodiscard]] Estimate bit_rate() const;

  std::uint64_t codewords = 0;
  std::uint64_t wrong_codewords = 0;
  std::uint64_t bits = 0;
  std::uint64_t wrong_bits = 0;
  std::uint64_t wrong_bits_squared = 0;  // by codeword
};

struct MeasureOptions {
  std::uint64_t seed = 1;
  /// It stops at whichever of these comes first.
  std::uint64_t enough_errors = 100;
  std::uint64_t most_codewords = 100000;
  std::size_t threads = 0;
  /// Makes a decoder for each thread, to give whole codewords. Unset: the fast codec decodes.
  std::function<std::unique_ptr<Engine>(Engine::Sink)> make_decoder;
  std::function<void(const Tally&)> progress;
};

/// The bits in a symbol. Throws unless the code's alphabet is a power of two.
unsigned channel_bits(const Codec& codec);

/// The result depends on the seed, and not on the threads or the engine.
Tally measure(const std::shared_ptr<const Codec>& codec, const Channel& channel,
              const MeasureOptions& options);

}  // namespace gfec::internal
