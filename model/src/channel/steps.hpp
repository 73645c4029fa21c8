// Internal. What a channel does to one symbol, and to the bits before the codeword's next.
#pragma once

#include <array>

#include "gfec/channel.hpp"

namespace gfec::internal {

/// A probability, and the same weighted by the number of wrong bits so far.
struct Mass {
  double chance = 0;
  double bits = 0;

  void add_product(const Mass& a, const Mass& b) {
    chance += a.chance * b.chance;
    bits += a.chance * b.bits + a.bits * b.chance;
  }
};

using ByState = std::array<Mass, 2>;

/// From one symbol of a codeword to the next: [whether it is wrong][the state after it].
using Step = std::array<ByState, 2>;

/// `start` is the state: 0 for good, 1 for bad.
Step step_from(std::size_t start, const Channel& channel, unsigned bits, std::size_t skipped_bits);

}  // namespace gfec::internal
