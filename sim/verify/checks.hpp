// What is checked on every clock. Each check returns its first finding, if it has one.
#pragma once

#include <deque>

#include "verify/stimulus.hpp"

namespace gfec::sim {

/// "pin: a_name value, b_name value" for the first output pin that differs.
std::optional<std::string> pin_difference(const CoreOutputs& a, std::string_view a_name,
                                          const CoreOutputs& b, std::string_view b_name,
                                          unsigned lanes);

/// The AXI4-Stream rules for a core's output.
class StreamRules {
 public:
  explicit StreamRules(unsigned lanes) : lanes_(lanes) {}
  std::optional<std::string> check(const CoreInputs& inputs, const CoreOutputs& outputs);

 private:
  unsigned lanes_;
  bool after_reset_ = false;
  std::optional<CoreOutputs> stalled_;
};

/// Holds the blocks that come out to the plain codec's.
class Scoreboard {
 public:
  void expect(TestBlock block) { waiting_.push_back(std::move(block)); }
  /// Takes a beat that has moved. `finished` gets the block that it ends, if any.
  std::optional<std::string> take(const CoreOutputs& outputs, std::optional<TestBlock>& finished);
  [[nodiscard]] bool empty() const { return waiting_.empty(); }

 private:
  std::deque<TestBlock> waiting_;
  BlockCollector collector_;
};

}  // namespace gfec::sim
