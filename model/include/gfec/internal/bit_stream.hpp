// Internal. Bytes as a stream of bits, each byte from its top bit.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace gfec::internal {

/// Where something starts in a stream of bits, and in which polarity.
struct Place {
  std::uint64_t bit = 0;
  bool inverted = false;
};

/// `count` bytes from there on, upright. Beyond the end of `bytes` the stream counts as zeros.
std::string bits_at(std::string_view bytes, const Place& place, std::size_t count);

/// An additive scrambler's sequence, as gfec_scrambler's POLY and SEED give it. No POLY gives
/// zeros.
struct Sequence {
  std::uint64_t poly = 0;
  std::uint64_t seed = 0;

  [[nodiscard]] std::string first_bytes(std::size_t count) const;
};

inline constexpr Sequence kShortCcsdsSequence{0x12b, 0xff};
inline constexpr Sequence kLongCcsdsSequence{0x20009, 0x038e3};
inline constexpr Sequence kDvbSequence{0xc001, 0x01fb};

inline constexpr std::uint32_t kMarker = 0x1acffc1d;
inline constexpr std::size_t kMarkerBytes = 4;
inline constexpr std::string_view kMarkerText = "\x1a\xcf\xfc\x1d";

}  // namespace gfec::internal
