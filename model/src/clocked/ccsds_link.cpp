// The clock-accurate models of gfec_ccsds_transmitter and gfec_ccsds_receiver.
#include <utility>

#include "clocked/link_parts.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

class ClockedCcsdsTransmitter {
 public:
  ClockedCcsdsTransmitter(const Link& link, unsigned lanes)
      : lanes_(lanes),
        has_randomiser_(link.params().randomiser != 0),
        has_gearbox_(kMarkerBytes % lanes != 0 || link.block_length() % lanes != 0),
        randomiser_(link.sequence(), lanes) {}

  [[nodiscard]] CoreOutputs outputs(const StreamCore& encoder) const {
    const CoreOutputs coded = encoder.outputs();
    CoreOutputs outputs = out_.outputs(coded.s_ready);
    if (const Offer beat = marked(coded); beat && !has_gearbox_)
      outputs = {coded.s_ready, true, beat->beat};
    return outputs;
  }

  void clock(const CoreInputs& inputs, StreamCore& encoder) {
    const CoreOutputs coded = encoder.outputs();
    const Offer beat = marked(coded);
    const bool is_taken = has_gearbox_ ? clock_gearbox(beat, inputs.m_ready) : inputs.m_ready;
    const bool takes_block = is_taken && marker_sent_ >= kMarkerBytes;
    if (beat && is_taken) marker_sent_ = beat->beat.last ? 0 : marker_sent_ + lanes_;
    CoreInputs frames = inputs;
    frames.m_ready = has_randomiser_ ? randomiser_.outputs().s_ready : takes_block;
    if (has_randomiser_) randomiser_.clock(offer_of(coded), coded.m_beat.last, false, takes_block);
    encoder.clock(frames);
  }

 private:
  [[nodiscard]] Offer marked(const CoreOutputs& coded) const {
    Offer offer = offer_of(has_randomiser_ ? randomiser_.outputs() : coded);
    if (!offer || marker_sent_ >= kMarkerBytes) return offer;
    offer->beat = beat_of({0x1a, 0xcf, 0xfc, 0x1d}, marker_sent_ / lanes_, lanes_);
    offer->beat.last = false;
    return offer;
  }

  // Returns whether it is ready.
  bool clock_gearbox(const Offer& offer, bool m_ready) {
    const Offer whole = held_.size() < lanes_ ? std::nullopt : Offer({beat_of(held_, 0, lanes_)});
    if (whole && out_.ready()) held_.erase(held_.begin(), held_.begin() + lanes_);
    out_.clock(whole, m_ready);
    const bool has_room = held_.size() < lanes_;
    if (offer && has_room) append_beat(held_, offer->beat);
    return has_room;
  }

  unsigned lanes_;
  bool has_randomiser_;
  bool has_gearbox_;
  ScramblerModel randomiser_;
  std::size_t marker_sent_ = 0;
  Word held_;
  Skid out_;
};

class CcsdsJudge {
 public:
  CcsdsJudge(const Link& link, unsigned lanes)
      : lanes_(lanes),
        guard_(link.guard_beats(lanes) - 1),
        most_changes_(link.decodes_fill() ? std::optional(2 * link.reach() + 1) : std::nullopt) {}

  /// Whether a frame is in doubt, if this beat decides that.
  std::optional<bool> take(const Beat& beat) {
    const bool has_rival = bit(beat.user, SyncModel::has_rival);
    std::optional<bool> verdict;
    if (is_waiting_ && (has_rival || left_ == 0)) verdict = has_rival;
    is_waiting_ = is_waiting_ && !verdict;
    if (beat.last) {
      is_proven_ = (is_proven_ && !bit(beat.user, SyncModel::is_new)) || (!has_rival && left_ == 0);
      const bool fails = bit(beat.user, SyncModel::lacks_a_marker) || !is_proven_ ||
                         (most_changes_ && counted_ <= *most_changes_);
      is_waiting_ = !fails && bit(beat.user, SyncModel::next_is_damaged);
      if (!is_waiting_) verdict = fails;
    }
    left_ = has_rival || (beat.last && is_waiting_) ? guard_ : left_ - (left_ > 0 ? 1 : 0);
    counted_ = changes_;
    for (unsigned lane = 0; lane < lanes_; ++lane)
      changes_ += std::exchange(previous_, beat.data[lane]) != beat.data[lane] ? 1 : 0;
    if (beat.last) counted_ = changes_ = previous_ = 0;
    return verdict;
  }

 private:
  unsigned lanes_;
  std::size_t guard_;
  std::optional<std::size_t> most_changes_;
  std::size_t left_ = 0;
  bool is_waiting_ = false;
  bool is_proven_ = false;
  Symbol previous_ = 0;
  std::size_t changes_ = 0;
  std::size_t counted_ = 0;  // a beat later
};

class ClockedCcsdsReceiver {
 public:
  ClockedCcsdsReceiver(const Link& link, unsigned lanes)
      : has_randomiser_(link.params().randomiser != 0),
        sync_(link.params().sync, lanes),
        randomiser_(link.sequence(), lanes),
        judge_(link, lanes) {}

  [[nodiscard]] CoreOutputs outputs(const StreamCore& /*decoder*/) const {
    return with_status(out_.outputs(false), sync_.outputs());
  }

  void clock(const CoreInputs& inputs, StreamCore& decoder) {
    constexpr std::size_t kMostVerdicts = 8;
    const CoreOutputs decoded = decoder.outputs();
    const CoreOutputs randomised = randomiser_.outputs();
    const bool may_enter = verdicts_.size() < kMostVerdicts;
    const Offer found = may_enter ? offer_of(sync_.outputs()) : std::nullopt;
    const bool is_taken = may_enter && (has_randomiser_ ? randomised : decoded).s_ready;
    const bool may_leave = out_.ready() && !verdicts_.empty();

    Offer frame = verdicts_.empty() ? std::nullopt : offer_of(decoded);
    if (frame && verdicts_.front()) frame->beat.user = 1;
    out_.clock(frame, inputs.m_ready);
    if (frame && may_leave && frame->beat.last) verdicts_.pop_front();
    if (const auto verdict = found && is_taken ? judge_.take(found->beat) : std::nullopt)
      verdicts_.push_back(*verdict);

    CoreInputs received = inputs_of(has_randomiser_ ? offer_of(randomised) : found, may_leave);
    received.s_beat.last = false;
    received.s_beat.user = 0;
    decoder.clock(received);
    if (has_randomiser_)
      randomiser_.clock(found, found && found->beat.last, false, decoded.s_ready);
    sync_.clock(inputs, is_taken);
  }

 private:
  bool has_randomiser_;
  SyncModel sync_;
  ScramblerModel randomiser_;
  CcsdsJudge judge_;
  std::deque<bool> verdicts_;
  Skid out_;
};

}  // namespace

std::unique_ptr<StreamCore> clocked_ccsds_end(const Link& link, Role role, unsigned lanes,
                                              std::unique_ptr<StreamCore> codec) {
  if (role == Role::encoder)
    return std::make_unique<LinkModel<ClockedCcsdsTransmitter>>(
        ClockedCcsdsTransmitter(link, lanes), std::move(codec));
  return std::make_unique<LinkModel<ClockedCcsdsReceiver>>(ClockedCcsdsReceiver(link, lanes),
                                                           std::move(codec));
}

}  // namespace gfec::internal
