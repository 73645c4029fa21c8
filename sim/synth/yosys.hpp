// Synthesis with Yosys.
#pragma once

#include "synth/synthesis.hpp"

namespace gfec::sim {

struct Netlist {
  std::filesystem::path json;
  Area area;
};

/// The Yosys commands that read the sources, from their own folder, and set the parameters.
std::string yosys_read_commands(const RtlSources& sources, const internal::Module& module);

std::string synth_command(Target target, const std::string& top);

Netlist map_to_cells(const RtlSources& sources, const internal::Module& module,
                     const SynthOptions& options);

/// From a second run that keeps the top's parts apart, so the sum is a little above the flat total.
std::vector<ModuleArea> area_by_module(const RtlSources& sources, const internal::Module& module,
                                       const SynthOptions& options);

}  // namespace gfec::sim
