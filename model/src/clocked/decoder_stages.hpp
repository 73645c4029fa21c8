// Internal. Clock-accurate models of a decoder's three computing stages.
#pragma once

#include <deque>
#include <memory>

#include "clocked/decoder_algebra.hpp"
#include "clocked/decoder_plan.hpp"

namespace gfec::internal {

using JobPtr = std::shared_ptr<Job>;
using AlgebraPtr = std::shared_ptr<const DecoderAlgebra>;

/// Sums a block up, a beat a clock.
class SyndromeStage {
 public:
  explicit SyndromeStage(AlgebraPtr algebra, std::size_t syndrome_clocks = 0)
      : algebra_(std::move(algebra)), syndrome_clocks_(syndrome_clocks) {}

  [[nodiscard]] bool ready(bool m_ready, bool for_last_beat = true) const {
    return syndrome_clocks_ > 0 ? !for_last_beat || (!closing_ && !result_) : !result_ || m_ready;
  }
  [[nodiscard]] const JobPtr& result() const { return result_; }
  /// `offered` may be null.
  void clock(const Beat* offered, bool m_ready, const BlockRate& rate = {});

 private:
  AlgebraPtr algebra_;
  std::size_t syndrome_clocks_;
  Job arriving_;
  JobPtr closing_;
  std::size_t closing_for_ = 0;
  JobPtr result_;
};

/// The key equation, on solvers that work round-robin.
class SolverStage {
 public:
  SolverStage(AlgebraPtr algebra, const DecoderPlan& plan)
      : algebra_(std::move(algebra)),
        solvers_(plan.solvers),
        clocks_(plan.solver_clocks - kLoadAndHandOver) {}

  [[nodiscard]] bool ready() const { return busy_.size() < solvers_; }
  [[nodiscard]] JobPtr result() const;
  void clock(const JobPtr& offered, bool m_ready);

 private:
  struct Busy {
    JobPtr job;
    std::uint64_t done_at;
  };

  AlgebraPtr algebra_;
  std::size_t solvers_;
  std::size_t clocks_;
  std::uint64_t now_ = 0;
  std::deque<Busy> busy_;
};

/// Chien's search, and the status.
class SearchStage {
 public:
  struct ErrorBeat {
    JobPtr job;             // null if there is none on this clock
    std::size_t index = 0;  // in the block
    bool first = false;
    bool last = false;
  };

  SearchStage(AlgebraPtr algebra, const DecoderPlan& plan);

  [[nodiscard]] bool ready() const { return busy_for_ == 0; }
  [[nodiscard]] const ErrorBeat& errors() const { return pipeline_[status_lag_]; }
  /// The beat that errors() gave the plan's status_lag ago; a block's status comes with its last.
  [[nodiscard]] const ErrorBeat& checked() const { return pipeline_.front(); }
  /// All is known of a block: its status, and the values of its errors.
  [[nodiscard]] bool finishes() const {
    return late_values_.empty() ? checked().last : late_values_.front();
  }
  void clock(const JobPtr& offered);

 private:
  AlgebraPtr algebra_;
  CoreOptions options_;
  std::size_t status_lag_;
  JobPtr job_;
  std::size_t beats_left_ = 0;
  std::size_t full_beats_;
  bool leads_in_;  // it takes a full block's steps, the first of them before a shorter block
  std::size_t busy_for_ = 0;
  std::deque<ErrorBeat> pipeline_;  // oldest first
  std::deque<bool> late_values_;    // likewise, the starts of searches
};

}  // namespace gfec::internal
