// A module that holds a core and its companions.
#pragma once

#include "tools/rtl_sources.hpp"
#include "tools/verilog_text.hpp"

namespace gfec::flow {

/// `top` has the ports of `core`, though its data may be wider.
std::string top_text(const CoreDesign& core, const CoreDesign& top);

struct Buildable {
  RtlSources sources;
  internal::Module module;
};

/// What a tool is given for a design: the core itself, or if it has companions, a top with them.
Buildable buildable(const RtlSources& sources, const CoreDesign& design);

}  // namespace gfec::flow
