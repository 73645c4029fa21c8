#include "verify/checks.hpp"

#include "gfec/internal/support.hpp"

namespace gfec::flow {
namespace {

std::string keep_in_hex(const Beat& beat) {
  return beat.upper_keep == 0 ? fmt::format("{:#x}", beat.keep)
                              : fmt::format("{:#x}{:016x}", beat.upper_keep, beat.keep);
}

}  // namespace

std::optional<std::string> block_difference(const BlockOut& got, const BlockOut& expected) {
  const auto differs = [](const std::string& what, auto core, auto codec) {
    return fmt::format("{}: RTL {:#x}, plain codec {:#x}", what, core, codec);
  };
  if (got.symbols.size() != expected.symbols.size()) {
    return fmt::format("m_axis_tlast: the block has {} symbols, but should have {}",
                       got.symbols.size(), expected.symbols.size());
  }
  if (got.failed != expected.failed) return differs("m_axis_tuser", +got.failed, +expected.failed);
  for (std::size_t i = 0; i < got.symbols.size(); ++i) {
    if (got.symbols[i] != expected.symbols[i]) {
      return differs(fmt::format("m_axis_tdata, symbol {} of the block", i), got.symbols[i],
                     expected.symbols[i]);
    }
  }
  if (got.corrected != expected.corrected)
    return differs("m_corrected", got.corrected, expected.corrected);
  if (got.bits.to_one != expected.bits.to_one)
    return differs("m_bits_to_one", got.bits.to_one, expected.bits.to_one);
  if (got.bits.to_zero != expected.bits.to_zero)
    return differs("m_bits_to_zero", got.bits.to_zero, expected.bits.to_zero);
  return std::nullopt;
}

std::optional<std::string> StreamRules::check(const CoreInputs& inputs,
                                              const CoreOutputs& outputs) {
  std::optional<CoreOutputs> stalled = std::exchange(stalled_, std::nullopt);
  const bool after_reset = std::exchange(after_reset_, inputs.rst);
  if (inputs.rst) {
    earlier_.reset();
    return std::nullopt;
  }
  if (after_reset && outputs.m_valid) return "m_axis_tvalid: high just after reset";
  if (stalled) {
    stalled->s_ready = outputs.s_ready;
    stalled->counter_value = outputs.counter_value;
    if (auto change = ports_.difference(*stalled, "was", outputs, "is")) {
      return *change + ", but a beat must stay until it is taken";
    }
  }
  if (!outputs.m_valid) return std::nullopt;
  const Beat& beat = outputs.m_beat;
  if (beat.kept().none() || beat.kept() != first_lanes(beat.last ? beat.kept_count() : lanes_)) {
    return fmt::format("m_axis_tkeep: {}, but only the top lanes of a last beat may be empty",
                       keep_in_hex(beat));
  }
  if (!inputs.m_ready) stalled_ = outputs;
  return has_early_status_ ? check_early_status(outputs) : std::nullopt;
}

std::optional<std::string> StreamRules::check_early_status(const CoreOutputs& outputs) {
  CoreOutputs held = outputs;
  if (earlier_) {
    held.m_beat.user = earlier_->m_beat.user;
    held.m_corrected = earlier_->m_corrected;
  }
  earlier_ = outputs.m_beat.last ? std::nullopt : std::optional(outputs);
  const std::optional<std::string> change = ports_.difference(held, "was", outputs, "is");
  if (!change) return std::nullopt;
  return *change + ", but with EARLY_STATUS it must hold on every beat of the block";
}

std::optional<std::string> StreamRules::check_zeros(const CoreOutputs& outputs) const {
  CoreOutputs blanked = outputs;
  if (!outputs.m_valid) blanked = {outputs.s_ready, false, {}, 0};
  if (!blanked.m_beat.last) {
    blanked.m_bits_to_one = blanked.m_bits_to_zero = 0;
    if (!has_early_status_) blanked.m_beat.user = blanked.m_corrected = 0;
  }
  blanked.counter_value = outputs.counter_value;
  const LaneMask kept = blanked.m_beat.kept();
  for (unsigned lane = 0; lane < lanes_; ++lane) {
    if (!kept[lane]) blanked.m_beat.data[lane] = 0;
  }
  return ports_.difference(outputs, "RTL", blanked, "but it means nothing, so must be");
}

std::optional<std::string> Scoreboard::take_beat(const CoreOutputs& outputs) {
  if (words_.size() == waiting_.size())
    return "m_axis_tvalid: a beat came out, but every block is complete";
  const TestBlock& block = waiting_[words_.size()];
  if (outputs.m_beat.id != block.id) {
    return fmt::format("m_axis_tid: RTL {:#x}, but the block went in with {:#x}", outputs.m_beat.id,
                       block.id);
  }
  if (std::optional<BlockOut> got = collector_.take(outputs)) {
    words_.push_back(std::move(got->symbols));
  } else if (const std::size_t length = block.expected.symbols.size();
             collector_.symbols_so_far() >= length) {
    return fmt::format("m_axis_tlast: low at the end of a block of {} symbols", length);
  }
  return std::nullopt;
}

std::optional<std::string> Scoreboard::take_correction(std::size_t place, Symbol value,
                                                       bool counts_from_the_end) {
  if (words_.size() == waiting_.size())
    return "m_axis_tvalid: a correction came out, but every block is complete";
  const TestBlock& block = waiting_[words_.size()];
  const std::size_t length = block.in.symbols.size();
  if (place >= length && !block.expected.failed)
    return fmt::format("m_place: {}, but the block has {} symbols", place, length);
  listed_.resize(length);
  listed_[std::min(counts_from_the_end ? length - 1 - place : place, length - 1)] ^= value;
  return std::nullopt;
}

void Scoreboard::end_the_list() {
  if (words_.size() == waiting_.size()) return;
  listed_.resize(waiting_[words_.size()].expected.symbols.size());
  words_.push_back(std::exchange(listed_, {}));
}

std::optional<std::string> Scoreboard::take_status(const BlockOut& status) {
  if (statuses_.size() == waiting_.size())
    return "status_valid: a status came out, but every block has had one";
  statuses_.push_back(status);
  return std::nullopt;
}

std::optional<std::pair<TestBlock, BlockOut>> Scoreboard::finished() {
  if (words_.empty() || statuses_.empty()) return std::nullopt;
  std::pair whole{std::move(waiting_.front()), statuses_.front()};
  whole.second.symbols = std::move(words_.front());
  waiting_.pop_front();
  words_.pop_front();
  statuses_.pop_front();
  return whole;
}

Scoreboard::Due Scoreboard::due() const {
  if (words_.size() == waiting_.size()) return {};
  const std::size_t so_far = collector_.symbols_so_far();
  return {waiting_[words_.size()].expected.symbols.size() - so_far, so_far == 0};
}

const TestBlock* Scoreboard::awaited() const {
  if (waiting_.empty()) return nullptr;
  return &waiting_[words_.size() < waiting_.size() ? words_.size() : 0];
}

}  // namespace gfec::flow
