#include "clocked/decoder_model.hpp"

namespace gfec::internal {

DecoderModel::DecoderModel(const AlgebraPtr& algebra, const DecoderPlan& plan, Rates rates)
    : rates_(std::move(rates)),
      has_solver_(plan.solvers > 0),
      framer_(plan.options.lanes),
      syndromes_(algebra, plan.syndrome_clocks),
      solver_(algebra, plan),
      search_(algebra, plan),
      buffer_(plan) {}

bool DecoderModel::search_can_start() const { return search_.ready() && buffer_.search_room(); }

bool DecoderModel::takes_syndromes() const {
  return has_solver_ ? solver_.ready() : search_can_start();
}

bool DecoderModel::takes_beat() const {
  return buffer_.word_room() && syndromes_.ready(takes_syndromes(), framer_.beat()->last);
}

CoreOutputs DecoderModel::outputs() const {
  return buffer_.outputs(framer_.ready(framer_.beat() && takes_beat()));
}

void DecoderModel::clock(const CoreInputs& inputs, const BlockRate& rate) {
  const Beat* const beat = framer_.beat() && takes_beat() ? &*framer_.beat() : nullptr;
  const bool solver_ready = takes_syndromes();
  const JobPtr waiting = has_solver_ ? solver_.result() : syndromes_.result();
  const JobPtr solved = search_can_start() ? waiting : nullptr;
  if (solved && solved->received.size() < solved->rate.shortest) solved->failed = true;

  // Last stage first, so that each sees what the one before it showed ahead of this edge.
  buffer_.clock({beat != nullptr && beat->last, solved, search_.checked(), search_.finishes()},
                inputs.m_ready);
  search_.clock(solved);
  solver_.clock(syndromes_.result(), solved != nullptr);
  syndromes_.clock(beat, solver_ready, framer_.rate());
  framer_.clock(inputs, rate, beat != nullptr);
}

}  // namespace gfec::internal
