// What Verilator can tell about sources without building them.
#pragma once

#include <set>

#include "tools/process.hpp"

namespace gfec::flow {

/// Throws if it is too old.
const std::string& verilator_version();

struct Preprocessed {
  std::string text;
  /// All that were read, includes too, as Verilator names them.
  std::set<std::string> files;
};

/// `arguments` are files and options, for a run in `directory`.
Preprocessed preprocess(const Command& arguments, const std::filesystem::path& directory);

}  // namespace gfec::flow
