// A snapshot of a Verilog source tree.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace gfec::flow {

/// Tools work on a copy with plain relative names, so what is hashed is what is built, and the
/// user's paths never reach a tool's own command language.
struct RtlSources {
  /// Reads gfec.f, the files it lists and those they include. Empty: the RTL that came with gfec.
  static RtlSources load(const std::filesystem::path& directory = {});

  void copy_to(const std::filesystem::path& directory) const;
  /// Every name and text, for a cache key.
  [[nodiscard]] std::string content() const;

  std::vector<std::string> listed;
  std::map<std::string, std::string> files;
  /// The names and texts of included files that are not in the tree.
  std::string outside;
  /// The user's, for the tool that reads them.
  std::vector<std::string> flags = {};
};

}  // namespace gfec::flow
