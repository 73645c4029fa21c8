#include "link/cadu.hpp"

#include "support.hpp"

namespace gfec::internal {

std::string name_of(Randomiser randomiser) {
  return randomiser == Randomiser::none           ? "none"
         : randomiser == Randomiser::short_period ? "255"
                                                  : "131071";
}

RandomSequence::RandomSequence(Randomiser randomiser, std::size_t length) : bytes_(length, '\0') {
  if (randomiser == Randomiser::none) return;
  const bool is_short = randomiser == Randomiser::short_period;
  const unsigned degree = is_short ? 8 : 17;
  // The next `degree` bits, the first on top. Bit i of the taps stands for b[n-1-i].
  std::uint64_t window = is_short ? 0xff : 0x038e3;
  const std::uint64_t taps = is_short ? 0b10010101 : 0b10000000000000100;
  for (char& byte : bytes_) {
    byte = static_cast<char>(window >> (degree - 8));
    for (int i = 0; i < 8; ++i)
      window = (window << 1U | (count_ones(window & taps) & 1U)) & low_bits(degree);
  }
}

std::string RandomSequence::applied_to(std::string block) const {
  for (std::size_t i = 0; i < block.size(); ++i)
    block[i] = static_cast<char>(block[i] ^ bytes_.at(i));
  return block;
}

}  // namespace gfec::internal
