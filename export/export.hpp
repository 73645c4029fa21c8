// Everything that `gfec export` and `gfec vectors` write.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "gfec/codes.hpp"
#include "synth/synthesis.hpp"
#include "tools/folder.hpp"
#include "tools/rtl_sources.hpp"
#include "vectors/vectors.hpp"

namespace gfec::flow {

struct ExportJob {
  RtlSources sources;
  std::shared_ptr<const Codec> codec;
  CoreOptions options;
  std::vector<Role> roles;
  /// The preset that the user named, if any. The code may have keys changed.
  const Preset* preset = nullptr;
  /// If given, the data sheet has the area and clock rate of each core.
  std::optional<SynthOptions> measure = {};
};

FileSet export_files(const ExportJob& job, const std::string& name);
/// The vectors and testbenches, a copy of the RTL, and run.sh.
FileSet regression_files(const ExportJob& job, const VectorOptions& options);

}  // namespace gfec::flow
