// Internal. The clock-accurate model of a decoder's buffer.
#pragma once

#include <deque>

#include "clocked/decoder_stages.hpp"
#include "clocked/stream_parts.hpp"

namespace gfec::internal {

class DecoderBuffer {
 public:
  struct Events {
    bool block_stored = false;
    JobPtr search_started;
    const SearchStage::ErrorBeat& checked;
    bool finished = false;
  };

  explicit DecoderBuffer(const DecoderPlan& plan)
      : plan_(plan),
        reads_(plan.read_clocks),
        flip_counter_(plan.flip_clocks + (plan.is_flex() && plan.has_delay_line() ? 1 : 0)) {}

  [[nodiscard]] bool word_room() const {
    return plan_.has_delay_line() || stored_ < plan_.word_banks;
  }
  [[nodiscard]] bool search_room() const {
    return plan_.has_delay_line() || searched_.size() < plan_.error_banks;
  }
  [[nodiscard]] CoreOutputs outputs(bool s_ready) const { return skid_.outputs(s_ready); }
  void clock(const Events& events, bool m_ready);

 private:
  void begin_reading(const Job& job);
  [[nodiscard]] std::optional<OutputBeat> sent_beat(const Job& job, std::size_t index,
                                                    bool last) const;
  std::optional<OutputBeat> read();
  std::optional<OutputBeat> follow(const SearchStage::ErrorBeat& checked);

  DecoderPlan plan_;
  // Blocks that have reached each point and have not yet been read out.
  std::size_t stored_ = 0;
  std::deque<JobPtr> searched_;
  std::size_t begun_ = 0;
  std::size_t done_ = 0;

  Word reading_;  // empty while the reader is idle
  BitChanges bits_;
  std::size_t read_index_ = 0;
  Pipeline reads_;
  Pipeline flip_counter_;
  Skid skid_;
};

}  // namespace gfec::internal
