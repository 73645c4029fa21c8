// Collects what a run finds in its report.
#pragma once

#include "verify/verify.hpp"

namespace gfec::flow {

/// A flag that has missed so many failures, and raised none, counts as dead.
inline constexpr std::uint64_t kEnoughToTell = 8;

class Findings {
 public:
  /// `flag` is the port that says that a block has failed.
  Findings(const PortAdapter& adapter, std::string flag, VerifyReport& report);

  /// The first finding becomes the report's mismatch.
  void note(const std::optional<std::string>& finding, const TestBlock* block = nullptr,
            const BlockOut* answer = nullptr);
  /// Counts a block that came out. Returns what the core must have made of it, which has parts of
  /// its own answer wherever it is free.
  BlockOut owed(const TestBlock& block, const BlockOut& answer);
  /// A missed failure does not stop another's core, so that all are counted. It fails it here.
  /// Only a whole run can show that too many are missed.
  void close(bool is_whole_run);

 private:
  [[nodiscard]] Mismatch mismatch(const std::string& finding, const TestBlock* block,
                                  const BlockOut* answer) const;

  const PortAdapter& adapter_;
  std::string flag_;
  bool lacks_flag_;
  VerifyReport& report_;
  std::optional<Mismatch> first_miss_;
};

}  // namespace gfec::flow
