#include "clocked/encoder_model.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {

EncoderModel::EncoderModel(std::shared_ptr<const EncoderAlgebra> algebra,
                           std::size_t message_length, unsigned lanes, unsigned ways)
    : algebra_(std::move(algebra)),
      lanes_(lanes),
      framer_(lanes, message_length),
      lfsr_(algebra_->generator.size() - 1) {
  const unsigned way_lanes = lanes / ways;
  const std::size_t way_parity = lfsr_.size() / ways;
  const bool is_rs = algebra_->field.m() > 1;
  if (is_rs && way_lanes >= std::max<std::size_t>(way_parity, 16) && way_parity % 2 == 0)
    pipeline_.resize(9);  // the parity is interpolated
  else if (way_lanes > 1 && way_lanes * algebra_->field.m() > 16)
    pipeline_.resize(3);
}

CoreOutputs EncoderModel::outputs() const { return skid_.outputs(!framer_.beat() || takes_beat()); }

Symbol EncoderModel::shift(std::optional<Symbol> message_symbol) {
  const Symbol top = lfsr_.front();
  lfsr_.pop_front();
  lfsr_.push_back(0);
  if (!message_symbol) return algebra_->to_link[top];

  const Symbol feedback = top ^ algebra_->from_link[*message_symbol];
  auto tap = algebra_->generator.rbegin();
  for (Symbol& stage : lfsr_) stage ^= algebra_->field.mul(feedback, *++tap);
  return *message_symbol;
}

Beat EncoderModel::next_beat() {
  Beat out;
  unsigned lane = 0;
  if (parity_left_ == 0) {
    const Beat& in = *framer_.beat();
    for (; lane < count_ones(in.keep); ++lane) out.data[lane] = shift(in.data[lane]);
    if (in.last) parity_left_ = lfsr_.size();
  }
  for (; lane < lanes_ && parity_left_ > 0; ++lane) {
    out.data[lane] = shift(std::nullopt);
    out.last = --parity_left_ == 0;
  }
  out.keep = low_bits(lane);
  return out;
}

void EncoderModel::clock(const CoreInputs& inputs) {
  const bool taken = framer_.beat() && takes_beat();
  std::optional<OutputBeat> out;
  if (taken || (skid_.ready() && parity_left_ > 0)) out = OutputBeat{next_beat()};
  if (skid_.ready() && !pipeline_.empty()) {
    pipeline_.push_back(out);
    out = pipeline_.front();
    pipeline_.pop_front();
  }
  skid_.clock(out, inputs.m_ready);
  framer_.clock(inputs, taken);
}

}  // namespace gfec::internal
