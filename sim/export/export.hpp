// Everything that `gfec export` and `gfec vectors` write.
#pragma once

#include "export/vectors.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::sim {

struct ExportJob {
  RtlSources sources;
  std::shared_ptr<const Codec> codec;
  CoreOptions options;
  std::vector<Role> roles;
};

Files export_files(const ExportJob& job, const std::string& name);
/// The vectors and testbenches, a copy of the RTL, and run.sh.
Files regression_files(const ExportJob& job, const VectorOptions& options);

/// Replaces files of the same names and leaves the others. If a write fails, none is replaced.
void write_files(const Files& files, const std::filesystem::path& directory);

}  // namespace gfec::sim
