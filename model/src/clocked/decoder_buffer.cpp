#include "clocked/decoder_buffer.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {

void DecoderBuffer::begin_reading(const Job& job) {
  reading_ = job.received;
  if (!job.failed || plan_.options.cut_through || !job.ways.empty()) {
    for (std::size_t i = 0; i < reading_.size(); ++i) reading_[i] ^= job.errors[i];
  }
  const bool is_counted = plan_.is_flex() && !(job.failed && plan_.options.cut_through);
  bits_ = is_counted ? bit_changes(job.received, reading_) : BitChanges{};
  if (!plan_.options.keep_parity && reading_.size() > job.rate.tail)
    reading_.resize(reading_.size() - job.rate.tail);
}

// The last beat that is sent waits for the last that is read.
std::optional<OutputBeat> DecoderBuffer::sent_beat(const Job& job, std::size_t index,
                                                   bool last) const {
  const unsigned lanes = plan_.options.lanes;
  const std::size_t last_index = (reading_.size() - 1) / lanes;
  const bool is_inner = index < last_index;
  if (!is_inner && !last) return std::nullopt;
  OutputBeat out{beat_of(reading_, std::min(index, last_index), lanes)};
  if (!is_inner) out.bits = bits_;
  if (!is_inner || plan_.options.early_status) {
    out.corrected = job.corrected;
    out.beat.user = job.failed ? 1 : 0;
  }
  return out;
}

std::optional<OutputBeat> DecoderBuffer::read() {
  if (reading_.empty()) return std::nullopt;
  const Job& job = *searched_.front();
  const std::size_t to_read = plan_.is_flex() ? job.received.size() : reading_.size();
  const bool last = (read_index_ + 1) * plan_.options.lanes >= to_read;
  if ((plan_.options.cut_through && !last ? begun_ : done_) == 0) return std::nullopt;

  const std::optional<OutputBeat> out = sent_beat(job, read_index_++, last);
  if (last) {
    searched_.pop_front();
    --stored_;
    --begun_;
    --done_;
    reading_.clear();
    read_index_ = 0;
  }
  return out;
}

std::optional<OutputBeat> DecoderBuffer::follow(const SearchStage::ErrorBeat& checked) {
  if (!checked.job) return std::nullopt;
  if (checked.first) begin_reading(*checked.job);
  return sent_beat(*checked.job, checked.index, checked.last);
}

void DecoderBuffer::clock(const Events& events, bool m_ready) {
  if (plan_.has_delay_line()) return skid_.clock(flip_counter_.shift(follow(events.checked)), true);
  if (skid_.ready()) {
    skid_.clock(flip_counter_.shift(reads_.shift(read())), m_ready);
  } else {
    skid_.clock(std::nullopt, m_ready);
  }
  if (reading_.empty() && !searched_.empty()) begin_reading(*searched_.front());

  if (events.block_stored) ++stored_;
  if (events.search_started) searched_.push_back(events.search_started);
  if (events.checked.first) ++begun_;
  if (events.finished) ++done_;
}

}  // namespace gfec::internal
