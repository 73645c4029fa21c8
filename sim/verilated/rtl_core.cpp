#include "verilated/rtl_core.hpp"

#include "support.hpp"

namespace gfec::sim {
namespace {

Pin sized_pin(const Simulation& simulation, const std::string& name, unsigned width) {
  const Pin pin = simulation.pin(name);
  if (pin.width() != width) {
    internal::refuse("the port {} must have {} bits, not {}", name, width, pin.width());
  }
  return pin;
}

}  // namespace

RtlCore::Stream::Stream(const Simulation& simulation, const std::string& prefix,
                        const CoreDesign& design)
    : data(sized_pin(simulation, prefix + "data", design.options.lanes * design.symbol_bits)),
      keep(sized_pin(simulation, prefix + "keep", design.options.lanes)),
      valid(sized_pin(simulation, prefix + "valid", 1)),
      ready(sized_pin(simulation, prefix + "ready", 1)),
      last(sized_pin(simulation, prefix + "last", 1)) {}

RtlCore::RtlCore(const RtlSources& sources, const CoreDesign& design, std::uint64_t seed,
                 const Probes& probes)
    : simulation_(sources, design.module, seed, probes),
      symbol_bits_(design.symbol_bits),
      rst_(sized_pin(simulation_, "rst", 1)),
      in_(simulation_, "s_axis_t", design),
      out_(simulation_, "m_axis_t", design) {
  sized_pin(simulation_, "clk", 1);
  if (design.role == Role::encoder) return;
  if (design.symbol_bits > 1)
    in_.user = sized_pin(simulation_, "s_axis_tuser", design.options.lanes);
  out_.user = sized_pin(simulation_, "m_axis_tuser", 1);
  corrected_ = sized_pin(simulation_, "m_corrected", 16);
}

CoreOutputs RtlCore::outputs() const {
  CoreOutputs outputs;
  outputs.s_ready = in_.ready.get() != 0;
  outputs.m_valid = out_.valid.get() != 0;
  out_.data.get_fields(outputs.m_beat.data.data(), symbol_bits_);
  outputs.m_beat.keep = out_.keep.get();
  outputs.m_beat.user = out_.user.get();
  outputs.m_beat.last = out_.last.get() != 0;
  outputs.m_corrected = static_cast<unsigned>(corrected_.get());
  return outputs;
}

void RtlCore::drive(const CoreInputs& inputs) {
  rst_.set(inputs.rst ? 1 : 0);
  in_.valid.set(inputs.s_valid ? 1 : 0);
  in_.data.set_fields(inputs.s_beat.data.data(), symbol_bits_);
  in_.keep.set(inputs.s_beat.keep);
  in_.user.set(inputs.s_beat.user);
  in_.last.set(inputs.s_beat.last ? 1 : 0);
  out_.ready.set(inputs.m_ready ? 1 : 0);
  simulation_.settle();
}

void RtlCore::clock(const CoreInputs& inputs) {
  drive(inputs);
  rising_edge();
}

}  // namespace gfec::sim
