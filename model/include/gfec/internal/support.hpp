// Internal. Small helpers that every part of the project uses.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

#include "gfec/error.hpp"

namespace gfec::internal {

template <typename... Args>
[[noreturn]] void refuse(fmt::format_string<Args...> message, Args&&... args) {
  throw Error(fmt::format(message, std::forward<Args>(args)...));
}

/// Between a block, which starts with its highest power, and a polynomial, which ends with it.
template <typename Sequence>
Sequence reversed(const Sequence& sequence) {
  return {sequence.rbegin(), sequence.rend()};
}

constexpr std::size_t div_up(std::size_t a, std::size_t b) { return (a + b - 1) / b; }

/// The bits that `value` needs; 0 for 0.
constexpr unsigned bit_width(std::uint64_t value) {
  return value == 0 ? 0 : 64U - static_cast<unsigned>(__builtin_clzll(value));
}

constexpr unsigned count_ones(std::uint64_t value) {
  return static_cast<unsigned>(__builtin_popcountll(value));
}

constexpr std::uint64_t low_bits(std::size_t count) {
  return count >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
}

constexpr bool bit(std::uint64_t value, std::size_t index) { return ((value >> index) & 1U) != 0; }

}  // namespace gfec::internal
