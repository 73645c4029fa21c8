// Turns one module and its parameters into a shared library, on demand.
#pragma once

#include "gfec/internal/core_design.hpp"
#include "tools/cache.hpp"
#include "tools/process.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::flow {

using internal::Module;

/// The files that a simulation writes; each is off while its name is empty.
struct Probes {
  std::string wave;
  std::string coverage;
};

/// A core that another simulator runs, with the VPI bridge.
struct VpiBuild {
  std::shared_ptr<const ScratchDirectory> folder;
  /// For env.
  Command command;
  /// Before the name of a VCD file.
  std::string wave_option;
};

struct VerilatedBuild {
  std::filesystem::path runtime;  // Verilator's own code, which all designs share
  std::filesystem::path design;
  std::string module;
  /// In place of the two libraries.
  std::optional<VpiBuild> elsewhere = {};
};

VerilatedBuild verilate(const RtlSources& sources, const Module& module, const Probes& probes);

}  // namespace gfec::flow
