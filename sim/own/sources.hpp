// A user's sources, made ready for Verilator.
#pragma once

#include "gfec/internal/core_design.hpp"
#include "own/file_list.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::flow {

/// Puts Verilog files ahead of the others, as one text that Verilator has preprocessed. So the
/// cache's key has all that they include, by whatever way.
void add_own_sources(RtlSources& sources, const OwnFiles& own);

struct OwnModule {
  RtlSources sources;
  /// As Verilator builds it.
  internal::Module module;
  /// All that were set; a VHDL core has them built in.
  internal::Parameters parameters;
};

/// A Verilog module gets those of `ours` that it declares, and then `given`, where an empty value
/// keeps its default. A VHDL entity gets only `given`.
OwnModule own_module(RtlSources sources, const OwnFiles& own, const std::string& top,
                     const internal::Parameters& ours, const internal::Parameters& given);

}  // namespace gfec::flow
