#include "clocked/interleaved_model.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

// Blocks: one in the framer, and five in each BlockBuffer.
constexpr std::size_t kAroundTheDecoder = 11;

DecoderPlan between_the_buffers(DecoderStages stages) {
  stages.options.keep_parity = stages.options.back_pressure = true;
  stages.options.early_status = false;
  return DecoderPlan(stages);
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

InterleavedModel::InterleavedModel(const AlgebraPtr& algebra, const DecoderPlan& plan, Rates rates,
                                   std::size_t depth)
    : InterleavedModel(algebra, plan, between_the_buffers(plan), std::move(rates), depth) {}

InterleavedModel::InterleavedModel(const AlgebraPtr& algebra, const DecoderPlan& plan,
                                   const DecoderPlan& inner, Rates rates, std::size_t depth)
    : lanes_(plan.options.lanes),
      depth_(depth),
      keeps_parity_(plan.options.keep_parity),
      has_early_status_(plan.options.early_status),
      rates_(std::move(rates)),
      timing_{depth * plan.beats, 2 * depth * plan.beats + inner.timing().latency + 5},
      most_blocks_(inner.most_blocks() + kAroundTheDecoder),
      framer_(lanes_),
      decoder_(algebra, inner, {}) {}

CoreOutputs InterleavedModel::outputs() const {
  return interleaver_.outputs(framer_.ready(deinterleaver_.room()));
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
  const std::size_t length = (arriving_.size() - 1) * lanes_ + beat.kept_count();
  const BlockRate& rate = framer_.rate();
  const BlockRate inner{SIZE_MAX, 0, length >= rate.shortest ? 0 : SIZE_MAX, rate.roots,
                        rate.punctured};
  for (const std::size_t place : by_codeword(arriving_.size())) {
    beats.push_back({arriving_[place]});
    beats.back().beat.last = place + depth_ >= arriving_.size();
    if (beats.back().beat.last) inner_rates_.push_back(inner);
  }
  lengths_.push_back({length, keeps_parity_ || length <= rate.tail ? length : length - rate.tail});
  arriving_.clear();
  return beats;
}

std::list<OutputBeat> InterleavedModel::put_together(const CoreOutputs& decoded) {
  decoded_.push_back(decoded.m_beat);
  status_.beat.user |= decoded.m_beat.user;
  status_.corrected += decoded.m_corrected;
  status_.bits.to_one += decoded.m_bits_to_one;
  status_.bits.to_zero += decoded.m_bits_to_zero;
  const auto [length, sent] = lengths_.front();
  if (decoded_.size() < div_up(length, lanes_)) return {};

  Word block(decoded_.size() * lanes_);
  auto next = decoded_.begin();
  for (const std::size_t place : by_codeword(decoded_.size()))
    std::copy_n(next++->data.begin(), lanes_, &block[place * lanes_]);
  block.resize(sent);
  std::list<OutputBeat> beats;
  for (std::size_t i = 0; i * lanes_ < block.size(); ++i)
    beats.push_back({beat_of(block, i, lanes_)});
  for (OutputBeat& out : beats) {
    if (!out.beat.last && !has_early_status_) continue;
    out.beat.user = status_.beat.user;
    out.corrected = status_.corrected;
  }
  beats.back().bits = status_.bits;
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
  const BlockRate inner_rate = codewords.m_valid ? inner_rates_.front() : BlockRate{};
  if (codewords.m_beat.last && decoded.s_ready) inner_rates_.pop_front();

  interleaver_.clock(decoded.m_valid && room ? put_together(decoded) : std::list<OutputBeat>{},
                     inputs.m_ready);
  decoder_.clock({false, codewords.m_valid, codewords.m_beat, room}, inner_rate);
  deinterleaver_.clock(taken ? take_apart(*framer_.beat()) : std::list<OutputBeat>{},
                       decoded.s_ready);
  framer_.clock(inputs, rates_.of(inputs.s_rate), taken);
}

}  // namespace gfec::internal
