#include "clocked/encoder_model.hpp"

#include <algorithm>

namespace gfec::internal {

EncoderModel::EncoderModel(std::shared_ptr<const EncoderAlgebra> algebra, Rates rates,
                           unsigned lanes, const EncoderPlan& plan)
    : algebra_(std::move(algebra)),
      rates_(std::move(rates)),
      lanes_(lanes),
      framer_(lanes, algebra_->to_link[0]),
      pipeline_(plan.engine_clocks) {}

CoreOutputs EncoderModel::outputs() const { return skid_.outputs(framer_.ready(takes_beat())); }

Symbol EncoderModel::shift(std::optional<Symbol> message_symbol) {
  lfsr_.push_back(0);
  const Symbol top = lfsr_.front();
  lfsr_.pop_front();
  if (!message_symbol) return algebra_->to_link[top];

  const Symbol feedback = top ^ algebra_->from_link[*message_symbol];
  auto tap = generator_->rbegin();
  for (Symbol& stage : lfsr_) stage ^= algebra_->field.mul(feedback, *++tap);
  return *message_symbol;
}

Beat EncoderModel::next_beat() {
  Beat out;
  unsigned lane = 0;
  if (generator_ == nullptr) {
    generator_ = &algebra_->generators[framer_.rate().roots];
    lfsr_.assign(generator_->size() - 1, 0);
  }
  if (parity_left_ == 0) {
    const Beat& in = *framer_.beat();
    for (const unsigned count = in.kept_count(); lane < count; ++lane)
      out.data[lane] = shift(in.data[lane]);
    if (in.last) parity_left_ = framer_.rate().tail;
    out.last = in.last && parity_left_ == 0;
  }
  for (; lane < lanes_ && parity_left_ > 0; ++lane) {
    out.data[lane] = shift(std::nullopt);
    out.last = --parity_left_ == 0;
  }
  if (out.last) generator_ = nullptr;
  out.set_kept(first_lanes(lane));
  return out;
}

void EncoderModel::clock(const CoreInputs& inputs) {
  const bool taken = framer_.beat() && takes_beat();
  std::optional<OutputBeat> out;
  if (taken || (skid_.ready() && parity_left_ > 0)) out = OutputBeat{next_beat()};
  if (skid_.ready()) out = pipeline_.shift(out);
  skid_.clock(out, inputs.m_ready);
  framer_.clock(inputs, rates_.of(inputs.s_rate), taken);
}

}  // namespace gfec::internal
