// Writes a set of files into a folder that may also hold the user's own.
#pragma once

#include <filesystem>

#include "export/verilog_text.hpp"

namespace gfec::sim {

struct Delivery {
  Files files;
  /// The file that lists the others with their digests, so that the next delivery knows them.
  std::string list;
};

struct Delivered {
  std::size_t removed = 0;
  /// Left from an earlier delivery, and changed since.
  std::vector<std::string> kept;
};

/// Replaces or removes the files of the last delivery with this list. Throws if any other file is
/// in the way, unless forced. If a write fails, no file has changed.
Delivered deliver(const Delivery& delivery, const std::filesystem::path& directory, bool force);

}  // namespace gfec::sim
