// The chips that a core can be measured for, and all that the flows must know of each.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "synth/pypi.hpp"

namespace gfec::flow {

enum class Yosys { path, current };

struct Area {
  std::size_t luts = 0;
  std::size_t flip_flops = 0;
  std::size_t block_rams = 0;  // on xc7, in 18 kb halves
  /// These are among the LUTs.
  std::size_t shift_register_luts = 0;
  std::size_t ram_luts = 0;

  [[nodiscard]] std::size_t logic_luts() const { return luts - shift_register_luts - ram_luts; }
};

/// What each cell uses whose type starts with the prefix.
struct Primitive {
  std::string prefix;
  Area area;
};

struct Router {
  /// Its name on the PATH, where gfec looks unless it has a package.
  std::string program;
  const PypiTool* package = nullptr;
  Command options;
  /// Its name for a logic cell, and how many the device has.
  std::string cell;
  std::size_t cells = 0;
  /// Its name for a pin, and how many the package has; 0 if ports get no pins.
  std::string pin = {};
  std::size_t pins = 0;
  /// A file of templates/nextpnr that its options name.
  std::string constraints = {};
};

struct Target {
  std::string name;
  std::string device;
  /// The command for the Yosys on the PATH, and for the current one.
  std::string synth;
  std::string current_synth;
  /// A file of templates/yosys that follows it.
  std::string then;
  Yosys usual_yosys = Yosys::path;
  /// The first that matches counts.
  std::vector<Primitive> primitives;
  /// Without one, Yosys gives the delay in the cells.
  std::optional<Router> router;
  /// A first guess at a stream core's clock rate, and a rate that none comes near.
  double usual_mhz = 0;
  double top_mhz = 0;
};

const std::vector<Target>& targets();
std::vector<std::string> target_names();
const Target& target_named(const std::string& name);

}  // namespace gfec::flow
