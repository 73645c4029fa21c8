#pragma once

#include <utility>

#include "gfec/field.hpp"

namespace gfec {

/// Element i is the coefficient of x^i. Results have no leading zeros, so zero is empty.
using Polynomial = std::vector<Symbol>;

namespace poly {

// Coefficients must be elements of `field`.

/// -1 for zero.
int degree(const Polynomial& a);
Polynomial add(const Field& field, Polynomial a, const Polynomial& b);
Polynomial sub(const Field& field, Polynomial a, const Polynomial& b);
Polynomial mul(const Field& field, const Polynomial& a, const Polynomial& b);
/// The quotient and the remainder of a by b. Throws an Error if b is zero.
std::pair<Polynomial, Polynomial> divide(const Field& field, Polynomial a, const Polynomial& b);
Polynomial derivative(const Field& field, const Polynomial& a);
Symbol evaluate(const Field& field, const Polynomial& a, Symbol x);
/// The product of x - root.
Polynomial from_roots(const Field& field, const Word& roots);

}  // namespace poly
}  // namespace gfec
