// Gives a module whose ports are not ours the pins of our names.
#pragma once

#include "verilated/simulation.hpp"

namespace gfec::flow {

/// Bits of a module's ports, in the place of one of ours.
struct Wire {
  struct Bit {
    std::string port;  // empty for a bit that the module lacks
    unsigned index = 0;
  };
  std::vector<Bit> bits;  // the lowest first
  bool is_inverted = false;

  /// How many bits the module lacks.
  [[nodiscard]] std::size_t gaps() const;
};

struct Harness {
  /// By our name. An input may have several.
  std::multimap<std::string, Wire> wires;
  /// The input bits that are always high. Those that nothing names are low.
  std::vector<Wire::Bit> high;
};

class Wiring {
 public:
  Wiring(const Simulation& simulation, const Harness& harness);

  /// A pin that is wired to nothing keeps what is written to it.
  Pin pin(const std::string& name, std::size_t width);
  /// Of no width unless it is wired.
  [[nodiscard]] Pin wired_pin(const std::string& name) const;
  void copy_inputs() const { copy(inputs_); }
  void copy_outputs() const { copy(held_.empty() ? outputs_ : held_outputs_); }
  /// Until the release, the outputs are read as they stand now, but for the input's ready.
  void hold_outputs();
  void release_outputs() { held_.clear(); }

 private:
  struct Link {
    const std::uint8_t* from;
    std::uint8_t* to;
    std::uint8_t from_bit, to_bit;
    bool is_inverted;
  };
  static void copy(const std::vector<Link>& links);

  std::map<std::string, std::vector<std::uint8_t>> storage_;
  std::map<std::string, Pin> wired_;
  std::vector<Link> inputs_, outputs_, held_outputs_;
  std::vector<std::uint8_t> held_;
};

}  // namespace gfec::flow
