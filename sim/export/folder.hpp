// Writes a set of files into a folder that may also hold the user's own.
#pragma once

#include <filesystem>
#include <set>

#include "export/core_ports.hpp"

namespace gfec::sim {

struct Delivery {
  /// Release 0.1 left no list. Its files are known by their names, if one of them has this text.
  struct Unlisted {
    std::string marked_file;
    std::string mark;
    std::set<std::string> names;
  };

  Files files;
  /// The file that lists the others with their digests, so that the next delivery knows them.
  std::string list;
  Unlisted before_lists;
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
