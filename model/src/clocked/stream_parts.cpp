#include "clocked/stream_parts.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {

void Framer::clock(const CoreInputs& inputs, bool taken) {
  if (taken) beat_.reset();
  if (beat_ || !inputs.s_valid) return;

  Beat& beat = beat_.emplace();
  const std::size_t room = std::min<std::size_t>(lanes_, length_ - received_);
  beat.last = inputs.s_beat.last || received_ + room == length_;
  beat.keep = beat.last ? (inputs.s_beat.keep & low_bits(room)) | 1U : low_bits(lanes_);
  beat.user = inputs.s_beat.user & beat.keep;
  std::copy_n(inputs.s_beat.data.begin(), count_ones(beat.keep), beat.data.begin());
  received_ = beat.last ? 0 : received_ + lanes_;
}

CoreOutputs Skid::outputs(bool s_ready) const {
  if (beats_.empty()) return {s_ready, false, {}, 0};
  return {s_ready, true, beats_.front().beat, beats_.front().corrected};
}

void Skid::clock(const std::optional<OutputBeat>& offered, bool m_ready) {
  const bool leaves = m_ready && !beats_.empty();
  if (offered && ready()) beats_.push_back(*offered);
  if (leaves) beats_.pop_front();
}

void append_beat(Word& word, const Beat& beat) {
  word.insert(word.end(), beat.data.begin(), beat.data.begin() + count_ones(beat.keep));
}

Beat beat_of(const Word& word, std::size_t index, unsigned lanes) {
  const std::size_t start = index * lanes;
  const std::size_t count = std::min<std::size_t>(lanes, word.size() - start);
  Beat beat;
  std::copy_n(&word[start], count, beat.data.begin());
  beat.keep = low_bits(count);
  beat.last = start + count == word.size();
  return beat;
}

}  // namespace gfec::internal
