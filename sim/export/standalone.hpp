// The modules that some tops need, as files that stand by themselves under another name.
#pragma once

#include "export/verilog_text.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::sim {

struct TopModule {
  std::string name;
  /// It uses the library's modules with parameters, and earlier tops without.
  std::string text;
};

/// gfec_ becomes NAME_, and each module is written out for its parameters.
Files standalone_modules(const RtlSources& sources, const std::vector<TopModule>& tops,
                         const std::string& name);
/// A file's text, such that it goes with sources that have a timescale and with those that do not.
std::string with_timescale(const std::string& text);

}  // namespace gfec::sim
