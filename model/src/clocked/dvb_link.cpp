// The clock-accurate models of gfec_dvb_transmitter and gfec_dvb_receiver.
#include <utility>

#include "clocked/link_parts.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

class ClockedDvbTransmitter {
 public:
  explicit ClockedDvbTransmitter(const Link& link)
      : length_(link.message_length()),
        dispersal_(link.sequence(), 1),
        interleaver_(link.block_length(), false) {}

  [[nodiscard]] CoreOutputs outputs(const StreamCore& /*encoder*/) const {
    CoreOutputs outputs = interleaver_.outputs();
    outputs.s_ready = in_.ready();
    outputs.slipped = has_slipped_;
    return outputs;
  }

  void clock(const CoreInputs& inputs, StreamCore& encoder) {
    const CoreOutputs coded = encoder.outputs();
    const CoreOutputs dispersed = dispersal_.outputs();
    encoder.clock(inputs_of(offer_of(dispersed), interleaver_.outputs().s_ready));
    interleaver_.clock(offer_of(coded), inputs.m_ready);

    Offer byte = offer_of(in_.outputs(true));
    const bool is_first = taken_ % length_ == 0;
    const bool is_stray = byte && is_first && byte->beat.data[0] != Link::kDvbSync;
    if (is_stray) byte.reset();
    if (byte && taken_ == 0) byte->beat.data[0] = Link::kDvbLeader;
    dispersal_.clock(byte, taken_ == 0, is_first, coded.s_ready);
    has_slipped_ = is_stray && dispersed.s_ready;
    if (byte && dispersed.s_ready) taken_ = (taken_ + 1) % (Link::kDvbGroup * length_);

    OutputBeat offered;
    offered.beat.data[0] = inputs.s_beat.data[0];
    in_.clock(inputs.s_valid ? Offer(offered) : std::nullopt, dispersed.s_ready);
  }

 private:
  std::size_t length_;
  Skid in_;
  std::size_t taken_ = 0;  // of this group
  bool has_slipped_ = false;
  ScramblerModel dispersal_;
  InterleaverModel interleaver_;
};

class DvbAcquisition {
 public:
  [[nodiscard]] bool is_inverted() const { return is_inverted_; }
  [[nodiscard]] bool is_filled(const Beat& beat) const {
    return packets_ == Link::kDvbBranches - 1 && !bit(beat.user, SyncModel::is_new);
  }

  void take(const Beat& beat) {
    if (std::exchange(is_first_, beat.last)) sync_ = beat.data[0];
    if (!beat.last) return;
    if (!is_filled(beat)) packets_ = bit(beat.user, SyncModel::is_new) ? 1 : packets_ + 1;
    if (sync_ == (is_inverted_ ? Link::kDvbLeader : Link::kDvbSync)) against_ = 0;
    if (sync_ != (is_inverted_ ? Link::kDvbSync : Link::kDvbLeader)) return;
    against_ = (against_ + 1) % 3;
    is_inverted_ = is_inverted_ != (against_ == 0);
  }

 private:
  bool is_first_ = true;
  Symbol sync_ = 0;
  std::size_t packets_ = 0;
  unsigned against_ = 0;
  bool is_inverted_ = false;
};

// It describes the byte that it took last.
class DvbJudge {
 public:
  [[nodiscard]] std::size_t place() const { return place_; }
  [[nodiscard]] bool is_dropped() const {
    return kind_ == blank || (kind_ == follower && !is_sure_);
  }
  [[nodiscard]] bool is_bad() const {
    return kind_ != leader && (kind_ != follower || phase_ == 0);
  }
  [[nodiscard]] bool starts_group() const {
    return place_ == 0 && (kind_ == leader || phase_ == 0);
  }

