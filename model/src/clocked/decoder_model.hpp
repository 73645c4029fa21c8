// Internal. The clock-accurate model of an algebraic decoder: its stages, joined as in the Verilog.
#pragma once

#include "clocked/corrector.hpp"

namespace gfec::internal {

class DecoderModel {
 public:
  DecoderModel(const AlgebraPtr& algebra, const DecoderPlan& plan);

  [[nodiscard]] CoreOutputs outputs() const;
  /// `decodable`, with a last beat that is taken, overrules what its block's length says.
  void clock(const CoreInputs& inputs, std::optional<bool> decodable = std::nullopt);

 private:
  [[nodiscard]] bool search_can_start() const;
  [[nodiscard]] bool takes_syndromes() const;
  [[nodiscard]] bool takes_beat() const;

  std::size_t shortest_decodable_;
  bool has_solver_;
  std::deque<bool> overruled_;
  Framer framer_;
  SyndromeStage syndromes_;
  SolverStage solver_;
  SearchStage search_;
  Corrector corrector_;
};

}  // namespace gfec::internal
