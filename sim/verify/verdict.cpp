#include "verify/verdict.hpp"

#include <utility>

#include "gfec/internal/support.hpp"

namespace gfec::sim {

Verdict::Verdict(const Fit& fit, std::string flag, VerifyReport& report)
    : fit_(fit), flag_(std::move(flag)), lacks_flag_(fit.lacks(flag_)), report_(report) {}

Mismatch Verdict::mismatch(const std::string& finding, const TestBlock* block,
                           const BlockOut* answer) const {
  Mismatch found{report_.clocks, fit_.in_their_words(finding)};
  if (block != nullptr) found.block = *block;
  if (answer != nullptr) found.answer = *answer;
  return found;
}

void Verdict::note(const std::optional<std::string>& finding, const TestBlock* block,
                   const BlockOut* answer) {
  if (finding && !report_.mismatch) report_.mismatch = mismatch(*finding, block, answer);
}

BlockOut Verdict::owed(const TestBlock& block, const BlockOut& answer) {
  BlockOut due = block.expected;
  const bool is_missed = block.is_beyond && due.failed && !answer.failed;
  if (block.is_beyond) {
    Beyond& beyond = report_.beyond;
    ++(is_missed ? beyond.missed : due.failed ? beyond.flagged : beyond.miscorrected);
  }
  if (!due.failed) return due;

  const bool goes_on = is_missed && !fit_.is_ours();
  if (goes_on && !lacks_flag_ && !fit_.habits.may_miss && !first_miss_)
    first_miss_ = mismatch(flag_ + ": RTL 0x0, plain codec 0x1", &block, &answer);
  if (goes_on || lacks_flag_) due.failed = answer.failed;
  if (goes_on || lacks_flag_ || fit_.habits.may_alter || !block.data_is_defined) {
    if (answer.symbols.size() == due.symbols.size()) due.symbols = answer.symbols;
    due.corrected = answer.corrected;
    due.bits = answer.bits;
  }
  return due;
}

void Verdict::close() {
  if (report_.mismatch || !first_miss_) return;
  report_.mismatch = first_miss_;
  report_.mismatch->finding += fmt::format("; it missed {} of {} failures", report_.beyond.missed,
                                           report_.beyond.missed + report_.beyond.flagged);
}

}  // namespace gfec::sim
