#include <algorithm>
#include <deque>

#include "engine/engine.hpp"
#include "gfec/internal/core_design.hpp"
#include "gfec/internal/support.hpp"
#include "verilated/block_pump.hpp"
#include "verilated/core.hpp"

namespace gfec::flow {
namespace {

class CoreEngine final : public Engine {
 public:
  CoreEngine(const EngineJob& job, std::optional<RtlSources> sources, Sink sink)
      : job_(job),
        fast_(job.codec),
        built_(job.options),
        sources_(std::move(sources)),
        sink_(std::move(sink)) {
    // The pins do not give positions; they show as the symbols that changed, parity included.
    built_.keep_parity = built_.keep_parity || job_.with_positions;
    // Refuses before any input is read.
    internal::core_design(*job_.codec, job_.role, built_).require_the_decoding_rule();
  }

  void push(const Block& block) override {
    const std::size_t full = internal::input_length(*job_.codec, job_.role);
    if (built_.fixed_length && block.symbols.size() < full) {
      drain();
      internal::refuse("FIXED_LENGTH=1 takes only full blocks, of {} symbols, but this one has {}",
                       full, block.symbols.size());
    }
    if (!block.erasures.empty() && !built_.erasures) {
      drain();
      pump_.reset();
      built_.erasures = true;
    }
    if (!pump_) build();
    if (job_.role == Role::decoder) received_.push_back(block);
    pump_->push(block);
  }

  void drain() override {
    if (pump_) pump_->drain();
  }

 private:
  void build() {
    const CoreDesign design = internal::core_design(*job_.codec, job_.role, built_);
    pump_.emplace(sources_ ? std::make_unique<RtlCore>(*sources_, design) : design.make_model(),
                  design, [this](BlockOut out) { pass_on(std::move(out)); });
  }

  void pass_on(BlockOut out) {
    Result result{std::move(out.symbols), !out.failed, out.corrected, {}};
    if (job_.role == Role::decoder) {
      const Block& received = received_.front();
      const Word corrected = corrected_block(received.symbols, result);
      result.bits = {received, corrected};
      for (std::size_t i = 0; result.corrected > 0 && i < corrected.size(); ++i) {
        if (received.symbols[i] != corrected[i]) result.positions.push_back(i);
      }
      received_.pop_front();
      if (built_.keep_parity && !job_.options.keep_parity)
        result.symbols = job_.codec->message_of(result.symbols);
    }
    sink_(result);
  }

  // Parity that the core did not send follows from the message.
  [[nodiscard]] Word corrected_block(const Word& received, const Result& result) const {
    if (result.corrected == 0) return received;
    const Word whole =
        built_.keep_parity || !result.ok ? result.symbols : fast_.encode(result.symbols);
    return whole.size() == received.size() ? whole : received;
  }

  EngineJob job_;
  FastCodec fast_;
  CoreOptions built_;
  std::optional<RtlSources> sources_;
  Sink sink_;
  std::optional<BlockPump> pump_;
  std::deque<Block> received_;
};

}  // namespace

std::unique_ptr<Engine> make_core_engine(const EngineJob& job, std::optional<RtlSources> sources,
                                         Engine::Sink sink) {
  CoreDesign design = internal::core_design(*job.codec, job.role, job.options);
  if (design.shape.has_beats)
    return std::make_unique<CoreEngine>(job, std::move(sources), std::move(sink));
  if (sources) return make_word_engine(job, std::move(design), *sources, std::move(sink));
  // No setting changes a word-wide core's results.
  return make_codec_engine(job, FastCodec(job.codec), std::move(sink));
}

}  // namespace gfec::flow
