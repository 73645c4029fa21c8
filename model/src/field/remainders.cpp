#include "gfec/internal/remainders.hpp"

#include <utility>

namespace gfec::internal {

Polynomial remainder(const Field& field, Polynomial a, const Polynomial& modulus) {
  return poly::divide(field, std::move(a), modulus).second;
}

Polynomial power_mod(const Field& field, Polynomial base, std::uint64_t exponent,
                     const Polynomial& modulus) {
  Polynomial power{1};
  for (; exponent != 0; exponent /= 2) {
    if (exponent % 2 == 1) power = remainder(field, poly::mul(field, power, base), modulus);
    if (exponent > 1) base = remainder(field, poly::mul(field, base, base), modulus);
  }
  return power;
}

Polynomial gcd(const Field& field, Polynomial a, Polynomial b) {
  for (; poly::degree(b) >= 0; a.swap(b)) a = remainder(field, std::move(a), b);
  return poly::mul(field, a, {field.inverse(a.at(static_cast<std::size_t>(poly::degree(a))))});
}

}  // namespace gfec::internal
