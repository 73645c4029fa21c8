// A Verilated core, driven through the structs of pins that its model has.
#pragma once

#include <optional>

#include "tools/top.hpp"
#include "verilated/wiring.hpp"

namespace gfec::flow {

using internal::CoreDesign;
using internal::Port;
using internal::Ports;

VerilatedBuild verilate(const RtlSources& sources, const CoreDesign& design,
                        const Probes& probes = {});

/// The module's pins by our names: its own, or else those of a wiring.
class CorePins {
 public:
  CorePins(const VerilatedBuild& build, const Start& start, const Harness* harness);

  /// Without a wiring, throws if the module lacks it, or has it at another width.
  Pin pin(const std::string& name, std::size_t width);
  /// One that our cores do not have; of no width unless the wiring names it.
  Pin added_pin(const std::string& name) { return wiring_ ? wiring_->wired_pin(name) : Pin(); }
  void rising_edge() { wiring_ ? set_clock(true) : simulation_.rising_edge(); }
  /// A finding, if one of the first `bits` bits of any of these outputs is X or Z.
  [[nodiscard]] std::optional<std::string> unknown_among(const std::vector<std::string>& names,
                                                         std::size_t bits = SIZE_MAX) const;
  /// As a Wiring's.
  void hold_outputs() {
    if (wiring_) wiring_->hold_outputs();
  }
  void release_outputs() {
    if (wiring_) wiring_->release_outputs();
  }
  Simulation& simulation() { return simulation_; }

 protected:
  void settle() { wiring_ ? set_clock(false) : simulation_.settle(); }
  void copy_outputs() const { wiring_->copy_outputs(); }

 private:
  void set_clock(bool is_high);

  Simulation simulation_;
  const Harness* harness_;
  std::optional<Wiring> wiring_;
  Pin clock_;
};

/// It is not yet reset.
template <typename Inputs, typename Outputs>
class VerilatedCore : public CorePins {
 public:
  VerilatedCore(const VerilatedBuild& build, const CoreDesign& design, const Start& start = {},
                const Harness* harness = nullptr)
      : CorePins(build, start, harness),
        inputs_(design, [this](const Port& port) { return pin(port.name, port.bits); }),
        outputs_(design, [this](const Port& port) { return pin(port.name, port.bits); }) {}
  VerilatedCore(const RtlSources& sources, const CoreDesign& design)
      : VerilatedCore(verilate(sources, design), design) {}

  [[nodiscard]] Outputs read() const { return outputs_.read(); }
  /// With a wiring: the bits that the module lacks are taken from `otherwise`.
  [[nodiscard]] Outputs read_or(const Outputs& otherwise) const {
    outputs_.write(otherwise);
    copy_outputs();
    return read();
  }
  /// The first half of a clock.
  void drive(const Inputs& inputs) {
    inputs_.write(inputs);
    settle();
  }

 private:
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

}  // namespace gfec::flow
