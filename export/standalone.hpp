// Tops as files that stand by themselves, each with the modules that it needs.
#pragma once

#include "tools/rtl_sources.hpp"
#include "tools/verilog_text.hpp"

namespace gfec::flow {

struct TopModule {
  std::string name;
  /// It uses the library's modules with parameters, and earlier tops without.
  std::string text;
};

/// A file for each top. In it, gfec_ becomes the top's name, and each module is written out for its
/// parameters.
Files standalone_files(const RtlSources& sources, const std::vector<TopModule>& tops);
/// A file's text, such that it goes with sources that have a timescale and with those that do not.
std::string with_timescale(const std::string& text);

}  // namespace gfec::flow
