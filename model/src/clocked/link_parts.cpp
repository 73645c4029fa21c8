#include "clocked/link_parts.hpp"

#include <algorithm>
#include <utility>

#include "gfec/internal/support.hpp"

namespace gfec::internal {

SyncModel::SyncModel(const SyncRules& rules, unsigned lanes)
    : rules_(rules),
      width_(8 * std::size_t{lanes}),
      bits_(width_),
      is_valid_(rules.lock_errors == 0 ? 2 : 4) {}

bool SyncModel::is_found() const {
  return bits_[at_].is_clean || (bits_[at_].is_near && !(rules_.heeds_rivals && is_rivalled_));
}

bool SyncModel::searches() const {
  return is_searching_ || (done_ == 0 && !is_found() && (!is_locked_ || count_ == rules_.flywheel));
}

std::size_t SyncModel::piece_bits() const {
  return std::min(width_,
                  (done_ < rules_.dropped_bits() ? rules_.dropped_bits() : rules_.period) - done_);
}

bool SyncModel::is_ready() const {
  return !is_valid_.front() || (out_.ready() && (searches() || at_ + piece_bits() >= width_));
}

CoreOutputs SyncModel::outputs() const {
  CoreOutputs outputs = out_.outputs(is_ready());
  outputs.locked = is_locked_;
  outputs.inverted = is_inverted_;
  outputs.slipped = has_slipped_;
  return outputs;
}

Offer SyncModel::leaving() const {
  if (!held_ || !is_valid_.front()) return std::nullopt;
  Beat beat = *held_;
  const auto raise = [&](Flag flag, bool is_so) { beat.user |= (is_so ? 1U : 0U) << flag; };
  const bool turns =
      rules_.polarity == SyncRules::made_upright && bits_[at_].is_inverted != is_inverted_;
  raise(lacks_a_marker, beat.last && (lacks_marker_ || !is_found() || turns));
  raise(next_is_damaged, beat.last && !bits_[at_].is_clean);
  raise(is_new, is_new_);
  return OutputBeat{beat};
}

void SyncModel::clock(const CoreInputs& inputs, bool m_ready) {
  const bool moves = is_ready();
  const bool steps = is_valid_.front() && out_.ready();
  out_.clock(leaving(), m_ready);
  has_slipped_ = false;
  if (steps) step();
  if (!moves) return;
  if (inputs.s_valid) take(inputs.s_beat);
  is_valid_.pop_front();
  is_valid_.push_back(inputs.s_valid && beats_ > div_up(rules_.marker_bits - 1, width_));
}

void SyncModel::take(const Beat& beat) {
  const std::size_t length = rules_.marker_bits;
  const bool takes_either = rules_.polarity != SyncRules::upright_only;
  for (std::size_t i = 0; i < width_; ++i) {
    bits_.push_back({bit(beat.data[i / 8], 7 - i % 8)});
    recent_ = recent_ << 1U | (bits_.back().value ? 1U : 0U);
    if (beats_ * width_ + i + 1 < length) continue;
    const unsigned wrong = count_ones((recent_ ^ rules_.marker) & low_bits(length));
    const auto is_within = [&](unsigned most) {
      return wrong <= most || (takes_either && wrong + most >= length);
    };
    Bit& start = bits_[bits_.size() - length];
    start = {start.value, is_within(rules_.search_errors), is_within(rules_.lock_errors),
             takes_either && wrong > length / 2};
  }
  ++beats_;
}

void SyncModel::follow_lock(bool is_there) {
  const bool was_locked = is_locked_;
  count_ = is_there != was_locked ? count_ + 1 : 0;
  if (count_ < (was_locked ? rules_.flywheel + 1 : rules_.checks)) return;
  is_locked_ = !was_locked;
  has_slipped_ = was_locked;
  count_ = 0;
}

void SyncModel::hold_piece() {
  Beat beat;
  bool is_in_it = false;
  const bool flips = rules_.polarity == SyncRules::made_upright && is_inverted_;
  for (std::size_t i = 0; i < piece_bits(); ++i) {
    const Bit& own = bits_[at_ + i];
    if (own.value != flips) beat.data[i / 8] |= static_cast<Symbol>(0x80U >> i % 8);
    is_in_it = is_in_it || (own.is_clean && done_ + i > 0);
  }
  is_rivalled_ = is_in_it || (is_rivalled_ && done_ > 0);
  if (done_ == rules_.dropped_bits() ? is_rivalled_ : is_in_it) beat.user = 1U << has_rival;
  beat.last = done_ + piece_bits() == rules_.period;
  if (done_ >= rules_.dropped_bits()) held_ = beat;
}

void SyncModel::step() {
  const bool restarts = searches();
  if (done_ == 0) {
    if (!comes_from_search_) follow_lock(is_found());
    if (!is_searching_ && is_found()) is_inverted_ = bits_[at_].is_inverted;
    is_new_ = comes_from_search_;
    lacks_marker_ = !is_found();
  }
  comes_from_search_ = restarts;
  held_.reset();
  if (restarts) {
    for (at_ = width_; at_ < 2 * width_ && !bits_[at_].is_clean;) ++at_;
    is_searching_ = at_ == 2 * width_;
  } else {
    hold_piece();
    at_ += piece_bits();
    done_ = (done_ + piece_bits()) % rules_.period;
  }
  if (at_ >= width_)
    bits_.erase(bits_.begin(), bits_.begin() + static_cast<std::ptrdiff_t>(width_));
  at_ %= width_;
}

// As in the Verilog, the sequence is a quotient. Here the lowest bit is the highest power.
ScramblerModel::ScramblerModel(const Sequence& sequence, unsigned lanes)
    : divisor_(sequence.poly), lanes_(lanes) {
  const unsigned degree = bit_width(divisor_ >> 1U);
  for (unsigned i = 0; i < degree; ++i) {
    if (bit(sequence.seed, degree - 1 - i)) start_ ^= divisor_ << i & low_bits(degree);
  }
  state_ = start_;
}

void ScramblerModel::clock(Offer offer, bool restarts, bool skips, bool m_ready) {
  if (offer && out_.ready()) {
    for (unsigned i = 0; i < 8 * lanes_; ++i, state_ >>= 1U) {
      if (!bit(state_, 0)) continue;
      state_ ^= divisor_;
      if (!skips) offer->beat.data[i / 8] ^= static_cast<Symbol>(0x80U >> i % 8);
    }
    if (restarts) state_ = start_;
  }
  out_.clock(offer, m_ready);
}

InterleaverModel::InterleaverModel(std::size_t block_length, bool is_inverse) {
  constexpr std::size_t kCount = Link::kDvbBranches;
  for (std::size_t i = 0; i < kCount; ++i)
    branches_.emplace_back((is_inverse ? kCount - 1 - i : i) * block_length / kCount);
}

void InterleaverModel::clock(Offer offer, bool m_ready) {
  const bool moves = out_.ready();
  out_.clock(read_, m_ready);
  if (!moves) return;
  if (offer) {
    std::deque<Symbol>& branch = branches_[branch_];
    branch.push_back(offer->beat.data[0]);
    offer->beat.data[0] = branch.front();
    branch.pop_front();
    branch_ = (branch_ + 1) % branches_.size();
  }
  read_ = offer;
}

}  // namespace gfec::internal
