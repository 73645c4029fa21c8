// Area and clock rate from Yosys and nextpnr, in the plain flows that docs/performance.md states.
#pragma once

#include <optional>

#include "gfec/internal/core_design.hpp"
#include "tools/process.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::flow {

enum class Target { ice40, ecp5, xc7 };

struct Area {
  std::size_t luts = 0;
  std::size_t flip_flops = 0;
  std::size_t block_rams = 0;  // on xc7, in 18 kb halves
};

struct ModuleArea {
  std::string instance;
  Area area;
};

struct PathStep {
  std::string net;
  double arrival_ns = 0;
};

struct Placement {
  /// Logic cells after packing, of those that the device has.
  std::size_t cells = 0;
  std::size_t device_cells = 0;
  /// Why the design does not fit; empty if it does.
  std::string misfit;
  bool is_out_of_time = false;
  std::vector<double> mhz_by_seed;
  double mhz = 0;  // the median
  std::vector<PathStep> critical_path;
};

struct SynthOptions {
  Target target = Target::ice40;
  /// 0 stops after packing.
  unsigned seeds = 3;
  bool by_module = true;
  /// If it passes during routing, the area is still reported.
  Deadline deadline = {};
  /// Inputs of the top that are held at 0.
  std::vector<internal::Port> tied_low = {};
};

struct SynthReport {
  std::string device;
  Area area;
  std::optional<Placement> placement;
  std::vector<ModuleArea> modules;
  /// The deadline passed while they were measured.
  bool lacks_modules = false;
};

/// The inputs that a core has no use for with its options, and that its users tie low.
std::vector<internal::Port> idle_inputs(const internal::CoreDesign& design);

SynthReport synthesise(const RtlSources& sources, const internal::Module& module,
                       const SynthOptions& options);

}  // namespace gfec::flow
