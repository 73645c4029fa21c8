// Internal. Seeded random numbers that are the same on every platform.
#pragma once

#include <algorithm>
#include <numeric>
#include <random>

#include "gfec/codec.hpp"

namespace gfec::internal {

/// The standard fixes its engines' output but not its distributions', so those are done here.
class Random {
 public:
  /// Different streams of one seed are independent.
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0) {
    std::seed_seq words{seed, seed >> 32U, stream, stream >> 32U};
    engine_.seed(words);
  }

  std::uint64_t bits() { return engine_(); }
  std::size_t below(std::size_t limit) { return bits() % limit; }
  std::size_t between(std::size_t least, std::size_t most) {
    return least + below(most - least + 1);
  }
  bool one_in(std::size_t count) { return below(count) == 0; }
  /// In (0, 1].
  double fraction() { return static_cast<double>((bits() >> 11U) + 1) * 0x1p-53; }

  Word word(std::size_t length, unsigned alphabet_size) {
    Word symbols(length);
    for (Symbol& symbol : symbols) symbol = static_cast<Symbol>(below(alphabet_size));
    return symbols;
  }

  /// Up to `count` different numbers below `limit`, in random order.
  Positions sample(std::size_t count, std::size_t limit) {
    Positions all(limit);
    std::iota(all.begin(), all.end(), std::size_t{0});
    count = std::min(count, limit);
    for (std::size_t i = 0; i < count; ++i) std::swap(all[i], all[between(i, limit - 1)]);
    all.resize(count);
    return all;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace gfec::internal
