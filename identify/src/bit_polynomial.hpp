// Internal. A long polynomial over GF(2), 64 terms to a word.
#pragma once

#include "gfec/polynomial.hpp"

namespace gfec::internal {

class BitPolynomial {
 public:
  BitPolynomial() = default;
  /// Its first bit is the highest power.
  explicit BitPolynomial(const Word& block);

  /// The degree plus one.
  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] Polynomial terms() const;
  /// Adds x^shift times the other.
  BitPolynomial& add(const BitPolynomial& other, std::size_t shift = 0);
  BitPolynomial& reduce(const BitPolynomial& divisor);

  bool operator==(const BitPolynomial& other) const { return words_ == other.words_; }
  bool operator<(const BitPolynomial& other) const { return words_ < other.words_; }

 private:
  void trim();

  std::vector<std::uint64_t> words_;  // lowest first, and the last is not zero
};

BitPolynomial gcd(BitPolynomial a, BitPolynomial b);

/// Whether this binary generator divides some x^i + 1 with i below `limit`, as a plain sum's does.
bool has_period_below(const Polynomial& generator, std::size_t limit);

}  // namespace gfec::internal
