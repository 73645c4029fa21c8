// Turns one module and its parameters into a shared library, on demand.
#pragma once

#include "clocked/core_design.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::sim {

using internal::Module;

struct VerilatedBuild {
  std::filesystem::path runtime;  // Verilator's own code, which all designs share
  std::filesystem::path design;
};

VerilatedBuild verilate(const RtlSources& sources, const Module& module, bool with_waves);

}  // namespace gfec::sim
