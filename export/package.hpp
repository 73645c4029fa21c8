// What an export holds, as all the files that are written about it see it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "export/standalone.hpp"
#include "gfec/codes.hpp"
#include "synth/figures.hpp"

namespace gfec::flow {

struct TopPin {
  /// "s_axis" or "m_axis", and then the rest of its name; or nothing.
  [[nodiscard]] std::string stream() const {
    return name.find("_axis_") == 1 ? name.substr(0, 6) : "";
  }
  [[nodiscard]] std::string signal() const { return name.substr(7); }

  std::string name;
  std::size_t bits = 1;
  bool is_input = true;
  std::string meaning = {};
  /// Even if it has one bit.
  bool is_vector = bits > 1;
};

struct Top : TopModule {
  std::vector<TopPin> pins;
};

struct ExportedCore {
  CoreDesign design;
  Top plain;
  /// Absent where bytes could overrun a core that cannot wait.
  std::optional<Top> strict;
  std::optional<Figures> figures = {};
};

struct Package {
  [[nodiscard]] std::vector<const Top*> strict_tops() const {
    std::vector<const Top*> tops;
    for (const ExportedCore& core : cores) {
      if (core.strict) tops.push_back(&*core.strict);
    }
    return tops;
  }

  std::string name;
  /// The code's name, cut short if it is long.
  std::string code;
  std::string version;
  /// It writes the same export again.
  std::string command;
  /// The one that the code was named by, if any.
  const Preset* preset = nullptr;
  bool changes_the_preset = false;
  std::vector<ExportedCore> cores = {};
  std::vector<std::string> sources = {};
  /// How the cores' figures were measured, if they have any.
  std::optional<SynthOptions> measure = {};
};

Files vhdl_files(const Package& package);
/// For Vivado and for Platform Designer.
Files catalogue_files(const Package& package);
/// For LiteX and for Amaranth.
Files python_files(const Package& package);
/// For FuseSoC, and for Yosys and nextpnr.
Files flow_files(const Package& package);

}  // namespace gfec::flow
