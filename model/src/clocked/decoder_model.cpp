#include "clocked/decoder_model.hpp"

namespace gfec::internal {

DecoderModel::DecoderModel(const AlgebraPtr& algebra, const DecoderPlan& plan)
    : shortest_decodable_(plan.options.cut_through ? plan.n : plan.parity + 1),
      framer_(plan.options.lanes, plan.n),
      syndromes_(algebra),
      solver_(algebra, plan),
      search_(algebra, plan),
      corrector_(plan) {}

bool DecoderModel::takes_beat() const {
  return corrector_.word_room() && syndromes_.ready(solver_.ready());
}

CoreOutputs DecoderModel::outputs() const {
  return corrector_.outputs(!framer_.beat() || takes_beat());
}

void DecoderModel::clock(const CoreInputs& inputs) {
  const Beat* const beat = framer_.beat() && takes_beat() ? &*framer_.beat() : nullptr;
  const bool solver_ready = solver_.ready();
  const JobPtr solved = search_.ready() && corrector_.search_room() ? solver_.result() : nullptr;
  if (solved && solved->received.size() < shortest_decodable_) solved->failed = true;

  // Last stage first, so that each sees what the one before it showed ahead of this edge.
  corrector_.clock(
      {beat != nullptr && beat->last, solved, search_.judged().first, search_.judged().last},
      inputs.m_ready);
  search_.clock(solved);
  solver_.clock(syndromes_.result(), solved != nullptr);
  syndromes_.clock(beat, solver_ready);
  framer_.clock(inputs, beat != nullptr);
}

}  // namespace gfec::internal
