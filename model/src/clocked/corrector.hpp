// Internal. The clock-accurate model of a decoder's corrector.
#pragma once

#include "clocked/decoder_stages.hpp"
#include "clocked/stream_parts.hpp"

namespace gfec::internal {

class Corrector {
 public:
  struct Events {
    bool block_stored = false;
    JobPtr search_started;
    const SearchStage::ErrorBeat& judged;
    bool finished = false;
  };

  explicit Corrector(const DecoderPlan& plan)
      : plan_(plan), tally_(plan.tally_clocks + (plan.is_flex() && plan.is_lean ? 1 : 0)) {}

  [[nodiscard]] bool word_room() const { return plan_.is_lean || stored_ < plan_.word_banks; }
  [[nodiscard]] bool search_room() const {
    return plan_.is_lean || searched_.size() < plan_.error_banks;
  }
  [[nodiscard]] CoreOutputs outputs(bool s_ready) const { return skid_.outputs(s_ready); }
  void clock(const Events& events, bool m_ready);

 private:
  void begin_reading(const Job& job);
  [[nodiscard]] std::optional<OutputBeat> sent_beat(const Job& job, std::size_t index,
                                                    bool last) const;
  std::optional<OutputBeat> read();
  std::optional<OutputBeat> follow(const SearchStage::ErrorBeat& judged);

  DecoderPlan plan_;
  // Blocks that have reached each point and have not yet been read out.
  std::size_t stored_ = 0;
  std::deque<JobPtr> searched_;
  std::size_t begun_ = 0;
  std::size_t judged_ = 0;

  Word reading_;  // empty while the reader is idle
  BitChanges bits_;
  std::size_t read_index_ = 0;
  std::optional<OutputBeat> fetched_;
  std::optional<OutputBeat> summed_;
  Pipeline tally_;
  Skid skid_;
};

}  // namespace gfec::internal
