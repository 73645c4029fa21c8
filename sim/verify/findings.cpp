#include "verify/findings.hpp"

#include <utility>

#include "gfec/internal/support.hpp"

namespace gfec::flow {

Findings::Findings(const PortAdapter& adapter, std::string flag, VerifyReport& report)
    : adapter_(adapter),
      flag_(std::move(flag)),
      lacks_flag_(adapter.lacks(flag_)),
      report_(report) {}

Mismatch Findings::mismatch(const std::string& finding, const TestBlock* block,
                            const BlockOut* answer) const {
  Mismatch found{report_.clocks, adapter_.in_their_words(finding)};
  if (block != nullptr) found.block = *block;
  if (answer != nullptr) found.answer = *answer;
  return found;
}

void Findings::note(const std::optional<std::string>& finding, const TestBlock* block,
                    const BlockOut* answer) {
  if (finding && !report_.mismatch) report_.mismatch = mismatch(*finding, block, answer);
}

BlockOut Findings::owed(const TestBlock& block, const BlockOut& answer) {
  BlockOut due = block.expected;
  const bool is_missed = block.is_beyond && due.failed && !answer.failed;
  if (block.is_beyond) {
    Beyond& beyond = report_.beyond;
    ++(is_missed ? beyond.missed : due.failed ? beyond.flagged : beyond.miscorrected);
  }
  if (!due.failed) return due;

  const bool goes_on = is_missed && !adapter_.is_ours();
  if (goes_on && !lacks_flag_ && (!adapter_.protocol.may_miss || block.is_sure_to_fail) &&
      !first_miss_) {
    const char* const why =
        adapter_.protocol.may_miss ? ", for errors that the code is sure to detect" : "";
    first_miss_ = mismatch(flag_ + ": RTL 0x0, plain codec 0x1" + why, &block, &answer);
  }
  if (goes_on || lacks_flag_) due.failed = answer.failed;
  if (goes_on || lacks_flag_ || adapter_.protocol.may_alter || !block.data_is_defined) {
    if (answer.symbols.size() == due.symbols.size()) due.symbols = answer.symbols;
    due.corrected = answer.corrected;
    due.bits = answer.bits;
  }
  return due;
}

void Findings::close(bool is_whole_run) {
  if (report_.mismatch || lacks_flag_) return;
  const std::uint64_t missed = report_.beyond.missed;
  const std::uint64_t failures = missed + report_.beyond.flagged;
  const double most = adapter_.protocol.most_missed;
  if (first_miss_) {
    report_.mismatch = first_miss_;
  } else if (is_whole_run && missed == failures && missed >= kEnoughToTell) {
    report_.mismatch = mismatch(flag_ + ": it never flags a block", nullptr, nullptr);
  } else if (is_whole_run &&
             100 * static_cast<double>(missed) > most * static_cast<double>(failures)) {
    report_.mismatch =
        mismatch(fmt::format("{}: --max-missed is {}%", flag_, most), nullptr, nullptr);
  } else {
    return;
  }
  if (is_whole_run)
    report_.mismatch->finding += fmt::format("; it missed {} of {} failures", missed, failures);
}

}  // namespace gfec::flow
