#include "clocked/interleaved_model.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

DecoderPlan between_the_buffers(DecoderShape shape) {
  shape.options.keep_parity = shape.options.back_pressure = true;
  return DecoderPlan(shape);
}

}  // namespace

void BlockBuffer::clock(std::list<OutputBeat> stored, bool m_ready) {
  const bool moving = skid_.ready();
  skid_.clock(fetched_, m_ready);
  if (moving) fetched_.reset();
  if (moving && !blocks_.empty()) {
    fetched_ = blocks_.front().front();
    blocks_.front().pop_front();
    if (blocks_.front().empty()) blocks_.pop_front();
  }
  if (!stored.empty()) blocks_.push_back(std::move(stored));
}

InterleavedModel::InterleavedModel(const AlgebraPtr& algebra, const DecoderPlan& plan,
                                   std::size_t depth)
    : InterleavedModel(algebra, plan, between_the_buffers(plan), depth) {}

InterleavedModel::InterleavedModel(const AlgebraPtr& algebra, const DecoderPlan& plan,
                                   const DecoderPlan& inner, std::size_t depth)
    : lanes_(plan.options.lanes),
      depth_(depth),
      trim_(plan.options.keep_parity ? 0 : depth * plan.parity),
      shortest_decodable_(plan.options.cut_through ? depth * plan.n : depth * plan.parity + 1),
      timing_{depth * plan.beats, 2 * depth * plan.beats + inner.timing().latency + 5},
      framer_(lanes_, depth * plan.n),
      decoder_(algebra, inner) {}

CoreOutputs InterleavedModel::outputs() const {
  return interleaver_.outputs(!framer_.beat() || deinterleaver_.room());
}

Positions InterleavedModel::by_codeword(std::size_t length) const {
  Positions places;
  for (std::size_t codeword = 0; codeword < depth_; ++codeword) {
    for (std::size_t place = codeword; place < length; place += depth_) places.push_back(place);
  }
  return places;
}

std::list<OutputBeat> InterleavedModel::take_apart(const Beat& beat) {
  std::list<OutputBeat> beats;
  arriving_.push_back(beat);
  if (!beat.last) return beats;
  const std::size_t length = (arriving_.size() - 1) * lanes_ + count_ones(beat.keep);
  for (const std::size_t place : by_codeword(arriving_.size())) {
    beats.push_back({arriving_[place]});
    beats.back().beat.last = place + depth_ >= arriving_.size();
    if (beats.back().beat.last) decodable_.push_back(length >= shortest_decodable_);
  }
  lengths_.push_back(length);
  arriving_.clear();
  return beats;
}

std::list<OutputBeat> InterleavedModel::put_together(const CoreOutputs& decoded) {
  decoded_.push_back(decoded.m_beat);
  status_.beat.user |= decoded.m_beat.user;
  status_.corrected += decoded.m_corrected;
  const std::size_t length = lengths_.front();
  if (decoded_.size() < div_up(length, lanes_)) return {};

  Word block(decoded_.size() * lanes_);
  auto next = decoded_.begin();
  for (const std::size_t place : by_codeword(decoded_.size()))
    std::copy_n(next++->data.begin(), lanes_, &block[place * lanes_]);
  block.resize(length > trim_ ? length - trim_ : length);
  std::list<OutputBeat> beats;
  for (std::size_t i = 0; i * lanes_ < block.size(); ++i)
    beats.push_back({beat_of(block, i, lanes_)});
  beats.back().beat.user = status_.beat.user;
  beats.back().corrected = status_.corrected;
  lengths_.pop_front();
  decoded_.clear();
  status_ = {};
  return beats;
}

void InterleavedModel::clock(const CoreInputs& inputs) {
  const CoreOutputs codewords = deinterleaver_.outputs(false);
  const CoreOutputs decoded = decoder_.outputs();
  const bool room = interleaver_.room();
  const bool taken = framer_.beat() && deinterleaver_.room();
  std::optional<bool> decodable;
  if (codewords.m_beat.last && decoded.s_ready) {
    decodable = decodable_.front();
    decodable_.pop_front();
  }

  interleaver_.clock(decoded.m_valid && room ? put_together(decoded) : std::list<OutputBeat>{},
                     inputs.m_ready);
  decoder_.clock({false, codewords.m_valid, codewords.m_beat, room}, decodable);
  deinterleaver_.clock(taken ? take_apart(*framer_.beat()) : std::list<OutputBeat>{},
                       decoded.s_ready);
  framer_.clock(inputs, taken);
}

}  // namespace gfec::internal
