#include "clocked/corrector.hpp"

#include "gfec/internal/support.hpp"

namespace gfec::internal {

Word Corrector::sent_symbols(const Job& job) const {
  Word sent = job.received;
  if (!job.failed || plan_.options.cut_through || !job.ways.empty()) {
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

// Each beat leaves as it is judged, but the last that is sent waits for the block's last.
std::optional<OutputBeat> Corrector::follow(const SearchStage::ErrorBeat& judged) {
  if (!judged.job) return std::nullopt;
  if (judged.first) reading_ = sent_symbols(*judged.job);
  const unsigned lanes = plan_.options.lanes;
  const std::size_t last_index = (reading_.size() - 1) / lanes;
  if (judged.index < last_index) return OutputBeat{beat_of(reading_, judged.index, lanes)};
  if (!judged.last) return std::nullopt;
  OutputBeat out{beat_of(reading_, last_index, lanes), judged.job->corrected};
  out.beat.user = judged.job->failed ? 1 : 0;
  return out;
}

void Corrector::clock(const Events& events, bool m_ready) {
  if (plan_.is_lean) return skid_.clock(follow(events.judged), true);
  const bool moving = skid_.ready();
  skid_.clock(summed_, m_ready);
  if (moving) summed_ = std::exchange(fetched_, read());
  if (reading_.empty() && !searched_.empty()) reading_ = sent_symbols(*searched_.front());

  if (events.block_stored) ++stored_;
  if (events.search_started) searched_.push_back(events.search_started);
  if (events.judged.first) ++begun_;
  if (events.finished) ++judged_;
}

}  // namespace gfec::internal
