// A copy of the modules that a core needs, which stands by itself under another name.
#pragma once

#include "export/verilog_text.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::sim {

/// Includes are written out, functions that nothing calls are left out, and gfec_ becomes NAME_.
Files standalone_modules(const RtlSources& sources, const internal::Module& top,
                         const std::string& name);
std::string renamed(const std::string& text, const std::string& name);

}  // namespace gfec::sim
