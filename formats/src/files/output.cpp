#include "gfec/internal/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <system_error>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::internal {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kBufferSize = 1 << 16;

// A signal handler may not lock or allocate, so the names of unfinished files stand in fixed slots.
std::array<std::atomic<const char*>, 512> unfinished_files;

void replace_slot(const char* old_name, const char* new_name) {
  for (auto& slot : unfinished_files) {
    const char* expected = old_name;
    if (slot.compare_exchange_strong(expected, new_name)) return;
  }
}

bool status_of(int descriptor, const fs::path& path, struct stat& status) {
  return (path.empty() ? ::fstat(descriptor, &status) : ::stat(path.c_str(), &status)) == 0;
}

bool same_regular_file(const struct stat& a, const struct stat& b) {
  return S_ISREG(a.st_mode) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

bool names_a_descriptor(const fs::path& resolved) {
  return resolved.parent_path().filename() == "fd" && resolved.string().substr(0, 6) == "/proc/";
}

// Follows links, also to a file that is not there yet, but not out of /proc/PID/fd.
fs::path followed(fs::path path) {
  constexpr int kMostLinks = 40;
  std::error_code reported_by_open;
  for (int link = 0; link < kMostLinks; ++link) {
    const fs::path folder = fs::canonical(fs::absolute(path).parent_path(), reported_by_open);
    if (folder.empty()) break;
    path = folder / path.filename();
    if (names_a_descriptor(path) || !fs::is_symlink(path, reported_by_open)) break;
    path = folder / fs::read_symlink(path);
  }
  return path;
}

// Whether the new file can pass for the old one. If not, the old one must be written over.
bool takes_the_place_of(int descriptor, const fs::path& path, const struct stat& old) {
  const bool same_owner = ::fchown(descriptor, old.st_uid, old.st_gid) == 0;
  return ::fchmod(descriptor, same_owner ? old.st_mode & 0777U : 0600U) == 0 && same_owner &&
         old.st_nlink == 1 && ::listxattr(path.c_str(), nullptr, 0) <= 0;
}

// While a file is half old and half new, a signal must wait. Any thread may get one.
std::atomic<int> copies_under_way;

struct Copy {
  explicit Copy(const fs::path& path) : target(::open(path.c_str(), O_WRONLY | O_CLOEXEC)) {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &allowed);
    ++copies_under_way;
  }
  Copy(const Copy&) = delete;
  Copy& operator=(const Copy&) = delete;
  ~Copy() {
    if (target >= 0) ::close(target);
    --copies_under_way;
    pthread_sigmask(SIG_SETMASK, &allowed, nullptr);
  }

  int target;
  sigset_t allowed{};
};

}  // namespace

Output::Output(const std::string& path) : name_(path == "-" ? "standard output" : path) {
  const fs::path resolved = path == "-" || path.empty() ? fs::path(path) : followed(path);
  struct stat old {};
  const bool exists = ::stat(resolved.c_str(), &old) == 0;
  const bool is_new = !exists && errno == ENOENT && !path.empty();
  if (path == "-" || names_a_descriptor(resolved) || !(is_new || S_ISREG(old.st_mode))) {
    open_stream(resolved);
    return;
  }
  if (exists && ::access(resolved.c_str(), W_OK) != 0) fail();
  target_ = resolved;
  if (open_unfinished(target_.parent_path())) {
    can_rename_ = !exists || takes_the_place_of(descriptor_, target_, old);
  } else if (exists && errno == EACCES && open_unfinished(fs::temp_directory_path())) {
    can_rename_ = false;
    ::fchmod(descriptor_, 0600);
  } else {
    fail();
  }
}

// A descriptor is shared, not opened again, so that it keeps its place in its file.
void Output::open_stream(const fs::path& path) {
  std::error_code no_proc;
  const auto number = path == "-" ? STDOUT_FILENO : parse_digits(path.filename().string(), 10);
  const bool is_ours = path == "-" || path.parent_path() == fs::canonical("/dev/fd", no_proc);
  descriptor_ =
      is_ours && number && *number <= INT32_MAX
          ? ::fcntl(static_cast<int>(*number), F_DUPFD_CLOEXEC, 0)
          : ::open(path.c_str(), O_WRONLY | O_CLOEXEC | (names_a_descriptor(path) ? O_APPEND : 0));
  if (descriptor_ < 0) fail();
}

