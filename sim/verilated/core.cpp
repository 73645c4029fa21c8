#include "verilated/core.hpp"

#include "gfec/internal/support.hpp"

namespace gfec::flow {

VerilatedBuild verilate(const RtlSources& sources, const CoreDesign& design, const Probes& probes) {
  const Buildable built = buildable(sources, design);
  return verilate(built.sources, built.module, probes);
}

CorePins::CorePins(const VerilatedBuild& build, const Start& start, const Harness* harness)
    : simulation_(build, start), harness_(harness) {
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

std::optional<std::string> CorePins::unknown_among(const std::vector<std::string>& names,
                                                   std::size_t bits) const {
  for (const std::string& name : names) {
    if (harness_ == nullptr || harness_->wires.count(name) == 0) continue;
    const std::vector<Wire::Bit>& all = harness_->wires.find(name)->second.bits;
    for (std::size_t i = 0; i < all.size() && i < bits; ++i) {
      if (simulation_.is_unknown(all[i].port, all[i].index))
        return fmt::format("{}: bit {} of {} is X or Z", name, all[i].index, all[i].port);
    }
  }
  return std::nullopt;
}

void CorePins::set_clock(bool is_high) {
  clock_.set(is_high ? 1 : 0);
  wiring_->copy_inputs();
  simulation_.evaluate(is_high);
  wiring_->copy_outputs();
}

}  // namespace gfec::flow
