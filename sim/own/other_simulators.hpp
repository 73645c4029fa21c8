// A user's core, made ready for Icarus or for GHDL's own simulator.
#pragma once

#include "own/sources.hpp"
#include "verilated/build.hpp"

namespace gfec::flow {

struct SimulatorChoice {
  /// verilator, icarus or ghdl.
  std::string name = "verilator";
  Command build_flags = {};
  Command run_flags = {};
};

struct VpiModule {
  VpiBuild build;
  /// All that were set.
  internal::Parameters parameters;
};

/// The parameters are as for own_module.
VpiModule vpi_module(const SimulatorChoice& simulator, const RtlSources& sources,
                     const OwnFiles& own, const std::string& top, const internal::Parameters& ours,
                     const internal::Parameters& given);

}  // namespace gfec::flow
