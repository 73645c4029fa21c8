#include "clocked/layout_stages.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

class Masker {
 public:
  Masker(Word mask, const BlockRate& rate, unsigned lanes)
      : mask_(std::move(mask)),
        rate_(rate),
        ignores_keep_(std::exchange(rate_.is_fixed, false)),
        framer_(lanes),
        line_(div_up(mask_.size() - 1, lanes)) {}

  [[nodiscard]] std::size_t latency() const { return 2 + line_.size(); }
  [[nodiscard]] CoreOutputs outputs() const { return skid_.outputs(framer_.ready(skid_.ready())); }

  /// The count rides in the beat's id, which is free this far inside a core.
  void clock(CoreInputs inputs) {
    if (ignores_keep_) inputs.s_beat.set_kept(~LaneMask());
    const bool enters = framer_.beat() && skid_.ready();
    std::optional<OutputBeat> leaving;
    if (skid_.ready()) {
      if (enters) {
        add({*framer_.beat(), corrected_});
      } else {
        line_.emplace(line_.end() - static_cast<std::ptrdiff_t>(std::min(open_, line_.size())));
      }
      leaving = line_.front();
      line_.pop_front();
    }
    skid_.clock(leaving, inputs.m_ready);
    if (enters || !framer_.beat()) corrected_ = static_cast<unsigned>(inputs.s_beat.id);
    framer_.clock(inputs, rate_, enters);
  }

 private:
  void add(const OutputBeat& beat) {
    line_.emplace_back(beat);
    ++open_;
    symbols_ += beat.beat.kept_count();
    if (!beat.beat.last) return;
    std::size_t left = symbols_ > rate_.tail ? std::min(symbols_, mask_.size()) : 0;
    auto added = mask_.rbegin();
    for (auto held = line_.rbegin(); left > 0; ++held) {
      Beat& own = held->value().beat;
      for (std::size_t lane = own.kept_count(); lane > 0 && left > 0; --left)
        own.data[--lane] ^= *added++;
    }
    open_ = symbols_ = 0;
  }

  Word mask_;
  BlockRate rate_;
  bool ignores_keep_;  // it leaves the filling to the core
  Framer framer_;
  unsigned corrected_ = 0;                      // of the framer's beat
  std::deque<std::optional<OutputBeat>> line_;  // oldest first
  std::size_t open_ = 0;                        // the beats so far of a block that has not ended,
  std::size_t symbols_ = 0;                     // and their symbols
  Skid skid_;
};

}  // namespace

StreamModel with_mask(const StreamModel& core, const Word& mask, Role role,
                      const CoreOptions& options) {
  if (mask.empty()) return core;
  BlockRate rate = core.rates.of({});
  if (role == Role::encoder) rate = {SIZE_MAX};
  const Masker masker(mask, rate, options.lanes);
  const auto stage = [&](const char* name, bool back_pressure) -> StreamModel {
    return {{0, masker.latency()},
            resettable(masker, back_pressure),
            core.rates,
            masker.latency() + 1,
            {{name}}};
  };
  std::vector<StreamModel> parts{core};
  if (role == Role::decoder) parts.insert(parts.begin(), stage("unmask", true));
  if (role == Role::encoder || options.keep_parity)
    parts.push_back(stage("mask", options.back_pressure));
  return chain_of(parts);
}

}  // namespace gfec::internal
