#include "own/own_core.hpp"

#include <utility>

#include "gfec/internal/support.hpp"
#include "own/protocol.hpp"
#include "own/sources.hpp"

namespace gfec::flow {

OwnCore::OwnCore(const RtlSources& sources, internal::CoreDesign ours, const OwnRequest& request,
                 const Probes& probes)
    : design_(std::move(ours)) {
  const SimulatorChoice& simulator = request.simulator;
  if (simulator.name == "verilator") {
    if (!simulator.run_flags.empty())
      internal::refuse("--run-flag is for icarus and ghdl; Verilator has only --build-flag");
    RtlSources flagged = sources;
    flagged.flags = simulator.build_flags;
    const OwnModule own = own_module(flagged, request.files, request.top, design_.module.parameters,
                                     request.parameters);
    design_.module = {own.module.name, own.parameters};
    build_ = verilate(own.sources, own.module, probes);
  } else {
    if (!probes.coverage.empty()) internal::refuse("--coverage needs --simulator verilator");
    VpiModule own = vpi_module(simulator, sources, request.files, request.top,
                               design_.module.parameters, request.parameters);
    design_.module = {request.top, own.parameters};
    build_ = {{}, {}, request.top, std::move(own.build)};
  }
  design_.output = request.output;
  design_.companions.clear();
  design_.make_model = nullptr;
  ports_ = Simulation(build_, {std::nullopt, {}, true}).ports();
}

PortAdapter OwnCore::adapter(const Codec& codec, const OwnRequest& request) const {
  return with_protocol(wire_up(design_, ports_, request.map), request.protocol, codec, design_);
}

}  // namespace gfec::flow
