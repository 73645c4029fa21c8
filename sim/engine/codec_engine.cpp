#include "engine/engine.hpp"

namespace gfec::sim {
namespace {

class CodecEngine final : public Engine {
 public:
  CodecEngine(EngineJob job, Sink sink) : job_(std::move(job)), sink_(std::move(sink)) {}

  void push(const internal::Block& block) override {
    const Codec& codec = *job_.codec;
    if (job_.role == Role::encoder) return sink_({codec.encode(block.symbols), true, 0, {}});
    Word word = block.symbols;
    const Decoding decoding = codec.decode(word, block.erasures);
    sink_({job_.options.keep_parity ? word : codec.message_of(word), decoding.ok,
           decoding.positions.size(), decoding.positions});
  }

  void drain() override {}

 private:
  EngineJob job_;
  Sink sink_;
};

}  // namespace

std::unique_ptr<Engine> make_codec_engine(const EngineJob& job, Engine::Sink sink) {
  return std::make_unique<CodecEngine>(job, std::move(sink));
}

}  // namespace gfec::sim
