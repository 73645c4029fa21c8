// Internal. The clock-accurate model of an algebraic decoder: its stages, joined as in the Verilog.
#pragma once

#include "clocked/corrector.hpp"

namespace gfec::internal {

class DecoderModel {
 public:
  DecoderModel(const AlgebraPtr& algebra, const DecoderPlan& plan);

  [[nodiscard]] CoreOutputs outputs() const;
  void clock(const CoreInputs& inputs);

 private:
  [[nodiscard]] bool takes_beat() const;

  std::size_t shortest_decodable_;
  Framer framer_;
  SyndromeStage syndromes_;
  SolverStage solver_;
  SearchStage search_;
  Corrector corrector_;
};

}  // namespace gfec::internal