bool Output::open_unfinished(const fs::path& folder) {
  static std::atomic<unsigned> serial;
  do {
    unfinished_ = folder / fmt::format(".gfec-{}-{}.part", ::getpid(), serial++);
    descriptor_ = ::open(unfinished_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  } while (descriptor_ < 0 && errno == EEXIST);
  if (descriptor_ >= 0) replace_slot(nullptr, unfinished_.c_str());
  return descriptor_ >= 0;
}

Output::~Output() {
  if (unfinished_.empty() && descriptor_ >= 0) {
    // A stream keeps what came before an error; there is nobody to tell if this fails too.
    [[maybe_unused]] const ssize_t written = ::write(descriptor_, buffer_.data(), buffer_.size());
  }
  if (descriptor_ >= 0) ::close(descriptor_);
  if (!unfinished_.empty()) {
    ::unlink(unfinished_.c_str());
    replace_slot(unfinished_.c_str(), nullptr);
  }
}

bool Output::is_file(int descriptor) const {
  struct stat mine {};
  struct stat theirs {};
  return status_of(descriptor_, target_, mine) && status_of(descriptor, {}, theirs) &&
         same_regular_file(mine, theirs);
}

bool Output::is_file(const fs::path& path) const {
  struct stat mine {};
  struct stat theirs {};
  return status_of(descriptor_, target_, mine) && status_of(-1, path, theirs) &&
         same_regular_file(mine, theirs);
}

bool Output::is_file(const Output& other) const {
  return other.is_stream() ? is_file(other.descriptor_)
                           : target_ == other.target_ || is_file(other.target_);
}

void Output::fail() const { refuse("cannot write {}: {}", name_, std::strerror(errno)); }

void Output::write(std::string_view bytes) {
  if (buffer_.size() + bytes.size() > kBufferSize) flush();
  if (bytes.size() >= kBufferSize) {
    write_through(descriptor_, bytes);
  } else {
    buffer_ += bytes;
  }
}

void Output::write_through(int descriptor, std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

void Output::flush() {
  std::string pending;
  pending.swap(buffer_);  // so that a failed write is not tried again
  write_through(descriptor_, pending);
  pending.clear();
  pending.swap(buffer_);
}

void Output::commit() {
  flush();
  if (::close(std::exchange(descriptor_, -1)) != 0) fail();
  // A file that is a mount point, as in a container, cannot be renamed over.
  if (!is_stream() && (!can_rename_ || ::rename(unfinished_.c_str(), target_.c_str()) != 0))
    copy_over_target();
}

void Output::copy_over_target() {
  FileInput finished(unfinished_);
  const auto size = static_cast<off_t>(fs::file_size(unfinished_));
  Copy copy(target_);
  if (copy.target < 0) fail();
  // A full disk should show before the old contents are touched.
  if (size > 0 && ::fallocate(copy.target, FALLOC_FL_KEEP_SIZE, 0, size) != 0 &&
      (errno == ENOSPC || errno == EDQUOT))
    fail();
  for (auto chunk = finished.peek(1); !chunk.empty(); chunk = finished.peek(1)) {
    write_through(copy.target, chunk);
    finished.consume(chunk.size());
  }
  if (::ftruncate(copy.target, size) != 0 || ::close(std::exchange(copy.target, -1)) != 0) fail();
}

void Output::remove_unfinished() noexcept {
  while (copies_under_way > 0) {
  }
  for (const auto& slot : unfinished_files) {
    if (const char* const name = slot.load()) ::unlink(name);
  }
}

void write_file(const fs::path& path, std::string_view bytes) {
  Output output(path);
  output.write(bytes);
  output.commit();
}

}  // namespace gfec::internal
