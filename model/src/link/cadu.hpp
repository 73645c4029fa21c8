// Internal. CCSDS channel access data units: a marker, then a randomised codeblock.
#pragma once

#include <cstdint>
#include <string>

namespace gfec::internal {

inline constexpr std::uint32_t kMarker = 0x1acffc1d;
inline constexpr std::size_t kMarkerBytes = 4;

enum class Randomiser { none, short_period, long_period };

/// "none", "255" or "131071".
std::string name_of(Randomiser randomiser);

/// The first bytes of a sequence. XOR with it both applies and removes it.
class RandomSequence {
 public:
  RandomSequence(Randomiser randomiser, std::size_t length);

  [[nodiscard]] std::string applied_to(std::string block) const;
  [[nodiscard]] std::string cadu_of(const std::string& block) const {
    return "\x1a\xcf\xfc\x1d" + applied_to(block);
  }

 private:
  std::string bytes_;
};

}  // namespace gfec::internal
