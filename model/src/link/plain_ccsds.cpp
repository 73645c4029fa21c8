// The plain model of a CCSDS link's two ends.
#include "gfec/internal/support.hpp"
#include "link/plain_parts.hpp"

namespace gfec::internal {
namespace {

class CcsdsTransmitter final : public LinkEnd {
 public:
  CcsdsTransmitter(const Link& link, Sink sink)
      : code_(link.params().code),
        sequence_(link.sequence().first_bytes(link.block_length())),
        sink_(std::move(sink)) {}

  void push(std::string_view frame) override {
    sink_(
        {std::string(kMarkerText) + scrambled(with_parity(code_, std::string(frame)), sequence_)});
  }

 private:
  FastCodec code_;
  std::string sequence_;
  Sink sink_;
};

class CcsdsReceiver final : public PlainReceiver {
 public:
  CcsdsReceiver(const Link& link, unsigned lanes, Sink sink)
      : PlainReceiver(link, lanes),
        link_(link),
        lanes_(lanes),
        beats_(div_up(link.block_length(), lanes)),
        code_(link.params().code),
        sequence_(link.sequence().first_bytes(link.block_length())),
        sink_(std::move(sink)) {}

 private:
  // The core has not counted the last two beats yet.
  [[nodiscard]] bool is_fill(const std::string& block) const {
    if (!link_.decodes_fill()) return false;
    std::size_t changes = 0;
    for (std::size_t i = 0; i < (beats_ - 2) * lanes_; ++i)
      changes += block[i] != (i == 0 ? '\0' : block[i - 1]) ? 1 : 0;
    return changes <= 2 * link_.reach() + 1;
  }

  void take(const SyncedFrame& frame) override {
    const std::size_t guard = link_.guard_beats(lanes_);
    const Positions& rivals = frame.rivals;
    if (unsettled_) {
      unsettled_->failed = unsettled_->failed || (!rivals.empty() && rivals.front() < guard);
      sink_(*unsettled_);
      unsettled_.reset();
    }
    is_proven_ = (is_proven_ && !frame.is_new) || rivals.empty() || rivals.back() + guard < beats_;
    const bool is_in_doubt = frame.lacks_a_marker || !is_proven_ || is_fill(frame.bytes);
    LinkOutput output = decoded(code_, scrambled(frame.bytes, sequence_));
    output.failed = output.failed || is_in_doubt;
    if (frame.next_is_damaged && !is_in_doubt) {
      unsettled_ = output;
    } else {
      sink_(output);
    }
  }

  const Link& link_;
  unsigned lanes_;
  std::size_t beats_;
  FastCodec code_;
  std::string sequence_;
  Sink sink_;
  bool is_proven_ = false;
  /// The marker after it is damaged, and a clean one may yet come.
  std::optional<LinkOutput> unsettled_;
};

}  // namespace

std::unique_ptr<LinkEnd> plain_ccsds_end(const Link& link, Role role, unsigned lanes,
                                         LinkEnd::Sink sink) {
  if (role == Role::encoder) return std::make_unique<CcsdsTransmitter>(link, std::move(sink));
  return std::make_unique<CcsdsReceiver>(link, lanes, std::move(sink));
}

}  // namespace gfec::internal
