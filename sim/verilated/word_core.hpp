// A Verilated word-wide core.
#pragma once

#include "clocked/word_design.hpp"
#include "verilated/simulation.hpp"

namespace gfec::sim {

using internal::WordDesign;
using internal::WordOutputs;

class WordCore {
 public:
  WordCore(const RtlSources& sources, const WordDesign& design, std::uint64_t seed = 1,
           const Probes& probes = {});

  /// Sets the inputs and gives the outputs before the edge.
  WordOutputs drive(bool rst, bool valid, const Word& word);
  void rising_edge() { simulation_.rising_edge(); }
  Simulation& simulation() { return simulation_; }

 private:
  Simulation simulation_;
  Pin rst_, in_valid_, in_word_, out_valid_, data_, codeword_, syndrome_, corrected_,
      uncorrectable_;
};

}  // namespace gfec::sim
