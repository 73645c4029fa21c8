#include <algorithm>

#include "engine/engine.hpp"
#include "gfec/internal/support.hpp"
#include "verilated/core.hpp"

namespace gfec::flow {
namespace {

using internal::WordOutputs;

class WordEngine final : public Engine {
 public:
  WordEngine(EngineJob job, CoreDesign design, const RtlSources& sources, Sink sink)
      : job_(std::move(job)),
        design_(std::move(design)),
        code_(*design_.word_code),
        codec_(code_.codec()),
        core_(sources, design_),
        sink_(std::move(sink)) {
    core_.drive({true, false, {}});
    core_.rising_edge();
  }

  void push(const Block& block) override {
    if (!block.erasures.empty())
      internal::refuse("the word-wide cores take no erasures; only the model does");
    const Word& in = block.symbols;
    if (code_.closed_form() != nullptr) return sink_(whole_word(in));
    if (job_.role == Role::decoder) return sink_(decode(in));
    Word message(codec_.message_length() - in.size());
    message.insert(message.end(), in.begin(), in.end());
    sink_(
        {code_.shortened(pass(message).codeword, in.size() + codec_.parity_length()), true, 0, {}});
  }

  void drain() override {}

 private:
  WordOutputs pass(const Word& word) {
    core_.drive({false, true, word});
    for (std::size_t clock = 0; clock < design_.timing.latency; ++clock) {
      core_.rising_edge();
      core_.drive({false, false, word});
    }
    WordOutputs outputs = core_.read();
    core_.rising_edge();
    if (!outputs.valid)
      internal::refuse("the core gave no result after {} clocks", design_.timing.latency);
    return outputs;
  }

  Result whole_word(const Word& in) {
    const std::size_t full = internal::input_length(codec_, job_.role);
    if (in.size() < full) {
      internal::refuse("{} takes only full blocks, of {} symbols, but this one has {}",
                       design_.module.name, full, in.size());
    }
    const WordOutputs outputs = pass(code_.bits_of(in));
    const Word block = code_.symbols_of(outputs.codeword);
    if (job_.role == Role::encoder) return {block, true, 0, {}};
    return decoded(in, block, code_.symbols_of(outputs.data), !outputs.uncorrectable);
  }

  [[nodiscard]] Result decoded(const Word& received, const Word& block, const Word& message,
                               bool ok) const {
    Result result{job_.options.keep_parity ? block : message, ok, 0, {}};
    for (std::size_t i = 0; i < block.size(); ++i) {
      if (block[i] != received[i]) result.positions.push_back(i);
    }
    result.corrected = result.positions.size();
    result.bits = {{received, {}}, block};
    return result;
  }

  // The cores know only full words, so a shortened one is lengthened here, as a user's design
  // would.
  Result decode(const Word& block) {
    Result result{block, false, 0, {}};
    if (block.size() <= codec_.parity_length()) return result;
    const Word full = code_.lengthened(block);
    const WordOutputs outputs = pass(full);
    const Word codeword =
        outputs.codeword.empty() ? secded_codeword(full, outputs) : outputs.codeword;
    const Word shortened = code_.shortened(codeword, block.size());
    if (code_.lengthened(shortened) != codeword) {
      if (!job_.options.keep_parity) result.symbols = codec_.message_of(block);
      return result;
    }
    const auto message_length = static_cast<std::ptrdiff_t>(block.size() - codec_.parity_length());
    return decoded(block, shortened, Word(outputs.data.end() - message_length, outputs.data.end()),
                   !outputs.uncorrectable);
  }

  // SECDED has no pins for the corrected checks, but a syndrome of weight one is their error.
  [[nodiscard]] Word secded_codeword(const Word& stored, const WordOutputs& outputs) const {
    const Word received = code_.masked(stored);
    const bool in_checks = std::count(outputs.syndrome.begin(), outputs.syndrome.end(), 1) == 1;
    Word codeword = outputs.data;
    for (const Symbol bit : outputs.syndrome)
      codeword.push_back(received[codeword.size()] ^ (in_checks ? bit : Symbol{0}));
    return code_.masked(codeword);
  }

  EngineJob job_;
  CoreDesign design_;
  const internal::WordCode& code_;
  const Codec& codec_;
  WordCore core_;
  Sink sink_;
};

}  // namespace

std::unique_ptr<Engine> make_word_engine(const EngineJob& job, CoreDesign design,
                                         const RtlSources& sources, Engine::Sink sink) {
  return std::make_unique<WordEngine>(job, std::move(design), sources, std::move(sink));
}

}  // namespace gfec::flow
