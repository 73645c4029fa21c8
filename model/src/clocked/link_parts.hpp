// Internal. Clock-accurate models of the parts of a link, for streams of bytes.
#pragma once

#include <deque>

#include "clocked/stream_parts.hpp"
#include "gfec/internal/links.hpp"

namespace gfec::internal {

using Offer = std::optional<OutputBeat>;

inline Offer offer_of(const CoreOutputs& from) {
  return from.m_valid ? Offer({from.m_beat, from.m_corrected}) : std::nullopt;
}

inline CoreInputs inputs_of(const Offer& offer, bool m_ready) {
  return {false, offer.has_value(), offer ? offer->beat : Beat(), m_ready};
}

class SyncModel {
 public:
  /// Bits of an output beat's `user`.
  enum Flag : unsigned { lacks_a_marker, next_is_damaged, is_new, has_rival };

  SyncModel(const SyncRules& rules, unsigned lanes);

  /// With the status.
  [[nodiscard]] CoreOutputs outputs() const;
  void clock(const CoreInputs& inputs, bool m_ready);

 private:
  struct Bit {
    bool value = false;
    /// Of a marker that starts here.
    bool is_clean = false;
    bool is_near = false;
    bool is_inverted = false;
  };

  [[nodiscard]] bool is_found() const;
  [[nodiscard]] bool searches() const;
  [[nodiscard]] std::size_t piece_bits() const;
  [[nodiscard]] bool is_ready() const;
  [[nodiscard]] Offer leaving() const;
  void take(const Beat& beat);
  void follow_lock(bool is_there);
  void hold_piece();
  void step();

  SyncRules rules_;
  std::size_t width_;
  std::deque<Bit> bits_;  // from the start of the beat that `at_` lies in
  std::uint64_t recent_ = 0;
  std::uint64_t beats_ = 0;
  std::deque<bool> is_valid_;  // each stage of the correlator, its output first
  std::size_t at_ = 0;
  std::size_t done_ = 0;  // the bits of the frame so far
  bool is_searching_ = true;
  bool comes_from_search_ = true;
  bool is_new_ = false;
  bool lacks_marker_ = false;
  bool is_inverted_ = false;
  bool is_rivalled_ = false;
  bool is_locked_ = false;
  bool has_slipped_ = false;
  unsigned count_ = 0;
  std::optional<Beat> held_;
  Skid out_;
};

class ScramblerModel {
 public:
  ScramblerModel(const Sequence& sequence, unsigned lanes);

  [[nodiscard]] CoreOutputs outputs() const { return out_.outputs(out_.ready()); }
  void clock(Offer offer, bool restarts, bool skips, bool m_ready);

 private:
  std::uint64_t divisor_ = 0;
  std::uint64_t start_ = 0;
  std::uint64_t state_ = 0;
  unsigned lanes_;
  Skid out_;
};

/// DVB's, with a shift register for each branch. A beat's `user` keeps its place.
class InterleaverModel {
 public:
  InterleaverModel(std::size_t block_length, bool is_inverse);

  [[nodiscard]] CoreOutputs outputs() const { return out_.outputs(out_.ready()); }
  void clock(Offer offer, bool m_ready);

 private:
  std::vector<std::deque<Symbol>> branches_;
  std::size_t branch_ = 0;
  Offer read_;
  Skid out_;
};

/// Makes a StreamCore of the parts round a Reed-Solomon core, which they are given on each call.
template <typename Parts>
class LinkModel final : public StreamCore {
 public:
  LinkModel(const Parts& parts, std::unique_ptr<StreamCore> codec)
      : initial_(parts), parts_(parts), codec_(std::move(codec)) {}

  [[nodiscard]] CoreOutputs outputs() const override { return parts_.outputs(*codec_); }
  void clock(const CoreInputs& inputs) override {
    if (!inputs.rst) return parts_.clock(inputs, *codec_);
    parts_ = initial_;
    codec_->clock(inputs);
  }

 private:
  Parts initial_;
  Parts parts_;
  std::unique_ptr<StreamCore> codec_;
};

}  // namespace gfec::internal
