// Turns one module and its parameters into a shared library, on demand.
#pragma once

#include "gfec/internal/core_design.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::sim {

using internal::Module;

/// The files that a simulation writes; each is off while its name is empty.
struct Probes {
  std::string wave;
  std::string coverage;
};

struct VerilatedBuild {
  std::filesystem::path runtime;  // Verilator's own code, which all designs share
  std::filesystem::path design;
  std::string module;
};

VerilatedBuild verilate(const RtlSources& sources, const Module& module, const Probes& probes);

}  // namespace gfec::sim
