// Internal. The clock-accurate model of an algebraic decoder: its stages, joined as in the Verilog.
#pragma once

#include "clocked/decoder_buffer.hpp"

namespace gfec::internal {

class DecoderModel {
 public:
  DecoderModel(const AlgebraPtr& algebra, const DecoderPlan& plan, Rates rates);

  [[nodiscard]] CoreOutputs outputs() const;
  void clock(const CoreInputs& inputs) { clock(inputs, rates_.of(inputs.s_rate)); }
  /// Behind a deinterleaver, which knows the rate already.
  void clock(const CoreInputs& inputs, const BlockRate& rate);

 private:
  [[nodiscard]] bool search_can_start() const;
  [[nodiscard]] bool takes_syndromes() const;
  [[nodiscard]] bool takes_beat() const;

  Rates rates_;
  bool has_solver_;
  Framer framer_;
  SyndromeStage syndromes_;
  SolverStage solver_;
  SearchStage search_;
  DecoderBuffer buffer_;
};

}  // namespace gfec::internal
