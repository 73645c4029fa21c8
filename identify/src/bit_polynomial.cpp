#include "bit_polynomial.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {

BitPolynomial::BitPolynomial(const Word& block) : words_(div_up(block.size(), 64)) {
  for (std::size_t power = 0; power < block.size(); ++power)
    words_[power / 64] |= std::uint64_t{block[block.size() - 1 - power]} << power % 64;
  trim();
}

void BitPolynomial::trim() {
  while (!words_.empty() && words_.back() == 0) words_.pop_back();
}

std::size_t BitPolynomial::size() const {
  return words_.empty() ? 0 : 64 * (words_.size() - 1) + bit_width(words_.back());
}

Polynomial BitPolynomial::terms() const {
  Polynomial all(size());
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = bit(words_[i / 64], i % 64) ? 1 : 0;
  return all;
}

BitPolynomial& BitPolynomial::add(const BitPolynomial& other, std::size_t shift) {
  const std::size_t count = other.words_.size();
  words_.resize(std::max(words_.size(), count + shift / 64 + 1));
  std::uint64_t* const sum = &words_[shift / 64];
  const std::uint64_t* const added = other.words_.data();
  const std::size_t up = shift % 64;
  for (std::size_t i = 0; i < count; ++i) sum[i] ^= added[i] << up;
  for (std::size_t i = 0; i < count && up != 0; ++i) sum[i + 1] ^= added[i] >> (64 - up);
  trim();
  return *this;
}

BitPolynomial& BitPolynomial::reduce(const BitPolynomial& divisor) {
  while (size() >= divisor.size()) add(divisor, size() - divisor.size());
  return *this;
}

BitPolynomial gcd(BitPolynomial a, BitPolynomial b) {
  while (b.size() > 0) std::swap(a.reduce(b), b);
  return a;
}

bool has_period_below(const Polynomial& generator, std::size_t limit) {
  const BitPolynomial divisor(reversed(generator));
  const BitPolynomial one(Word{1});
  BitPolynomial power = one;
  for (std::size_t i = 1; i < limit; ++i) {
    power = BitPolynomial().add(power, 1).reduce(divisor);
    if (power == one) return true;
  }
  return false;
}

}  // namespace gfec::internal
