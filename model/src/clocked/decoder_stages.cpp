#include "clocked/decoder_stages.hpp"

#include "clocked/stream_parts.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {

void SyndromeStage::clock(const Beat* offered, bool m_ready, const BlockRate& rate) {
  const bool is_taken = offered != nullptr && ready(m_ready, offered->last);
  if (m_ready) result_.reset();
  if (closing_ && --closing_for_ == 0) result_ = std::move(closing_);
  if (!is_taken) return;

  LaneMask erased = offered->erased();
  for (std::size_t place = arriving_.received.size(); erased.any(); ++place, erased >>= 1) {
    if (erased[0]) arriving_.erasures.push_back(place);
  }
  append_beat(arriving_.received, *offered);
  if (offered->last) {
    JobPtr& summed = syndrome_clocks_ > 0 ? closing_ : result_;
    closing_for_ = syndrome_clocks_;
    summed = std::make_shared<Job>(std::exchange(arriving_, {}));
    summed->rate = rate;
    algebra_->find_syndromes(*summed);
  }
}

JobPtr SolverStage::result() const {
  return !busy_.empty() && busy_.front().done_at <= now_ ? busy_.front().job : nullptr;
}

void SolverStage::clock(const JobPtr& offered, bool m_ready) {
  const bool leaves = m_ready && result();
  ++now_;
  if (offered && ready()) {
    algebra_->solve(*offered);
    busy_.push_back({offered, now_ + clocks_});
  }
  if (leaves) busy_.pop_front();
}

SearchStage::SearchStage(AlgebraPtr algebra, const DecoderPlan& plan)
    : algebra_(std::move(algebra)),
      options_(plan.options),
      status_lag_(plan.status_lag),
      full_beats_(plan.beats),
      leads_in_(plan.is_flex() && options_.cut_through),
      pipeline_(plan.error_clocks + status_lag_),
      late_values_(plan.value_clocks) {}

void SearchStage::clock(const JobPtr& offered) {
  ErrorBeat beat;
  const bool starts = offered && ready();
  if (starts) {
    job_ = offered;
    algebra_->search(*job_);
    beats_left_ = div_up(job_->received.size(), options_.lanes);
    busy_for_ = late_values_.empty() && !leads_in_ ? beats_left_ : full_beats_;
  }
  if (busy_for_ > 0) --busy_for_;
  late_values_.push_back(starts);
  late_values_.pop_front();
  if (beats_left_ > (leads_in_ ? busy_for_ : 0)) {
    --beats_left_;
    const std::size_t last_index = (job_->received.size() - 1) / options_.lanes;
    beat.job = job_;
    beat.index = options_.cut_through ? last_index - beats_left_ : beats_left_;
    beat.first = beats_left_ == last_index;
    beat.last = beats_left_ == 0;
  }
  pipeline_.pop_front();
  pipeline_.push_back(std::move(beat));
}

}  // namespace gfec::internal
