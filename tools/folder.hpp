// Writes a set of files into a folder that may also hold the user's own.
#pragma once

#include <filesystem>

#include "tools/verilog_text.hpp"

namespace gfec::flow {

struct FileSet {
  Files files;
  /// The file that lists the others with their digests, so that the next run knows them.
  std::string list;
};

struct Written {
  std::size_t removed = 0;
  /// Left from an earlier run, and changed since.
  std::vector<std::string> kept;
};

/// Replaces or removes the files of the last run with this list. Throws if any other file is
/// in the way, unless forced. If a write fails, no file has changed.
Written write_folder(const FileSet& set, const std::filesystem::path& directory, bool force);

}  // namespace gfec::flow
