// Internal. Arithmetic modulo a polynomial over GF(p), without tables: what a Field is built from.
#pragma once

#include <cstdint>
#include <vector>

namespace gfec::internal {

inline constexpr unsigned kMaxFieldSize = 65536;

/// The distinct prime factors, ascending.
std::vector<std::uint64_t> prime_factors(std::uint64_t value);
/// p^m. Throws unless p is prime and the field is within the limit.
unsigned field_size(unsigned p, unsigned m);
/// The base-p digits of a value, lowest first; none for 0.
std::vector<std::uint16_t> digits_of(std::uint64_t value, unsigned p);

/// GF(p)[x] modulo a monic polynomial. Polynomials are integers whose digits are in base p.
class ResidueRing {
 public:
  ResidueRing(unsigned p, std::uint32_t modulus);

  [[nodiscard]] unsigned mul(unsigned a, unsigned b) const;
  [[nodiscard]] unsigned x() const { return reduce(p_); }
  [[nodiscard]] bool is_field() const;
  [[nodiscard]] bool is_primitive(unsigned a) const;
  /// Only in a field.
  [[nodiscard]] unsigned smallest_primitive() const;

 private:
  [[nodiscard]] unsigned add_multiple(unsigned a, unsigned b, unsigned times) const;
  [[nodiscard]] unsigned reduce(unsigned a) const;
  [[nodiscard]] unsigned pow(unsigned a, unsigned exponent) const;

  unsigned p_;
  std::uint32_t modulus_;
  unsigned size_ = 1;
};

/// a + times * b, digit by digit modulo p.
unsigned add_digits(unsigned a, unsigned b, unsigned times, unsigned p);

}  // namespace gfec::internal
