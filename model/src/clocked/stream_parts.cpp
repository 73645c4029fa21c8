#include "clocked/stream_parts.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {

void Framer::clock(const CoreInputs& inputs, const BlockRate& rate, bool taken) {
  if (taken) beat_.reset();
  if (beat_ || !inputs.s_valid) return;

  if (received_ == 0) rate_ = rate;
  Beat& beat = beat_.emplace();
  const std::size_t room = std::min<std::size_t>(lanes_, rate_.longest - received_);
  beat.last = inputs.s_beat.last || received_ + room == rate_.longest;
  beat.keep = beat.last ? (inputs.s_beat.keep & low_bits(room)) | 1U : low_bits(lanes_);
  beat.user = inputs.s_beat.user & beat.keep;
  std::copy_n(inputs.s_beat.data.begin(), count_ones(beat.keep), beat.data.begin());
  received_ = beat.last ? 0 : received_ + lanes_;
}

CoreOutputs Skid::outputs(bool s_ready) const {
  if (beats_.empty()) return {s_ready, false, {}, 0};
  constexpr unsigned kMost = 0xffff;
  const auto& [beat, corrected, bits] = beats_.front();
  return {
      s_ready, true, beat, corrected, std::min(bits.to_one, kMost), std::min(bits.to_zero, kMost)};
}

void Skid::clock(const std::optional<OutputBeat>& offered, bool m_ready) {
  const bool leaves = m_ready && !beats_.empty();
  if (offered && ready()) beats_.push_back(*offered);
  if (leaves) beats_.pop_front();
}

std::optional<OutputBeat> Pipeline::shift(const std::optional<OutputBeat>& entering) {
  if (stages_.empty()) return entering;
  const std::optional<OutputBeat> leaving = stages_.front();
  stages_.pop_front();
  stages_.push_back(entering);
  return leaving;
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
