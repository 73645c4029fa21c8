// Internal. CCSDS channel access data units: a marker, then a randomised codeblock.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "gfec/downlink.hpp"

namespace gfec::internal {

inline constexpr std::uint32_t kMarker = 0x1acffc1d;
inline constexpr std::size_t kMarkerBytes = 4;
inline constexpr std::string_view kMarkerText = "\x1a\xcf\xfc\x1d";
inline constexpr std::size_t kMostDepth = 16;

/// Where something starts in a stream of bits, and in which polarity.
struct Place {
  std::uint64_t bit = 0;
  bool inverted = false;
};

/// `count` bytes from there on, upright. Beyond the end of `bytes` the stream counts as zeros.
std::string bits_at(std::string_view bytes, const Place& place, std::size_t count);
inline bool has_period(std::string_view bytes, std::size_t period) {
  return bytes.substr(period) == bytes.substr(0, bytes.size() - period);
}

/// "none", "255" or "131071".
std::string name_of(Randomiser randomiser);

/// The first bytes of a sequence. XOR with it both applies and removes it.
class RandomSequence {
 public:
  RandomSequence(Randomiser randomiser, std::size_t length);

  [[nodiscard]] std::string applied_to(std::string block) const;
  [[nodiscard]] std::string cadu_of(const std::string& block) const {
    return std::string(kMarkerText) + applied_to(block);
  }

 private:
  std::string bytes_;
};

}  // namespace gfec::internal
