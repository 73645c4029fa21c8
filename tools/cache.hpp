// Build products, kept by the content of everything that went into them.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace gfec::flow {

/// 32 hex digits that change with any of the parts.
std::string digest(const std::vector<std::string>& parts);

/// $GFEC_CACHE_DIR; else `cache` in the build folder that holds this program; else the user's.
std::filesystem::path cache_directory();

/// The folder that `build` filled, now or in an earlier run with the same ingredients.
/// If one of its files has changed since, it is built again.
/// Runs may share the cache: one builds while the others wait, and a failed build leaves nothing.
/// Where the file system has no locks, each builds for itself.
std::filesystem::path cached(const std::string& kind, const std::vector<std::string>& ingredients,
                             const std::function<void(const std::filesystem::path&)>& build);

/// The folder above the one that holds this program: an install prefix or the build folder.
std::filesystem::path program_prefix();

/// A new folder that is removed with this object.
class ScratchDirectory {
 public:
  explicit ScratchDirectory(
      const std::filesystem::path& parent = std::filesystem::temp_directory_path());
  ScratchDirectory(const ScratchDirectory&) = delete;
  ScratchDirectory& operator=(const ScratchDirectory&) = delete;
  ~ScratchDirectory();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace gfec::flow
