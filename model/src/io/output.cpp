#include "io/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstring>

#include "io/input.hpp"
#include "support.hpp"

namespace gfec::internal {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kBufferSize = 1 << 16;

// A signal handler may not lock or allocate, so the names of unfinished files stand in fixed slots.
std::array<std::atomic<const char*>, 16> unfinished_files;

void replace_slot(const char* old_name, const char* new_name) {
  for (auto& slot : unfinished_files) {
    const char* expected = old_name;
    if (slot.compare_exchange_strong(expected, new_name)) return;
  }
}

bool same_regular_file(const struct stat& a, const struct stat& b) {
  return S_ISREG(a.st_mode) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

}  // namespace

Output::Output(const std::string& path) : name_(path == "-" ? "standard output" : path) {
  if (path == "-" || path == "/dev/stdout" || path == "/dev/stderr") {
    descriptor_ = ::dup(path == "/dev/stderr" ? STDERR_FILENO : STDOUT_FILENO);
    if (descriptor_ < 0) fail();
    return;
  }
  struct stat old {};
  const bool exists = ::stat(path.c_str(), &old) == 0;
  if (path.empty() || (exists && !S_ISREG(old.st_mode))) {
    descriptor_ = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
    if (descriptor_ < 0) fail();
    return;
  }
  if (exists && ::access(path.c_str(), W_OK) != 0) fail();

  target_ = fs::weakly_canonical(fs::absolute(path));  // through links, which must stay links
  static std::atomic<unsigned> serial;
  unfinished_ = target_.parent_path() / fmt::format(".gfec-{}-{}.part", ::getpid(), serial++);
  descriptor_ = ::open(unfinished_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (descriptor_ < 0) fail();
  replace_slot(nullptr, unfinished_.c_str());
  if (exists) ::fchmod(descriptor_, old.st_mode & 0777U);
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
  const int found = target_.empty() ? ::fstat(descriptor_, &mine) : ::stat(target_.c_str(), &mine);
  return found == 0 && ::fstat(descriptor, &theirs) == 0 && same_regular_file(mine, theirs);
}

bool Output::is_file(const Output& other) const {
  return (!target_.empty() && target_ == other.target_) || is_file(other.descriptor_) ||
         other.is_file(descriptor_);
}

void Output::fail() const { refuse("cannot write {}: {}", name_, std::strerror(errno)); }

void Output::write(std::string_view bytes) {
  if (buffer_.size() + bytes.size() > kBufferSize) flush();
  if (bytes.size() >= kBufferSize) {
    write_through(bytes);
  } else {
    buffer_ += bytes;
  }
}

void Output::write_through(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

void Output::flush() {
  std::string pending;
  pending.swap(buffer_);  // so that a failed write is not tried again
  write_through(pending);
  pending.clear();
  pending.swap(buffer_);
}

void Output::commit() {
  flush();
  if (::close(std::exchange(descriptor_, -1)) != 0) fail();
  if (!unfinished_.empty() && ::rename(unfinished_.c_str(), target_.c_str()) != 0) fail();
}

void Output::remove_unfinished() noexcept {
  for (const auto& slot : unfinished_files) {
    if (const char* const name = slot.load()) ::unlink(name);
  }
}

void write_file(const fs::path& path, std::string_view bytes) {
  Output output(path);
  output.write(bytes);
  output.commit();
}

std::string read_file(const fs::path& path) {
  Input input(path);
  std::string bytes;
  for (auto chunk = input.peek(1); !chunk.empty(); chunk = input.peek(1)) {
    bytes += chunk;
    input.consume(chunk.size());
  }
  return bytes;
}

}  // namespace gfec::internal
