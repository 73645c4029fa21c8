// Internal. The bits that a decoder changed, each way.
#pragma once

#include "gfec/block.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {

struct BitChanges {
  void add(unsigned received, unsigned corrected) {
    to_one += count_ones(corrected & ~received);
    to_zero += count_ones(received & ~corrected);
  }

  unsigned to_one = 0;
  unsigned to_zero = 0;
};

inline BitChanges bit_changes(const Word& received, const Word& corrected) {
  BitChanges changes;
  for (std::size_t i = 0; i < received.size(); ++i) {
    if (received[i] != corrected[i]) changes.add(received[i], corrected[i]);
  }
  return changes;
}

/// What a decoded block shows of its channel. An erased symbol's value says nothing of that.
struct BitErrors {
  BitErrors() = default;
  BitErrors(const Block& received, const Word& corrected)
      : BitErrors(received, corrected, bit_changes(received.symbols, corrected)) {}
  BitErrors(const Block& received, const Word& corrected, BitChanges all)
      : changes(all),
        wrong_bits(changes.to_one + changes.to_zero),
        symbols(received.symbols.size() - received.erasures.size()) {
    for (const std::size_t place : received.erasures)
      wrong_bits -= count_ones(received.symbols[place] ^ corrected[place]);
  }

  BitChanges changes;
  /// These two leave the erased symbols out.
  std::size_t wrong_bits = 0;
  std::size_t symbols = 0;
};

}  // namespace gfec::internal
