#include "gfec/internal/residue_ring.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {

std::vector<std::uint64_t> prime_factors(std::uint64_t value) {
  std::vector<std::uint64_t> factors;
  for (std::uint64_t factor = 2; factor <= value / factor; ++factor) {
    if (value % factor == 0) factors.push_back(factor);
    while (value % factor == 0) value /= factor;
  }
  if (value > 1) factors.push_back(value);
  return factors;
}

unsigned field_size(unsigned p, unsigned m) {
  if (prime_factors(p) != std::vector<std::uint64_t>{p}) refuse("p must be a prime, not {}", p);
  if (m == 0) refuse("m must be at least 1");
  std::uint64_t size = 1;
  for (unsigned i = 0; i < m; ++i) {
    size *= p;
    if (size > kMaxFieldSize) {
      refuse("a field may have at most {} elements, but p={} and m={} give more", kMaxFieldSize, p,
             m);
    }
  }
  return static_cast<unsigned>(size);
}

std::vector<std::uint16_t> digits_of(std::uint64_t value, unsigned p) {
  std::vector<std::uint16_t> digits;
  for (; value != 0; value /= p) digits.push_back(static_cast<std::uint16_t>(value % p));
  return digits;
}

unsigned add_digits(unsigned a, unsigned b, unsigned times, unsigned p) {
  if (p == 2) return times % 2 == 0 ? a : a ^ b;
  std::uint64_t sum = 0;
  for (std::uint64_t weight = 1; a != 0 || b != 0; weight *= p, a /= p, b /= p) {
    sum += (a % p + std::uint64_t{times} * (b % p)) % p * weight;
  }
  return static_cast<unsigned>(sum);
}

ResidueRing::ResidueRing(unsigned p, std::uint32_t modulus) : p_(p), modulus_(modulus) {
  while (modulus / size_ >= p) size_ *= p;
}

unsigned ResidueRing::add_multiple(unsigned a, unsigned b, unsigned times) const {
  return add_digits(a, b, times, p_);
}

// For `a` of at most the modulus's degree.
unsigned ResidueRing::reduce(unsigned a) const { return add_multiple(a, modulus_, p_ - a / size_); }

unsigned ResidueRing::mul(unsigned a, unsigned b) const {
  unsigned product = 0;
  for (; b != 0; b /= p_, a = reduce(a * p_)) product = add_multiple(product, a, b % p_);
  return product;
}

unsigned ResidueRing::pow(unsigned a, unsigned exponent) const {
  unsigned power = 1;
  for (; exponent != 0; exponent /= 2, a = mul(a, a)) {
    if (exponent % 2 == 1) power = mul(power, a);
  }
  return power;
}

// Rabin's test. Once x^size = x, the ring is a product of subfields of GF(size), so an element
// is coprime to the modulus exactly when its (size-1)th power is 1.
bool ResidueRing::is_field() const {
  if (pow(x(), size_) != x()) return false;
  for (unsigned subfield = p_; subfield < size_; subfield *= p_) {
    if ((size_ - 1) % (subfield - 1) != 0) continue;
    if (pow(add_multiple(pow(x(), subfield), x(), p_ - 1), size_ - 1) != 1) return false;
  }
  return true;
}

unsigned ResidueRing::smallest_primitive() const {
  unsigned element = 1;
  while (!is_primitive(element)) ++element;
  return element;
}

bool ResidueRing::is_primitive(unsigned a) const {
  const unsigned order = size_ - 1;
  const std::vector<std::uint64_t> factors = prime_factors(order);
  return pow(a, order) == 1 &&
         std::none_of(factors.begin(), factors.end(), [&](std::uint64_t factor) {
           return pow(a, static_cast<unsigned>(order / factor)) == 1;
         });
}

}  // namespace gfec::internal
