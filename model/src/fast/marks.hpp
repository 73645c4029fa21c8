// Internal. The places of the zeros among values, found without a branch that depends on them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "fast/kernel.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {

/// There may be this many bytes of values, and they must be readable up to a multiple of 64.
inline constexpr std::size_t kMostMarkedBytes = 64 * 64;

/// Writes the first `wanted` places, ascending. False if there are fewer.
inline bool find_zeros(Kernel::MarkZeros* mark_zeros, const Symbol* values, std::size_t count,
                       std::size_t wanted, std::uint32_t* places) {
  const std::size_t bytes = count * sizeof(Symbol);
  std::array<std::uint64_t, kMostMarkedBytes / 64> marks;
  mark_zeros(reinterpret_cast<const std::uint8_t*>(values), bytes, marks.data());
  if (bytes % 64 != 0) marks[bytes / 64] &= low_bits(bytes % 64);
  std::uint64_t marked_words = 0;
  for (std::size_t i = 0; i < div_up(bytes, 64); ++i) {
    marks[i] &= marks[i] >> 1U & 0x5555555555555555U;
    marked_words |= std::uint64_t{marks[i] != 0} << i;
  }
  for (std::size_t i = 0; i < wanted; ++i) {
    if (marked_words == 0) return false;
    const auto word = static_cast<unsigned>(__builtin_ctzll(marked_words));
    places[i] = (64 * word + static_cast<unsigned>(__builtin_ctzll(marks[word]))) / 2;
    marks[word] &= marks[word] - 1;
    marked_words &= marked_words - std::uint64_t{marks[word] == 0};
  }
  return true;
}

/// The same among fewer than 256 bytes, where `places` has room for 256. These few words of marks
/// are full, so it is faster to take eight from each, there or not, than to find the next word.
inline bool find_zeros(Kernel::MarkZeros* mark_zeros, const std::uint8_t* values, std::size_t count,
                       std::size_t wanted, std::uint32_t* places) {
  std::array<std::uint64_t, 4> marks;
  mark_zeros(values, count, marks.data());
  std::size_t found = 0;
  for (std::uint32_t first = 0; first < count; first += 64) {
    for (std::uint64_t word = marks[first / 64] & low_bits(count - first);;) {
#pragma GCC unroll 8
      for (int i = 0; i < 8; ++i, word &= word - 1) {
        places[found] =
            first + static_cast<unsigned>(__builtin_ctzll(word | std::uint64_t{1} << 63U));
        found += word != 0 ? 1 : 0;
      }
      if (word == 0) break;
    }
  }
  return found >= wanted;
}

}  // namespace gfec::internal
