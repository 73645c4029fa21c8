#include "verilated/wiring.hpp"

#include <algorithm>
#include <set>

#include "gfec/internal/support.hpp"

namespace gfec::flow {

std::size_t Wire::gaps() const {
  return static_cast<std::size_t>(
      std::count_if(bits.begin(), bits.end(), [](const Bit& bit) { return bit.port.empty(); }));
}

Wiring::Wiring(const Simulation& simulation, const Harness& harness) {
  std::set<std::string> inputs;
  for (const ModulePort& port : simulation.ports()) {
    if (!port.is_input) continue;
    inputs.insert(port.name);
    simulation.pin(port.name).set_word({}, 1);
  }
  const auto mask = [](std::size_t bit) { return static_cast<std::uint8_t>(1U << bit % 8); };
  for (const Wire::Bit& bit : harness.high)
    *simulation.pin(bit.port).byte_of(bit.index) |= mask(bit.index);
  for (const auto& [name, wire] : harness.wires) {
    const Pin ours = wired_[name] = pin(name, wire.bits.size());
    for (std::size_t i = 0; i < wire.bits.size(); ++i) {
      const auto& [port, index] = wire.bits[i];
      if (port.empty()) continue;
      std::uint8_t* const theirs = simulation.pin(port).byte_of(index);
      if (inputs.count(port) != 0) {
        inputs_.push_back({ours.byte_of(i), theirs, mask(i), mask(index), wire.is_inverted});
      } else {
        outputs_.push_back({theirs, ours.byte_of(i), mask(index), mask(i), wire.is_inverted});
      }
    }
  }
}

Pin Wiring::pin(const std::string& name, std::size_t width) {
  auto& bytes = storage_.try_emplace(name, internal::div_up(width, 8)).first->second;
  return {bytes.data(), static_cast<unsigned>(width)};
}

Pin Wiring::wired_pin(const std::string& name) const {
  return wired_.count(name) == 0 ? Pin() : wired_.at(name);
}

void Wiring::hold_outputs() {
  if (!held_.empty()) return;
  held_outputs_ = outputs_;
  held_.resize(outputs_.size());
  const Pin ready = wired_pin("s_axis_tready");
  for (std::size_t i = 0; i < outputs_.size(); ++i) {
    held_[i] = *outputs_[i].from;
    if (ready.width() == 0 || outputs_[i].to != ready.byte_of(0)) held_outputs_[i].from = &held_[i];
  }
}

void Wiring::copy(const std::vector<Link>& links) {
  for (const Link& it : links) {
    const bool is_high = ((*it.from & it.from_bit) != 0) != it.is_inverted;
    *it.to = static_cast<std::uint8_t>((*it.to & ~it.to_bit) | (is_high ? it.to_bit : 0));
  }
}

}  // namespace gfec::flow
