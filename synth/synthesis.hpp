// Area and clock rate from Yosys and nextpnr, in the plain flows that docs/performance.md states.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "gfec/internal/core_design.hpp"
#include "synth/targets.hpp"
#include "tools/process.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::flow {

struct ModuleArea {
  std::string instance;
  Area area;
};

struct PathStep {
  std::string net;
  double arrival_ns = 0;
};

struct Placement {
  std::string router_version;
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

/// What can be said of a netlist's speed without routing it.
struct Depth {
  /// The most LUTs between registers.
  std::size_t levels = 0;
  /// The longest path, with no delay in its wires; 0 if there is none.
  double cell_delay_ns = 0;

  /// A guess at one wire. No router has checked it.
  static constexpr double kWireNs = 0.3;
  /// With a wire before each level, and one after the last.
  [[nodiscard]] double estimated_mhz() const {
    return 1000 / (cell_delay_ns + kWireNs * static_cast<double>(levels + 1));
  }
};

struct SynthOptions {
  const Target* target = &targets().front();
  Yosys yosys = Yosys::path;
  /// 0 stops after packing.
  unsigned seeds = 3;
  bool by_module = true;
  /// If it passes during routing, the area is still reported.
  Deadline deadline = {};
  /// Outputs that are left open, so that their logic is not counted.
  std::vector<std::string> open = {};
};

struct SynthReport {
  std::string yosys_version;
  Area area;
  /// A target with a router has the first, and one without has the second.
  std::optional<Placement> placement;
  std::optional<Depth> depth;
  std::vector<ModuleArea> modules;
  /// The deadline passed while they were measured.
  bool lacks_modules = false;
  /// False if a word-wide core has more ports than the package has pins, and so got none.
  bool has_pins = true;
};

/// The inputs that a core has no use for with its options, and that its users tie low.
std::vector<internal::Port> idle_inputs(const internal::CoreDesign& design);

/// Such as "Yosys 0.23 and nextpnr 0.4".
std::string tools_of(const SynthReport& report);

/// Parity included.
double bits_per_clock(const Codec& codec, const internal::CoreDesign& design);

/// Of the core and its companions, with its idle inputs tied low.
SynthReport synthesise(const RtlSources& sources, const internal::CoreDesign& design,
                       const SynthOptions& options);

}  // namespace gfec::flow
