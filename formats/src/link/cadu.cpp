#include "gfec/internal/link/cadu.hpp"

#include <algorithm>
#include <cstring>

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
  if (block.size() > bytes_.size()) refuse("a codeblock is longer than its random sequence");
  // Eight bytes a step: every frame comes through here three times.
  std::size_t done = 0;
  for (std::uint64_t data = 0, mask = 0; done + 8 <= block.size(); done += 8) {
    std::memcpy(&data, &block[done], 8);
    std::memcpy(&mask, &bytes_[done], 8);
    data ^= mask;
    std::memcpy(&block[done], &data, 8);
  }
  for (; done < block.size(); ++done) block[done] = static_cast<char>(block[done] ^ bytes_[done]);
  return block;
}

}  // namespace gfec::internal
