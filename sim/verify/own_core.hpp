// A user's core, with our ports and its own timing, in the place of ours.
#pragma once

#include "gfec/internal/core_design.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::sim {

/// Puts the files ahead of the others, as one text that Verilator has preprocessed. So the cache's
/// key has all that they include, by whatever way.
void add_own_sources(RtlSources& sources, const std::vector<std::string>& files);

/// It gets those of our parameters that it declares, and no clock-accurate model.
internal::CoreDesign own_design(internal::CoreDesign ours, const RtlSources& sources,
                                const std::string& top);

}  // namespace gfec::sim
