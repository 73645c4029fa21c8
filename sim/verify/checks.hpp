// What is checked on every clock. Each check returns its first finding, if it has one.
#pragma once

#include <deque>

#include "verilated/block_pump.hpp"
#include "verilated/core.hpp"

namespace gfec::flow {

using internal::TestBlock;

/// The AXI4-Stream rules for a core's output.
class StreamRules {
 public:
  explicit StreamRules(const CoreDesign& design)
      : ports_(design),
        lanes_(design.options.lanes),
        has_early_status_(design.options.early_status) {}
  std::optional<std::string> check(const CoreInputs& inputs, const CoreOutputs& outputs);
  /// Beyond AXI: outputs that mean nothing are zero.
  [[nodiscard]] std::optional<std::string> check_zeros(const CoreOutputs& outputs) const;

 private:
  std::optional<std::string> check_early_status(const CoreOutputs& outputs);

  Ports<CoreOutputs> ports_;
  unsigned lanes_;
  bool has_early_status_;
  bool after_reset_ = false;
  std::optional<CoreOutputs> earlier_;  // a beat of the block that is leaving
  std::optional<CoreOutputs> stalled_;
};

std::optional<std::string> block_difference(const BlockOut& got, const BlockOut& expected);

/// Pairs the blocks that come out, and their status, with those that went in.
class Scoreboard {
 public:
  struct Due {
    /// Those that are left of the block whose beats are coming; 0 if there is none.
    std::size_t symbols = 0;
    bool is_first = true;
  };

  void expect(TestBlock block) { waiting_.push_back(std::move(block)); }
  /// For a beat that has moved.
  std::optional<std::string> take_beat(const CoreOutputs& outputs);
  /// For a core that lists its corrections. The list ends with the block's status.
  std::optional<std::string> take_correction(std::size_t place, Symbol value,
                                             bool counts_from_the_end);
  void end_the_list();
  std::optional<std::string> take_status(const BlockOut& status);
  /// The oldest block and its answer, once that is whole.
  std::optional<std::pair<TestBlock, BlockOut>> finished();

  [[nodiscard]] Due due() const;
  /// The block whose beats are due, or else the one whose status is; null if there is none.
  [[nodiscard]] const TestBlock* awaited() const;
  [[nodiscard]] std::size_t size() const { return waiting_.size(); }

 private:
  std::deque<TestBlock> waiting_;
  std::deque<Word> words_;  // of the oldest that are waiting
  std::deque<BlockOut> statuses_;
  BlockCollector collector_;
  Word listed_;
};

}  // namespace gfec::flow
