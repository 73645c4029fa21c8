// Area and delay in a library of standard cells, from Yosys and ABC. Nothing is placed.
#pragma once

#include <cstddef>
#include <string>

#include "synth/synthesis.hpp"

namespace gfec::flow {

struct AsicReport {
  std::string yosys_version;
  /// As the Liberty file names itself.
  std::string library;
  std::size_t cells = 0;
  std::size_t flip_flops = 0;
  /// In the library's unit, which is usually the square micrometre.
  double area = 0;
  double flip_flop_area = 0;
  /// The longest path through gates, without wires and the flip-flops' own delays.
  double delay_ns = 0;
};

/// `liberty` is the name of a file. The options' target is not used.
AsicReport synthesise_for_cells(const RtlSources& sources, const internal::CoreDesign& design,
                                const std::string& liberty, const SynthOptions& options);

}  // namespace gfec::flow
