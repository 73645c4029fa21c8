#include "tools/cache.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "support.hpp"

namespace gfec::sim {
namespace {

namespace fs = std::filesystem;
using internal::refuse;

std::string digest(const std::vector<std::string>& parts) {
  std::string joined;
  for (const std::string& part : parts) joined += fmt::format("{}:{}", part.size(), part);
  const XXH128_hash_t hash = XXH3_128bits(joined.data(), joined.size());
  return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
}

fs::path from_environment(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr || *value == '\0' ? fs::path() : fs::absolute(value);
}

class FileLock {
 public:
  explicit FileLock(const fs::path& path)
      : descriptor_(::open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
    if (descriptor_ < 0) {
      refuse("cannot write to the cache {}: {}; set GFEC_CACHE_DIR to another folder",
             path.parent_path().string(), std::strerror(errno));
    }
    while (::flock(descriptor_, LOCK_EX) != 0 && errno == EINTR) {
    }
  }
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock() { ::close(descriptor_); }

 private:
  int descriptor_;
};

}  // namespace

fs::path program_prefix() { return fs::canonical("/proc/self/exe").parent_path().parent_path(); }

fs::path cache_directory() {
  if (fs::path chosen = from_environment("GFEC_CACHE_DIR"); !chosen.empty()) return chosen;
  if (fs::exists(program_prefix() / "CMakeCache.txt")) return program_prefix() / "cache";
  if (const fs::path base = from_environment("XDG_CACHE_HOME"); !base.empty()) return base / "gfec";
  if (const fs::path home = from_environment("HOME"); !home.empty()) return home / ".cache/gfec";
  refuse("there is no folder for the build cache: set GFEC_CACHE_DIR or HOME");
}

fs::path cached(const std::string& kind, const std::vector<std::string>& ingredients,
                const std::function<void(const fs::path&)>& build) {
  fs::path entry = cache_directory() / (kind + "-" + digest(ingredients));
  const fs::path complete = entry / ".complete";
  if (fs::exists(complete)) return entry;

  std::error_code reported_by_the_lock;
  fs::create_directories(entry.parent_path(), reported_by_the_lock);
  const FileLock lock(entry.string() + ".lock");
  if (fs::exists(complete)) return entry;
  fs::remove_all(entry);  // what a killed run left
  fs::create_directory(entry);
  try {
    build(entry);
  } catch (...) {
    fs::remove_all(entry);
    throw;
  }
  fs::create_directory(complete);
  return entry;
}

ScratchDirectory::ScratchDirectory(const fs::path& parent) {
  std::string name = fs::absolute(parent) / "gfec-XXXXXX";
  if (::mkdtemp(name.data()) == nullptr) {
    refuse("cannot make a folder in {}: {}", parent.string(), std::strerror(errno));
  }
  path_ = name;
}

ScratchDirectory::~ScratchDirectory() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace gfec::sim
