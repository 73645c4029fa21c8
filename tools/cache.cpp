#include "tools/cache.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <system_error>

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "tools/process.hpp"

namespace gfec::flow {
namespace {

namespace fs = std::filesystem;
using internal::refuse;

fs::path from_environment(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr || *value == '\0' ? fs::path() : fs::absolute(value);
}

class FileLock {
 public:
  explicit FileLock(const fs::path& path)
      : descriptor_(::open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
    if (descriptor_ < 0) {
      throw Unavailable(
          fmt::format("cannot write to the cache {}: {}; set GFEC_CACHE_DIR to another folder",
                      path.parent_path().string(), std::strerror(errno)));
    }
    do {
      is_held_ = ::flock(descriptor_, LOCK_EX) == 0;
    } while (!is_held_ && errno == EINTR);
  }
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock() { ::close(descriptor_); }

  /// Some network file systems have no locks.
  [[nodiscard]] bool is_held() const { return is_held_; }

 private:
  int descriptor_;
  bool is_held_ = false;
};

fs::path new_folder(const fs::path& stem) {
  std::string name = fs::absolute(stem).string() + "-XXXXXX";
  if (::mkdtemp(name.data()) == nullptr)
    refuse("cannot make a folder in {}: {}", stem.parent_path().string(), std::strerror(errno));
  return name;
}

// It is written last, and has a line for each file and then the digest of them all.
constexpr const char* kSeal = ".seal";

std::string digest_of_files(const fs::path& entry, const std::vector<std::string>& names) {
  std::vector<std::string> parts = names;
  for (const std::string& name : names)
    parts.push_back(digest({internal::read_file(entry / name)}));
  return digest(parts);
}

void seal(const fs::path& entry) {
  std::vector<std::string> names;
  std::string text;
  for (const fs::directory_entry& file : fs::recursive_directory_iterator(entry)) {
    if (!file.is_regular_file()) continue;
    text += names.emplace_back(file.path().lexically_relative(entry)) + '\n';
  }
  internal::write_file(entry / kSeal, text + digest_of_files(entry, names) + '\n');
}

// A power cut, a full disk or an interrupted copy can leave files short, and to load such a
// library is to crash.
bool is_whole(const fs::path& entry) {
  std::vector<std::string> names;
  std::ifstream lines(entry / kSeal);
  for (std::string line; std::getline(lines, line);) names.push_back(line);
  if (names.empty()) return false;
  const std::string sealed = names.back();
  names.pop_back();
  try {
    return digest_of_files(entry, names) == sealed;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

std::string digest(const std::vector<std::string>& parts) {
  std::string joined;
  for (const std::string& part : parts) joined += fmt::format("{}:{}", part.size(), part);
  const XXH128_hash_t hash = XXH3_128bits(joined.data(), joined.size());
  return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
}

// The link is read but not followed, as a rebuild or an upgrade may have replaced the program.
fs::path program_prefix() { return fs::read_symlink("/proc/self/exe").parent_path().parent_path(); }

fs::path cache_directory() {
  if (fs::path chosen = from_environment("GFEC_CACHE_DIR"); !chosen.empty()) return chosen;
  if (fs::exists(program_prefix() / "CMakeCache.txt")) return program_prefix() / "cache";
  if (const fs::path base = from_environment("XDG_CACHE_HOME"); !base.empty()) return base / "gfec";
  if (const fs::path home = from_environment("HOME"); !home.empty()) return home / ".cache/gfec";
  throw Unavailable("there is no folder for the build cache: set GFEC_CACHE_DIR or HOME");
}

fs::path cached(const std::string& kind, const std::vector<std::string>& ingredients,
                const std::function<void(const fs::path&)>& build) {
  const fs::path entry = cache_directory() / (kind + "-" + digest(ingredients));
  if (is_whole(entry)) return fs::canonical(entry);

  std::error_code reported_by_the_lock;
  fs::create_directories(entry.parent_path(), reported_by_the_lock);
  const FileLock lock(entry.string() + ".lock");
  if (is_whole(entry)) return fs::canonical(entry);
  if (fs::exists(entry / kSeal))
    internal::show_warning(fmt::format("{} is damaged, so it is built again", entry.string()));
  // Without the lock, another run may be at work in the entry, so this one works beside it.
  const fs::path folder = lock.is_held() ? entry : new_folder(entry);
  if (lock.is_held()) {
    fs::remove_all(entry);  // what a killed run left
    fs::create_directory(entry);
  } else {
    fs::permissions(folder, fs::status(entry.parent_path()).permissions());
  }
  try {
    build(folder);
    seal(folder);
  } catch (...) {
    fs::remove_all(folder);
    throw;
  }
  if (folder != entry) {
    // The link takes the place of a damaged entry, but not of one that is being built.
    std::error_code another_was_first;
    if (fs::exists(entry / kSeal) && !is_whole(entry)) fs::remove_all(entry, another_was_first);
    fs::create_directory_symlink(folder.filename(), entry, another_was_first);
  }
  return fs::canonical(folder);
}

ScratchDirectory::ScratchDirectory(const fs::path& parent) : path_(new_folder(parent / "gfec")) {}

ScratchDirectory::~ScratchDirectory() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace gfec::flow
