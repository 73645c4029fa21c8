#include "io/input.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "support.hpp"

namespace gfec::internal {

Input::Input(const std::string& path)
    : name_(path == "-" ? "standard input" : path),
      descriptor_(path == "-" ? STDIN_FILENO : ::open(path.c_str(), O_RDONLY | O_CLOEXEC)),
      ended_(false) {
  if (descriptor_ < 0) refuse("cannot read {}: {}", name_, std::strerror(errno));
}

Input::~Input() {
  if (descriptor_ > STDIN_FILENO) ::close(descriptor_);
}

bool Input::is_file() const {
  struct stat status {};
  return ::fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode);
}

std::string_view Input::peek(std::size_t count) {
  while (end_ - start_ < count && !ended_) fill(count);
  return {buffer_.data() + start_, end_ - start_};
}

bool Input::has_more_within(int milliseconds) {
  pollfd waiting{descriptor_, POLLIN, 0};
  if (ended_ || ::poll(&waiting, 1, 0) != 0) return true;
  if (before_waiting_) before_waiting_();
  return ::poll(&waiting, 1, milliseconds) != 0;
}

void Input::fill(std::size_t count) {
  // Small inputs stay cheap, and large ones are read in large pieces.
  const std::size_t chunk = std::clamp<std::size_t>(offset_, 1 << 14, 1 << 21);
  std::memmove(buffer_.data(), buffer_.data() + start_, end_ - start_);
  end_ -= std::exchange(start_, 0);
  buffer_.resize(std::max(buffer_.size(), count + chunk));

  has_more_within(-1);
  const ssize_t got = ::read(descriptor_, &buffer_[end_], buffer_.size() - end_);
  if (got < 0 && errno != EINTR && errno != EAGAIN) {
    refuse("cannot read {}: {}", name_, std::strerror(errno));
  }
  ended_ = got == 0;
  end_ += static_cast<std::size_t>(std::max<ssize_t>(got, 0));
}

}  // namespace gfec::internal
