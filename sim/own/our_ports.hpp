// The names that --port takes for a design, and how another core's bits may stand in for each.
#pragma once

#include "gfec/internal/core_design.hpp"
#include "verilated/wiring.hpp"

namespace gfec::flow {

struct OurPort {
  enum Shape {
    exact,
    symbols,     // one for each lane, maybe padded
    lane_flags,  // a bit for each lane, or one for each of its bytes
    count,       // of any width
    word
  };
  enum Need {
    always,
    named,    // the user may say that the core has none
    unnamed,  // the core may lack it in silence
    added     // our cores do not have it
  };

  std::string name;
  bool is_input = true;
  std::size_t bits = 1;
  Shape shape = exact;
  Need need = always;
};

std::vector<OurPort> our_ports(const internal::CoreDesign& design);
/// The added port that makes this one needless; empty if there is none.
std::string stand_in_for(const std::string& port);

struct LaneOrder {
  /// By default a stream's first lane is its lowest, and a word's first bit its highest.
  std::optional<bool> first_is_high;
  /// From one lane to the next, where that is more than a symbol.
  std::optional<std::size_t> lane_bits;
};

/// The wires, each as wide as our port, that `theirs` stands for. Throws if it does not fit.
std::vector<Wire> fitted_wires(const OurPort& ours, Wire theirs, unsigned lanes,
                               const LaneOrder& order);

}  // namespace gfec::flow
