// Internal. The arithmetic of interleaved codewords that lie side by side in a decoder's lanes.
#pragma once

#include "clocked/decoder_stages.hpp"

namespace gfec::internal {

class SideBySide final : public DecoderAlgebra {
 public:
  /// `of_a_way` is for one codeword, in its share of the lanes.
  SideBySide(AlgebraPtr of_a_way, const DecoderPlan& plan)
      : of_a_way_(std::move(of_a_way)), ways_(plan.ways), cut_through_(plan.options.cut_through) {}

  void find_syndromes(Job& job) const override;
  void solve(Job& job) const override;
  void search(Job& job) const override;

 private:
  AlgebraPtr of_a_way_;
  std::size_t ways_;
  bool cut_through_;
};

}  // namespace gfec::internal
