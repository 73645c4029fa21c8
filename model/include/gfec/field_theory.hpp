#pragma once

#include "gfec/polynomial.hpp"

namespace gfec {

/// e, e*p, e*p^2, ... modulo `modulus`, until they repeat. p and the modulus must be coprime.
std::vector<unsigned> cyclotomic_coset(unsigned exponent, unsigned p, unsigned modulus);
/// All of them, each from its least member.
std::vector<std::vector<unsigned>> cyclotomic_cosets(unsigned p, unsigned modulus);

/// a, a^p, a^(p^2), ...
Word conjugates(const Field& field, Symbol a);
/// Over the prime field.
Polynomial minimal_polynomial(const Field& field, Symbol a);
Word primitive_elements(const Field& field);
/// The states of the LFSR on the field's polynomial, from 1: multiplication by x, or division.
Word lfsr_states(const Field& field, bool backwards = false);

/// For a polynomial with coefficients in `field`, of degree up to 256.
bool is_irreducible(const Field& field, const Polynomial& a);
/// The same, while size^degree is at most 2^48.
bool is_primitive(const Field& field, const Polynomial& a);
/// The monic irreducible polynomials over GF(p), or only the primitive ones, for p^degree <= 65536.
std::vector<Polynomial> irreducible_polynomials(unsigned p, unsigned degree, bool primitive_only);
/// The irreducible factors of x^n + 1 over GF(p), repeated as often as they divide it.
std::vector<Polynomial> factors_of_x_n_plus_1(unsigned p, unsigned n);

}  // namespace gfec
