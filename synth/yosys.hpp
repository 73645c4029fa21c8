// Synthesis with Yosys.
#pragma once

#include "synth/synthesis.hpp"

namespace gfec::flow {

struct Netlist {
  std::filesystem::path json;
  Area area;
};

/// Throws unless the tool has written an object with this key, so that no bad file is cached.
void require_json(const std::filesystem::path& file, const std::string& key,
                  const std::string& tool);

std::string synth_command(Target target, const std::string& top);

Netlist map_to_cells(const RtlSources& sources, const internal::Module& module,
                     const SynthOptions& options);

/// From a second run that keeps the top's parts apart, so the sum is a little above the flat total.
std::vector<ModuleArea> area_by_module(const RtlSources& sources, const internal::Module& module,
                                       const SynthOptions& options);

}  // namespace gfec::flow
