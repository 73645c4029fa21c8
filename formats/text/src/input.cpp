#include "gfec/internal/input.hpp"

#include <algorithm>
#include <cstring>

namespace gfec::internal {

void Input::fill(std::size_t count) {
  // Small inputs stay cheap, and large ones are read in large pieces.
  const std::size_t chunk = std::clamp<std::size_t>(offset_, 1 << 14, 1 << 21);
  std::memmove(buffer_.data(), buffer_.data() + start_, end_ - start_);
  end_ -= std::exchange(start_, 0);
  buffer_.resize(std::max(buffer_.size(), count + chunk));
  const std::size_t got = read(&buffer_[end_], buffer_.size() - end_);
  ended_ = got == 0;
  end_ += got;
}

}  // namespace gfec::internal
