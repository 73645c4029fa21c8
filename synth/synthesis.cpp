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

std::string tools_of(const SynthReport& report) {
  return "Yosys " + report.yosys_version +
         (report.placement ? " and nextpnr " + report.placement->router_version : "");
}

double bits_per_clock(const Codec& codec, const internal::CoreDesign& design) {
  return static_cast<double>(codec.block_length() * design.symbol_bits) /
         static_cast<double>(design.timing.clocks_per_block);
}

SynthReport synthesise(const RtlSources& sources, const internal::CoreDesign& design,
                       const SynthOptions& options) {
  const YosysJob job = job_for(sources, design, options);
  auto modules = std::async(options.by_module ? std::launch::async : std::launch::deferred,
                            [&] { return area_by_module(job, options); });
  const Netlist netlist = map_to_cells(job, options);
  SynthReport report{netlist.yosys_version, netlist.area, std::nullopt, netlist.depth, {}};
  report.has_pins = job.has_pins;
  if (options.target->router) report.placement = place_and_route(netlist, options);
  try {
    if (options.by_module) report.modules = modules.get();
  } catch (const OutOfTime&) {
    report.lacks_modules = true;
  }
  return report;
}

}  // namespace gfec::flow
