// What is checked on every clock. Each check returns its first finding, if it has one.
#pragma once

#include <deque>

#include "verify/stimulus.hpp"
#include "verilated/ports.hpp"

namespace gfec::sim {

/// The AXI4-Stream rules for a core's output.
class StreamRules {
 public:
  explicit StreamRules(const CoreDesign& design) : ports_(design), lanes_(design.options.lanes) {}
  std::optional<std::string> check(const CoreInputs& inputs, const CoreOutputs& outputs);
  /// Beyond AXI: outputs that mean nothing are zero.
  [[nodiscard]] std::optional<std::string> check_zeros(const CoreOutputs& outputs) const;

 private:
  Ports<CoreOutputs> ports_;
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
