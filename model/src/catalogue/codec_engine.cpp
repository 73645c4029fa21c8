#include <utility>

#include "gfec/internal/engine.hpp"

namespace gfec::internal {
namespace {

class CodecEngine final : public Engine {
 public:
  CodecEngine(EngineJob job, FastCodec codec, Sink sink)
      : job_(std::move(job)), codec_(std::move(codec)), sink_(std::move(sink)) {}

  void push(const Block& block) override {
    if (job_.role == Role::encoder) return sink_({codec_.encode(block.symbols), true, 0, {}});
    Word word = block.symbols;
    Decoding decoding = codec_.decode(word, block.erasures);
    BitChanges changes;
    for (const std::size_t at : decoding.positions) changes.add(block.symbols[at], word[at]);
    const BitErrors bits(block, word, changes);
    sink_({job_.options.keep_parity ? std::move(word) : codec_.message_of(word), decoding.ok,
           decoding.positions.size(), std::move(decoding.positions), bits});
  }

  void drain() override {}

 private:
  EngineJob job_;
  FastCodec codec_;
  Sink sink_;
};

}  // namespace

std::unique_ptr<Engine> make_codec_engine(const EngineJob& job, const FastCodec& codec,
                                          Engine::Sink sink) {
  return std::make_unique<CodecEngine>(job, codec, std::move(sink));
}

}  // namespace gfec::internal
