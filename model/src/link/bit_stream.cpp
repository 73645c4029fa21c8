#include "gfec/internal/bit_stream.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {

std::string bits_at(std::string_view bytes, const Place& place, std::size_t count) {
  std::string out(bytes.substr(std::min<std::uint64_t>(place.bit / 8, bytes.size()), count + 1));
  out.resize(count + 1);
  const unsigned shift = place.bit % 8;
  const unsigned flip = place.inverted ? 0xff : 0;
  for (std::size_t i = 0; i < count && (shift != 0 || place.inverted); ++i) {
    const unsigned pair =
        unsigned{static_cast<unsigned char>(out[i])} << 8U | static_cast<unsigned char>(out[i + 1]);
    out[i] = static_cast<char>(pair >> (8 - shift) ^ flip);
  }
  out.pop_back();
  return out;
}

std::string Sequence::first_bytes(std::size_t count) const {
  std::string bytes(count, '\0');
  if (poly == 0) return bytes;
  const unsigned degree = bit_width(poly) - 1;
  std::uint64_t window = seed;  // the next bits, the first on top
  for (std::size_t i = 0; i < 8 * count; ++i) {
    if (bit(window, degree - 1)) bytes[i / 8] = static_cast<char>(bytes[i / 8] | 0x80 >> i % 8);
    window = window << 1U | (count_ones(window & poly >> 1U) & 1U);
  }
  return bytes;
}

}  // namespace gfec::internal
