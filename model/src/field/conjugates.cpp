#include <numeric>

#include "gfec/field_theory.hpp"
#include "gfec/internal/residue_ring.hpp"
#include "gfec/internal/support.hpp"

namespace gfec {

std::vector<unsigned> cyclotomic_coset(unsigned exponent, unsigned p, unsigned modulus) {
  if (modulus == 0 || std::gcd(p, modulus) != 1) {
    internal::refuse("cyclotomic cosets need p={} and the modulus {} to be coprime", p, modulus);
  }
  std::vector<unsigned> coset{exponent % modulus};
  for (;;) {
    const auto next = static_cast<unsigned>(std::uint64_t{coset.back()} * p % modulus);
    if (next == coset.front()) return coset;
    coset.push_back(next);
  }
}

std::vector<std::vector<unsigned>> cyclotomic_cosets(unsigned p, unsigned modulus) {
  std::vector<std::vector<unsigned>> cosets;
  std::vector<bool> seen(modulus);
  for (unsigned exponent = 0; exponent < modulus; ++exponent) {
    if (seen[exponent]) continue;
    for (const unsigned member : cosets.emplace_back(cyclotomic_coset(exponent, p, modulus)))
      seen[member] = true;
  }
  return cosets;
}

Word conjugates(const Field& field, Symbol a) {
  Word all{a};
  for (Symbol next = field.pow(a, field.p()); next != a; next = field.pow(next, field.p()))
    all.push_back(next);
  return all;
}

Polynomial minimal_polynomial(const Field& field, Symbol a) {
  return poly::from_roots(field, conjugates(field, a));
}

Word primitive_elements(const Field& field) {
  Word all;
  for (unsigned a = 1; a < field.size(); ++a) {
    if (field.order(static_cast<Symbol>(a)) == field.size() - 1)
      all.push_back(static_cast<Symbol>(a));
  }
  return all;
}

Word lfsr_states(const Field& field, bool backwards) {
  const auto x = static_cast<Symbol>(internal::ResidueRing(field.p(), field.poly()).x());
  Word states(field.order(x));
  for (std::size_t i = 0; i < states.size(); ++i) {
    states[i] = field.pow(x, static_cast<std::int64_t>(i) * (backwards ? -1 : 1));
  }
  return states;
}

}  // namespace gfec
