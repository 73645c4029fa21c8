#include "clocked/interleaved_model.hpp"

namespace gfec::internal {
namespace {

DecoderPlan with_parity(DecoderShape shape) {
  shape.options.keep_parity = true;
  return DecoderPlan(shape);
}

OutputBeat one_symbol(Symbol symbol, std::uint64_t user, bool last) {
  return {{{symbol}, 1, user, last}};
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
    : InterleavedModel(algebra, plan, with_parity(plan), depth) {}

InterleavedModel::InterleavedModel(const AlgebraPtr& algebra, const DecoderPlan& plan,
                                   const DecoderPlan& inner, std::size_t depth)
    : depth_(depth),
      trim_(plan.options.keep_parity ? 0 : depth * plan.parity),
      shortest_decodable_(plan.options.cut_through ? depth * plan.n : depth * plan.parity + 1),
      timing_{depth * plan.n, 2 * depth * plan.n + inner.timing().latency + 5},
      framer_(1, depth * plan.n),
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
  arriving_.emplace_back(beat.data[0], beat.user);
  if (!beat.last) return beats;
  const std::size_t length = arriving_.size();
  for (const std::size_t place : by_codeword(length)) {
    beats.push_back(
        one_symbol(arriving_[place].first, arriving_[place].second, place + depth_ >= length));
    if (beats.back().beat.last) decodable_.push_back(length >= shortest_decodable_);
  }
  lengths_.push_back(length);
  arriving_.clear();
  return beats;
}

std::list<OutputBeat> InterleavedModel::put_together(const CoreOutputs& decoded) {
  decoded_.push_back(decoded.m_beat.data[0]);
  status_.beat.user |= decoded.m_beat.user;
  status_.corrected += decoded.m_corrected;
  const std::size_t length = lengths_.front();
  if (decoded_.size() < length) return {};

  Word block(length);
  auto next = decoded_.begin();
  for (const std::size_t place : by_codeword(length)) block[place] = *next++;
  if (length > trim_) block.resize(length - trim_);
  std::list<OutputBeat> beats;
  for (const Symbol symbol : block) beats.push_back(one_symbol(symbol, 0, false));
  beats.back() = {one_symbol(beats.back().beat.data[0], status_.beat.user, true).beat,
                  status_.corrected};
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
