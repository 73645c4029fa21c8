// Narrows a mismatch down, by further runs of the core.
#pragma once

#include "verify/verify.hpp"
#include "verilated/core.hpp"

namespace gfec::flow {

struct Diagnosis {
  /// The mismatch of one block after a reset, with as few errors as still show one.
  /// For an encoder these are the message's symbols that are not zero.
  std::optional<Mismatch> smallest;
  /// The block passes by itself, so what came before it matters, or the pace.
  bool needs_history = false;
  /// Another code that the core passes as, and the keys that differ.
  std::string other_code, other_keys;
  /// Options with which it passes.
  std::vector<std::string> remedies;
  /// Up to the mismatch: of the smallest block, or else of the run.
  PortTrace trace;
};

/// For a run of this block alone.
VerifyOptions for_one(VerifyOptions options, const internal::TestBlock& block);

/// Further runs, which print and write nothing. They have a budget, so that a slow core gets its
/// result soon.
class Trials {
 public:
  explicit Trials(const VerilatedBuild& build) : build_(build) {}

  /// For the next search; a share is a few seconds.
  void allow(std::uint64_t shares);
  [[nodiscard]] bool may_go_on() const { return clocks_left_ > 0; }
  std::optional<Mismatch> run(const Codec& codec, const CoreDesign& design, VerifyOptions options);

 private:
  const VerilatedBuild& build_;
  std::uint64_t clocks_left_ = 0;
};

/// `options` and `report` are those of the run that failed. These two serve any core.
Diagnosis shrink(const VerilatedBuild& build, const Codec& codec, const CoreDesign& design,
                 const VerifyOptions& options, const VerifyReport& report);
void add_a_trace(const VerilatedBuild& build, const Codec& codec, const CoreDesign& design,
                 VerifyOptions options, const VerifyReport& report, Diagnosis& diagnosis);

/// Where a block differs from what was sent, or is erased.
Positions damaged_places(const TestBlock& block);

}  // namespace gfec::flow
