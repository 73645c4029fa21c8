#include "gfec/internal/file_input.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "gfec/internal/support.hpp"

namespace gfec::internal {

FileInput::FileInput(const std::string& path)
    : Input(path == "-" ? "standard input" : path),
      descriptor_(path == "-" ? STDIN_FILENO : ::open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) refuse("cannot read {}: {}", name(), std::strerror(errno));
}

FileInput::~FileInput() {
  if (descriptor_ > STDIN_FILENO) ::close(descriptor_);
}

bool FileInput::is_file() const {
  struct stat status {};
  return ::fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode);
}

bool FileInput::wait(int milliseconds) {
  pollfd waiting{descriptor_, POLLIN, 0};
  if (::poll(&waiting, 1, 0) != 0) return true;
  if (before_waiting_) before_waiting_();
  return ::poll(&waiting, 1, milliseconds) != 0;
}

std::size_t FileInput::read(char* bytes, std::size_t room) {
  for (;;) {
    wait(-1);
    const ssize_t got = ::read(descriptor_, bytes, room);
    if (got >= 0) return static_cast<std::size_t>(got);
    if (errno != EINTR && errno != EAGAIN)
      refuse("cannot read {}: {}", name(), std::strerror(errno));
  }
}

std::string read_file(const std::filesystem::path& path) {
  FileInput input(path);
  std::string bytes;
  for (auto chunk = input.peek(1); !chunk.empty(); chunk = input.peek(1)) {
    bytes += chunk;
    input.consume(chunk.size());
  }
  return bytes;
}

}  // namespace gfec::internal
