// Internal. Polynomials modulo another, and their common divisor.
#pragma once

#include <cstdint>

#include "gfec/polynomial.hpp"

namespace gfec::internal {

Polynomial remainder(const Field& field, Polynomial a, const Polynomial& modulus);
Polynomial power_mod(const Field& field, Polynomial base, std::uint64_t exponent,
                     const Polynomial& modulus);
/// Monic. `a` must not be zero.
Polynomial gcd(const Field& field, Polynomial a, Polynomial b);

}  // namespace gfec::internal
