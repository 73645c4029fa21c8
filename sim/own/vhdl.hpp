// VHDL, by way of GHDL's synthesis.
#pragma once

#include "gfec/internal/core_design.hpp"

namespace gfec::sim {

bool is_vhdl(const std::string& file);

struct Translation {
  std::string verilog;
  /// The top's name, in the case that the Verilog has.
  std::string module;
};

/// `entity` has the generics as its parameters.
Translation translate_vhdl(const std::vector<std::string>& files, const internal::Module& entity);

}  // namespace gfec::sim
