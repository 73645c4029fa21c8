// VHDL, by way of GHDL's synthesis.
#pragma once

#include "gfec/internal/core_design.hpp"
#include "own/file_list.hpp"
#include "tools/process.hpp"

namespace gfec::flow {

bool is_vhdl(const std::string& file);

struct Translation {
  std::string verilog;
  /// The top's name, in the case that the Verilog has.
  std::string module;
};

/// `entity` has the generics as its parameters.
Translation translate_vhdl(const OwnFiles& own, const internal::Module& entity,
                           const Command& flags);

[[noreturn]] void refuse_both_standards(const Finished& as_2008, const Finished& as_93);

}  // namespace gfec::flow
