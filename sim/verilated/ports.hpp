// A design's ports, as the members of a struct of pins. Nothing here knows any port by name.
#pragma once

#include <map>
#include <optional>
#include <string_view>

#include "export/top.hpp"
#include "gfec/internal/core_design.hpp"
#include "verilated/simulation.hpp"

namespace gfec::sim {

using internal::CoreDesign;
using internal::Port;

/// `Pins` is CoreInputs, CoreOutputs, WordInputs or WordOutputs.
template <typename Pins>
class Ports {
 public:
  explicit Ports(const CoreDesign& design);
  /// For read() and write(). Throws if the module lacks a port, or has it at another width.
  Ports(const CoreDesign& design, const Simulation& simulation);

  [[nodiscard]] Pins read() const;
  void write(const Pins& pins) const;

  /// "port: a_name value, b_name value" for the first that differs; the handshake comes first.
  /// A Word that is empty in `b` is not known yet, and then only the handshake counts.
  [[nodiscard]] std::optional<std::string> difference(const Pins& a, std::string_view a_name,
                                                      const Pins& b, std::string_view b_name) const;
  /// By port, the top bit first.
  [[nodiscard]] std::map<std::string, Word> bits(const Pins& pins) const;

 private:
  struct Member {
    Port port;
    internal::Slot<Pins> slot;
    Pin pin;
  };

  std::vector<Member> members_;
  unsigned lanes_;
  unsigned symbol_bits_;
};

/// A Verilated core. It is not yet reset: its registers hold random values.
template <typename Inputs, typename Outputs>
class VerilatedCore {
 public:
  VerilatedCore(const RtlSources& sources, const CoreDesign& design, std::uint64_t seed = 1,
                const Probes& probes = {})
      : VerilatedCore(buildable(sources, design), design, seed, probes) {}

  [[nodiscard]] Outputs read() const { return outputs_.read(); }
  /// The two halves of a clock.
  void drive(const Inputs& inputs) {
    inputs_.write(inputs);
    simulation_.settle();
  }
  void rising_edge() { simulation_.rising_edge(); }
  Simulation& simulation() { return simulation_; }

 private:
  VerilatedCore(const Buildable& built, const CoreDesign& design, std::uint64_t seed,
                const Probes& probes)
      : simulation_(built.sources, built.module, seed, probes),
        inputs_(design, simulation_),
        outputs_(design, simulation_) {}

  Simulation simulation_;
  Ports<Inputs> inputs_;
  Ports<Outputs> outputs_;
};

using WordCore = VerilatedCore<internal::WordInputs, internal::WordOutputs>;

/// A stream core, behind the same interface as its model.
class RtlCore final : public StreamCore, public VerilatedCore<CoreInputs, CoreOutputs> {
 public:
  using VerilatedCore::VerilatedCore;

  [[nodiscard]] CoreOutputs outputs() const override { return read(); }
  void clock(const CoreInputs& inputs) override {
    drive(inputs);
    rising_edge();
  }
};

}  // namespace gfec::sim
