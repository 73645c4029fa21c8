#include "synth/synthesis.hpp"

#include <future>

#include "synth/nextpnr.hpp"
#include "synth/yosys.hpp"

namespace gfec::flow {

std::vector<internal::Port> idle_inputs(const internal::CoreDesign& design) {
  for (const internal::Port& port : design.ports) {
    if (port.name == "s_axis_tuser" && !design.options.erasures) return {port};
  }
  return {};
}

SynthReport synthesise(const RtlSources& sources, const internal::Module& module,
                       const SynthOptions& options) {
  auto modules = std::async(options.by_module ? std::launch::async : std::launch::deferred,
                            [&] { return area_by_module(sources, module, options); });
  const Netlist netlist = map_to_cells(sources, module, options);
  SynthReport report{"Xilinx 7 series", netlist.area, std::nullopt, {}};
  if (options.target != Target::xc7) {
    report.device = device_name(options.target);
    report.placement = place_and_route(netlist, options);
  }
  try {
    if (options.by_module) report.modules = modules.get();
  } catch (const OutOfTime&) {
    report.lacks_modules = true;
  }
  return report;
}

}  // namespace gfec::flow
