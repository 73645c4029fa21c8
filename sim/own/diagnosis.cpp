#include "own/diagnosis.hpp"

#include <algorithm>
#include <utility>

#include "gfec/internal/word_stimulus.hpp"
#include "verify/checks.hpp"

namespace gfec::flow {
namespace {

class Shrinker {
 public:
  Shrinker(const VerilatedBuild& build, const Codec& codec, const CoreDesign& design,
           const VerifyOptions& options)
      : codec_(codec), design_(design), options_(options), trials_(build) {}

  std::optional<Mismatch> alone(const TestBlock& block) {
    return trials_.run(codec_, design_, for_one(options_, block));
  }

  // Takes away half the errors at a time, then fewer and fewer.
  Mismatch shrunk(Mismatch failing, const TestBlock& whole) {
    trials_.allow(1);
    Positions places = damaged_places(whole);
    const bool can_judge = (design_.role == Role::encoder || !whole.sent.empty()) &&
                           !block_difference(with_only(whole, places).expected, whole.expected);
    for (std::size_t step = can_judge ? places.size() : 0; step > 0 && trials_.may_go_on();) {
      const std::size_t before = places.size();
      for (std::size_t at = 0; at < places.size() && trials_.may_go_on();) {
        Positions fewer = places;
        fewer.erase(
            fewer.begin() + static_cast<std::ptrdiff_t>(at),
            fewer.begin() + static_cast<std::ptrdiff_t>(std::min(at + step, places.size())));
        if (const auto found = alone(with_only(whole, fewer)); found && found->block) {
          failing = *found;
          places = fewer;
        } else {
          at += step;
        }
      }
      if (step > 1 || places.size() == before) step /= 2;
    }
    return failing;
  }

 private:
  [[nodiscard]] TestBlock judged(const Codec& codec, Block in, Word sent) const {
    if (design_.shape.has_beats)
      return judged_block(codec, design_, std::move(in), std::move(sent));
    return as_block(judged_word(*design_.word_code, design_.role, in.symbols, sent), design_.role);
  }

  [[nodiscard]] TestBlock with_only(const TestBlock& whole, const Positions& places) const {
    Block in{whole.sent, {}};
    in.symbols.resize(whole.in.symbols.size());
    const Positions& erased = whole.in.erasures;
    for (const std::size_t place : places) {
      in.symbols[place] = whole.in.symbols[place];
      if (std::count(erased.begin(), erased.end(), place) != 0) in.erasures.push_back(place);
    }
    TestBlock block = judged(whole.flex_codec ? *whole.flex_codec : codec_, in, whole.sent);
    block.with_tlast = whole.with_tlast;
    block.rate = whole.rate;
    block.id = whole.id;
    block.flex_codec = whole.flex_codec;
    return block;
  }

  const Codec& codec_;
  const CoreDesign& design_;
  const VerifyOptions& options_;
  Trials trials_;
};

}  // namespace

VerifyOptions for_one(VerifyOptions options, const TestBlock& block) {
  options.only = {block};
  options.most_clocks_per_block.reset();
  return options;
}

void Trials::allow(std::uint64_t shares) {
  constexpr std::uint64_t kShare = 2'000'000;
  clocks_left_ = shares * kShare;
}

std::optional<Mismatch> Trials::run(const Codec& codec, const CoreDesign& design,
                                    VerifyOptions options) {
  constexpr std::uint64_t kCostOfAStart = 200;
  options.probes = {};
  options.is_quiet = true;
  VerifyReport report = verify(build_, codec, design, options);
  clocks_left_ -= std::min(clocks_left_, (report.clocks + kCostOfAStart) * options.slowness);
  return std::move(report.mismatch);
}

Positions damaged_places(const TestBlock& block) {
  Positions places;
  const Positions& erased = block.in.erasures;
  for (std::size_t i = 0; i < block.in.symbols.size(); ++i) {
    if (block.in.symbols[i] != (block.sent.empty() ? 0 : block.sent[i]) ||
        std::binary_search(erased.begin(), erased.end(), i))
      places.push_back(i);
  }
  return places;
}

Diagnosis shrink(const VerilatedBuild& build, const Codec& codec, const CoreDesign& design,
                 const VerifyOptions& options, const VerifyReport& report) {
  Diagnosis diagnosis;
  if (!report.mismatch || report.mismatch->kind != Mismatch::pins || !report.mismatch->block)
    return diagnosis;
  Shrinker shrinker(build, codec, design, options);
  const std::optional<Mismatch> alone = shrinker.alone(*report.mismatch->block);
  diagnosis.needs_history = !alone;
  if (alone && alone->block) diagnosis.smallest = shrinker.shrunk(*alone, *report.mismatch->block);
  return diagnosis;
}

void add_a_trace(const VerilatedBuild& build, const Codec& codec, const CoreDesign& design,
                 VerifyOptions options, const VerifyReport& report, Diagnosis& diagnosis) {
  const std::optional<Mismatch>& shown = diagnosis.smallest ? diagnosis.smallest : report.mismatch;
  if (!shown || shown->kind == Mismatch::timing) return;
  if (diagnosis.smallest && shown->block) options = for_one(options, *shown->block);
  diagnosis.trace.last_clock = shown->clock;
  options.trace = &diagnosis.trace;
  Trials(build).run(codec, design, options);
}

}  // namespace gfec::flow
