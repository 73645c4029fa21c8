#include "clocked/stream_parts.hpp"

#include <algorithm>
#include <utility>

namespace gfec::internal {

void Framer::clock(const CoreInputs& inputs, const BlockRate& rate, bool taken) {
  if (taken) beat_.reset();
  if (beat_ || (!inputs.s_valid && !filling_)) return;

  if (received_ == 0) rate_ = rate;
  Beat& beat = beat_.emplace();
  const std::size_t room = std::min<std::size_t>(lanes_, rate_.longest - received_);
  const LaneMask offered = rate_.is_fixed ? all_lanes_ : inputs.s_beat.kept();
  beat.last = (inputs.s_beat.last && !rate_.is_fixed) || received_ + room == rate_.longest;
  beat.set_kept(beat.last ? (offered & first_lanes(room)).set(0) : all_lanes_);
  if (filling_) {
    std::fill_n(beat.data.begin(), room, blank_);
    rate_.shortest = SIZE_MAX;
  } else {
    beat.set_erased(inputs.s_beat.erased() & beat.kept());
    std::copy_n(inputs.s_beat.data.begin(), beat.kept_count(), beat.data.begin());
  }
  filling_ = !beat.last && (filling_ || inputs.s_beat.last);
  received_ = beat.last ? 0 : received_ + lanes_;
}

CoreOutputs Skid::outputs(bool s_ready) const {
  if (held_ == 0) return {s_ready, false, {}, 0};
  constexpr unsigned kMost = 0xffff;
  const auto& [beat, corrected, bits] = beats_[oldest_];
  return {
      s_ready, true, beat, corrected, std::min(bits.to_one, kMost), std::min(bits.to_zero, kMost)};
}

void Skid::clock(const std::optional<OutputBeat>& offered, bool m_ready) {
  const bool leaves = m_ready && held_ > 0;
  if (offered && ready()) beats_[oldest_ ^ held_++] = *offered;
  if (!leaves) return;
  oldest_ ^= 1U;
  --held_;
}

std::optional<OutputBeat> Pipeline::shift(const std::optional<OutputBeat>& entering) {
  if (stages_.empty()) return entering;
  if (++oldest_ == stages_.size()) oldest_ = 0;
  return std::exchange(stages_[oldest_], entering);
}

void append_beat(Word& word, const Beat& beat) {
  word.insert(word.end(), beat.data.begin(), beat.data.begin() + beat.kept_count());
}

Beat beat_of(const Word& word, std::size_t index, unsigned lanes) {
  const std::size_t start = index * lanes;
  const std::size_t count = std::min<std::size_t>(lanes, word.size() - start);
  Beat beat;
  std::copy_n(&word[start], count, beat.data.begin());
  beat.set_kept(first_lanes(count));
  beat.last = start + count == word.size();
  return beat;
}

}  // namespace gfec::internal
