// Everything that `gfec export` and `gfec vectors` write.
#pragma once

#include "export/folder.hpp"
#include "export/vectors.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::sim {

struct ExportJob {
  RtlSources sources;
  std::shared_ptr<const Codec> codec;
  CoreOptions options;
  std::vector<Role> roles;
};

Delivery export_files(const ExportJob& job, const std::string& name);
/// The vectors and testbenches, a copy of the RTL, and run.sh.
Delivery regression_files(const ExportJob& job, const VectorOptions& options);

}  // namespace gfec::sim
