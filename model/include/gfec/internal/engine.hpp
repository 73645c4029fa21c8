// Internal. Encodes or decodes a stream of blocks: with the codec, or with something that may lag.
#pragma once

#include <functional>

#include "gfec/block.hpp"
#include "gfec/core_model.hpp"
#include "gfec/fast_codec.hpp"
#include "gfec/internal/bit_changes.hpp"

namespace gfec::internal {

struct Result {
  Word symbols;
  bool ok = true;
  std::size_t corrected = 0;
  Positions positions;
  /// Of a block that failed, they are right only where the job asks for positions.
  BitErrors bits = {};
};

/// Results reach the sink in order, though not at once.
class Engine {
 public:
  using Sink = std::function<void(const Result&)>;

  virtual ~Engine() = default;
  virtual void push(const Block& block) = 0;
  /// Returns when every result has reached the sink.
  virtual void drain() = 0;
};

struct EngineJob {
  std::shared_ptr<const Codec> codec;
  Role role = Role::encoder;
  /// keep_parity says what the results hold. A block with erasures turns erasures on.
  CoreOptions options;
  bool with_positions = false;
};

/// `codec` is the fast form of the job's code. A copy shares its tables.
std::unique_ptr<Engine> make_codec_engine(const EngineJob& job, const FastCodec& codec,
                                          Engine::Sink sink);

}  // namespace gfec::internal
