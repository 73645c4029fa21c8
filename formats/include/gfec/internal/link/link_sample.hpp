// Internal. Frames from all over a downlink of any length, for a second look at other settings.
#pragma once

#include <vector>

#include "gfec/internal/link/cadu.hpp"

namespace gfec::internal {

class LinkSample {
 public:
  /// The next bytes to be added start with the one that this marker starts in.
  void mark(const Place& marker);
  void add(std::string_view bytes);

  /// What follows each of up to 64 markers, upright: the longest codeblock and a marker, at most.
  [[nodiscard]] std::vector<std::string> pieces() const;

 private:
  struct Piece {
    Place marker;
    std::string bytes;
  };

  std::vector<Piece> pieces_;
  std::uint64_t markers_ = 0;
  std::uint64_t stride_ = 1;
};

}  // namespace gfec::internal
