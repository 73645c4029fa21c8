// Internal. CCSDS channel access data units: a marker, then a randomised codeblock.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "gfec/downlink.hpp"
#include "gfec/internal/bit_stream.hpp"

namespace gfec::internal {

inline constexpr std::size_t kMostDepth = 16;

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
