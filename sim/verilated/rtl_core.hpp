// A Verilated stream core, behind the same interface as its model.
#pragma once

#include "verilated/simulation.hpp"

namespace gfec::sim {

using internal::CoreDesign;

class RtlCore final : public StreamCore {
 public:
  /// Not yet reset: its registers hold random values.
  RtlCore(const RtlSources& sources, const CoreDesign& design, std::uint64_t seed = 1,
          const Probes& probes = {});

  [[nodiscard]] CoreOutputs outputs() const override;
  void clock(const CoreInputs& inputs) override;

  /// The two halves of clock(), for a look at the outputs in between.
  void drive(const CoreInputs& inputs);
  void rising_edge() { simulation_.rising_edge(); }
  Simulation& simulation() { return simulation_; }

 private:
  struct Stream {
    Stream(const Simulation& simulation, const std::string& prefix, const CoreDesign& design);
    Pin data, keep, valid, ready, last, user;
  };

  Simulation simulation_;
  unsigned symbol_bits_;
  Pin rst_;
  Stream in_;
  Stream out_;
  Pin corrected_;
};

}  // namespace gfec::sim
