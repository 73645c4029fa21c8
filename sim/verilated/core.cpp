#include "verilated/core.hpp"

#include "gfec/internal/support.hpp"

namespace gfec::sim {

VerilatedBuild verilate(const RtlSources& sources, const CoreDesign& design, const Probes& probes) {
  const Buildable built = buildable(sources, design);
  return verilate(built.sources, built.module, probes);
}

CorePins::CorePins(const VerilatedBuild& build, const Start& start, const Harness* harness)
    : simulation_(build, start) {
  if (harness != nullptr) wiring_.emplace(simulation_, *harness);
  clock_ = pin("clk", 1);
}

Pin CorePins::pin(const std::string& name, std::size_t width) {
  if (wiring_) return wiring_->pin(name, width);
  const Pin own = simulation_.pin(name);
  if (own.width() != width)
    internal::refuse("the port {} must have {} bits, not {}", name, width, own.width());
  return own;
}

void CorePins::set_clock(bool is_high) {
  clock_.set(is_high ? 1 : 0);
  wiring_->copy_inputs();
  simulation_.evaluate(is_high);
  wiring_->copy_outputs();
}

}  // namespace gfec::sim
