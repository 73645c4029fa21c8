#include "gfec/internal/link/link_sample.hpp"

#include <utility>

namespace gfec::internal {
namespace {

constexpr std::size_t kMostPieces = 64;
constexpr std::size_t kPieceBytes = 2 * kMarkerBytes + kMostDepth * 255 + 1;

}  // namespace

void LinkSample::mark(const Place& marker) {
  if (markers_++ % stride_ != 0) return;
  if (pieces_.size() == kMostPieces) {
    for (std::size_t i = 1; i < kMostPieces / 2; ++i) pieces_[i] = std::move(pieces_[2 * i]);
    pieces_.resize(kMostPieces / 2);
    stride_ *= 2;
  }
  pieces_.push_back({{marker.bit % 8, marker.inverted}, ""});
}

void LinkSample::add(std::string_view bytes) {
  for (auto it = pieces_.rbegin(); it != pieces_.rend() && it->bytes.size() < kPieceBytes; ++it)
    it->bytes += bytes.substr(0, kPieceBytes - it->bytes.size());
}

std::vector<std::string> LinkSample::pieces() const {
  std::vector<std::string> upright;
  for (const auto& [marker, bytes] : pieces_) {
    const std::size_t whole = (8 * bytes.size() - marker.bit) / 8;
    if (whole > kMarkerBytes) upright.push_back(bits_at(bytes, marker, whole).substr(kMarkerBytes));
  }
  return upright;
}

}  // namespace gfec::internal
