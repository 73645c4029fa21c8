// The plain model of a DVB link's two ends. Its interleavers work on whole packets: byte i of one
// goes out i mod 12 packets later.
#include <deque>

#include "link/plain_parts.hpp"

namespace gfec::internal {
namespace {

constexpr std::size_t kBranches = Link::kDvbBranches;
constexpr std::size_t kFailuresThatHideALoss = 8;

// For each packet of a group. The sync bytes stay as they are.
std::vector<std::string> dispersal_of(const Link& link) {
  const std::size_t length = link.message_length();
  const std::string all = '\0' + link.sequence().first_bytes(Link::kDvbGroup * length);
  std::vector<std::string> parts;
  for (std::size_t i = 0; i < Link::kDvbGroup; ++i)
    parts.push_back('\0' + all.substr(i * length + 1, length - 1));
  return parts;
}

class DvbTransmitter final : public LinkEnd {
 public:
  DvbTransmitter(const Link& link, Sink sink)
      : code_(link.params().code),
        dispersal_(dispersal_of(link)),
        recent_(kBranches, std::string(link.block_length(), '\0')),
        sink_(std::move(sink)) {}

  void push(std::string_view packet) override {
    const std::size_t phase = packets_++ % Link::kDvbGroup;
    std::string dispersed = scrambled(std::string(packet), dispersal_[phase]);
    if (phase == 0) dispersed[0] = static_cast<char>(Link::kDvbLeader);
    recent_.pop_back();
    recent_.push_front(with_parity(code_, dispersed));
    std::string line = recent_.front();
    for (std::size_t i = 0; i < line.size(); ++i) line[i] = recent_[i % kBranches][i];
    sink_({line});
  }

 private:
  FastCodec code_;
  std::vector<std::string> dispersal_;
  std::deque<std::string> recent_;  // the newest first
  std::uint64_t packets_ = 0;
  Sink sink_;
};

class DvbReceiver final : public PlainReceiver {
 public:
  DvbReceiver(const Link& link, Sink sink)
      : PlainReceiver(link, 1),
        code_(link.params().code),
        dispersal_(dispersal_of(link)),
        sink_(std::move(sink)) {}

 private:
  void take(const SyncedFrame& frame) override {
    if (frame.is_new) {
      recent_.clear();
      is_sure_ = false;
    }
    recent_.push_back(frame.bytes);
    if (recent_.size() == kBranches) {
      std::string block = frame.bytes;
      for (std::size_t i = 0; i < block.size(); ++i) block[i] = recent_[i % kBranches][i];
      judge(decoded(code_, bits_at(block, {0, is_inverted_}, block.size())));
      recent_.pop_front();
    }
    follow_polarity(static_cast<std::uint8_t>(frame.bytes[0]));
  }

  void follow_polarity(std::uint8_t sync) {
    if (sync != Link::kDvbSync && sync != Link::kDvbLeader) return;
    against_ = (sync == Link::kDvbLeader) == is_inverted_ ? 0 : against_ + 1;
    if (against_ < 3) return;
    is_inverted_ = !is_inverted_;
    against_ = 0;
  }

  void judge(LinkOutput packet) {
    const int sync = packet.failed ? -1 : static_cast<std::uint8_t>(packet.bytes[0]);
    if (sync == 0 || (sync == Link::kDvbSync && !is_sure_)) {
      is_sure_ = false;
      return;
    }
    if (sync == Link::kDvbLeader) {
      phase_ = 0;
      is_sure_ = true;
    }
    packet.failed = sync != (phase_ == 0 ? Link::kDvbLeader : Link::kDvbSync);
    failures_ = packet.failed ? failures_ + 1 : 0;
    if (failures_ == kFailuresThatHideALoss || (packet.failed && sync == Link::kDvbSync))
      is_sure_ = false;
    packet.bytes = scrambled(packet.bytes, dispersal_[phase_]);
    packet.bytes[0] = static_cast<char>(Link::kDvbSync);
    if (packet.failed) packet.bytes[1] |= '\x80';
    phase_ = (phase_ + 1) % Link::kDvbGroup;
    sink_(packet);
  }

  FastCodec code_;
  std::vector<std::string> dispersal_;
  Sink sink_;
  std::deque<std::string> recent_;  // since the last search, the oldest first
  bool is_inverted_ = false;
  unsigned against_ = 0;
  bool is_sure_ = false;  // of the phase
  std::size_t phase_ = 0;
  std::size_t failures_ = 0;
};

}  // namespace

std::unique_ptr<LinkEnd> plain_dvb_end(const Link& link, Role role, LinkEnd::Sink sink) {
  if (role == Role::encoder) return std::make_unique<DvbTransmitter>(link, std::move(sink));
  return std::make_unique<DvbReceiver>(link, std::move(sink));
}

}  // namespace gfec::internal
