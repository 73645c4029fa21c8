// Synthesis with Yosys.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "synth/synthesis.hpp"

namespace gfec::flow {

struct YosysJob {
  RtlSources sources;
  internal::Module module;
  /// Inputs of the top that are held at 0.
  std::vector<internal::Port> tied_low;
  /// Outputs that nothing reads.
  std::vector<std::string> open = {};
  /// Otherwise only the clock has one.
  bool has_pins = true;
};

/// The core and its companions, with its idle inputs tied low. Throws if an open port is no output.
YosysJob job_for(const RtlSources& sources, const internal::CoreDesign& design,
                 const SynthOptions& options);

struct Netlist {
  std::filesystem::path json;
  std::string yosys_version;
  Area area;
  /// For a target that has no router.
  std::optional<Depth> depth;
};

/// The number in what a tool says of its version.
std::string version_number(const std::string& text);

/// Throws unless the tool has written an object with this key, so that no bad file is cached.
void require_json(const std::filesystem::path& file, const std::string& key,
                  const std::string& tool);

/// On one line, and safe between a shell's double quotes.
std::string synth_command(const Target& target, Yosys yosys, const std::string& top);

Netlist map_to_cells(const YosysJob& job, const SynthOptions& options);

/// With a script of templates/ for the flow. It has no area.
Netlist map_with(const YosysJob& job, const SynthOptions& options, const std::string& script);

/// From a second run that keeps the top's parts apart, so the sum is a little above the flat total.
std::vector<ModuleArea> area_by_module(const YosysJob& job, const SynthOptions& options);

}  // namespace gfec::flow