  void take(const Beat& beat) {
    place_ = std::exchange(was_last_, beat.last) ? 0 : place_ + 1;
    if (place_ != 0) return;
    const bool was_bad = is_bad();
    if (!is_dropped()) phase_ = kind_ == leader ? 1 : (phase_ + 1) % Link::kDvbGroup;
    is_sure_ = kind_ == leader || (is_sure_ && !(was_bad && (kind_ != other || failures_ == 7)));
    failures_ = was_bad ? (failures_ + 1) % 8 : 0;
    const Symbol sync = beat.data[0];
    kind_ = beat.user != 0             ? other
            : sync == Link::kDvbLeader ? leader
            : sync == Link::kDvbSync   ? follower
            : sync == 0                ? blank
                                       : other;
  }

 private:
  enum Kind { leader, follower, blank, other } kind_ = blank;
  bool was_last_ = true;
  std::size_t place_ = 0;
  std::size_t phase_ = 0;
  unsigned failures_ = 0;
  bool is_sure_ = false;
};

class ClockedDvbReceiver {
 public:
  explicit ClockedDvbReceiver(const Link& link)
      : sync_(link.params().sync, 1),
        deinterleaver_(link.block_length(), true),
        dispersal_(link.sequence(), 1) {}

  [[nodiscard]] CoreOutputs outputs(const StreamCore& /*decoder*/) const {
    CoreOutputs outputs = with_status(dispersal_.outputs(), sync_.outputs());
    outputs.inverted = acquisition_.is_inverted();
    outputs.m_beat.data[0] |= static_cast<Symbol>(std::exchange(outputs.m_beat.id, 0));
    return outputs;
  }

  void clock(const CoreInputs& inputs, StreamCore& decoder) {
    const CoreOutputs decoded = decoder.outputs();
    const CoreOutputs ordered = deinterleaver_.outputs();
    const bool has_room = dispersal_.outputs().s_ready;
    dispersal_.clock(judged(), judge_.starts_group(), judge_.place() == 0, inputs.m_ready);
    if (has_room) held_ = offer_of(decoded);
    if (has_room && held_) judge_.take(held_->beat);

    CoreInputs block{false, ordered.m_valid, {}, has_room};
    if (bit(ordered.m_beat.user, 1))
      block.s_beat.data[0] = ordered.m_beat.data[0] ^ (bit(ordered.m_beat.user, 0) ? 0xff : 0);
    decoder.clock(block);

    Offer found = offer_of(sync_.outputs());
    if (found) {
      const Beat beat = found->beat;
      found->beat.user =
          (acquisition_.is_filled(beat) ? 2 : 0) + (acquisition_.is_inverted() ? 1 : 0);
      if (ordered.s_ready) acquisition_.take(beat);
    }
    deinterleaver_.clock(found, decoded.s_ready);
    sync_.clock(inputs, ordered.s_ready);
  }

 private:
  // The error bit rides in `id`, past the scrambler.
  [[nodiscard]] Offer judged() const {
    if (!held_ || judge_.is_dropped()) return std::nullopt;
    OutputBeat byte = *held_;
    if (judge_.place() == 0) byte.beat.data[0] = Link::kDvbSync;
    byte.beat.user = judge_.is_bad() ? 1 : 0;
    byte.beat.id = judge_.is_bad() && judge_.place() == 1 ? 0x80 : 0;
    return byte;
  }

  SyncModel sync_;
  DvbAcquisition acquisition_;
  InterleaverModel deinterleaver_;
  Offer held_;
  DvbJudge judge_;
  ScramblerModel dispersal_;
};

}  // namespace

std::unique_ptr<StreamCore> clocked_dvb_end(const Link& link, Role role,
                                            std::unique_ptr<StreamCore> codec) {
  if (role == Role::encoder) {
    return std::make_unique<LinkModel<ClockedDvbTransmitter>>(ClockedDvbTransmitter(link),
                                                              std::move(codec));
  }
  return std::make_unique<LinkModel<ClockedDvbReceiver>>(ClockedDvbReceiver(link),
                                                         std::move(codec));
}

}  // namespace gfec::internal
