#include "clocked/corrector.hpp"

#include "gfec/internal/support.hpp"

namespace gfec::internal {

Word Corrector::sent_symbols(const Job& job) const {
  Word sent = job.received;
  if (!job.failed || plan_.options.cut_through) {
    for (std::size_t i = 0; i < sent.size(); ++i) sent[i] ^= job.errors[i];
  }
  if (!plan_.options.keep_parity && sent.size() > plan_.parity) {
    sent.resize(sent.size() - plan_.parity);
  }
  return sent;
}

std::optional<OutputBeat> Corrector::read() {
  if (reading_.empty()) return std::nullopt;
  const bool last = (read_index_ + 1) * plan_.options.lanes >= reading_.size();
  if ((plan_.options.cut_through && !last ? begun_ : judged_) == 0) return std::nullopt;

  OutputBeat out{beat_of(reading_, read_index_++, plan_.options.lanes)};
  if (last) {
    out.beat.user = searched_.front()->failed ? 1 : 0;
    out.corrected = searched_.front()->corrected;
    searched_.pop_front();
    --stored_;
    --begun_;
    --judged_;
    reading_.clear();
    read_index_ = 0;
  }
  return out;
}

void Corrector::clock(const Events& events, bool m_ready) {
  const bool moving = skid_.ready();
  skid_.clock(summed_, m_ready);
  if (moving) summed_ = std::exchange(fetched_, read());
  if (reading_.empty() && !searched_.empty()) reading_ = sent_symbols(*searched_.front());

  if (events.block_stored) ++stored_;
  if (events.search_started) searched_.push_back(events.search_started);
  if (events.errors_begun) ++begun_;
  if (events.verdict) ++judged_;
}

}  // namespace gfec::internal
