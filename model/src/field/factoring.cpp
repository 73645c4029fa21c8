#include <algorithm>

#include "gfec/field_theory.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/remainders.hpp"
#include "gfec/internal/residue_ring.hpp"
#include "gfec/internal/support.hpp"

namespace gfec {
namespace {

using internal::gcd;
using internal::power_mod;
using internal::refuse;
using internal::remainder;

Field prime_field(unsigned p) { return Field({1, std::nullopt, std::nullopt, p}); }

void sort_by_value(std::vector<Polynomial>& polynomials) {
  std::sort(polynomials.begin(), polynomials.end(), [](const Polynomial& a, const Polynomial& b) {
    if (a.size() != b.size()) return a.size() < b.size();
    return std::lexicographical_compare(a.rbegin(), a.rend(), b.rbegin(), b.rend());
  });
}

// `splitter` takes a value in GF(p) modulo each irreducible factor; this parts them by that value.
void split(const Field& field, Polynomial factor, const Polynomial& splitter,
           std::vector<Polynomial>& parts) {
  const Polynomial reduced = remainder(field, splitter, factor);
  for (unsigned value = 0; reduced.size() > 1 && factor.size() > 1 && value < field.p(); ++value) {
    Polynomial part = gcd(field, factor, poly::sub(field, reduced, {static_cast<Symbol>(value)}));
    if (part.size() == 1) continue;
    factor = poly::divide(field, factor, part).first;
    parts.push_back(std::move(part));
  }
  if (factor.size() > 1) parts.push_back(std::move(factor));
}

}  // namespace

// Ben-Or: no factor in common with x^(q^i) - x, for i up to half the degree.
bool is_irreducible(const Field& field, const Polynomial& a) {
  const int degree = poly::degree(a);
  if (degree > 256) refuse("irreducibility is tested up to degree 256, not {}", degree);
  const Polynomial x{0, 1};
  Polynomial power = x;
  for (int i = 0; i < degree / 2; ++i) {
    power = power_mod(field, power, field.size(), a);
    if (gcd(field, a, poly::sub(field, power, x)).size() > 1) return false;
  }
  return degree > 0;
}

bool is_primitive(const Field& field, const Polynomial& a) {
  if (!is_irreducible(field, a) || a[0] == 0) return false;
  std::uint64_t size = 1;
  for (int i = 0; i < poly::degree(a); ++i) {
    if (size > (std::uint64_t{1} << 48U) / field.size()) {
      refuse("primitivity is tested while {}^degree is at most 2^48, but the degree is {}",
             field.size(), poly::degree(a));
    }
    size *= field.size();
  }
  const std::vector<std::uint64_t> factors = internal::prime_factors(size - 1);
  return std::none_of(factors.begin(), factors.end(), [&](std::uint64_t factor) {
    return power_mod(field, {0, 1}, (size - 1) / factor, a) == Polynomial{1};
  });
}

std::vector<Polynomial> irreducible_polynomials(unsigned p, unsigned degree, bool primitive_only) {
  const Field field({degree, std::nullopt, std::nullopt, p});
  std::vector<Polynomial> found;
  if (degree == 1 && !primitive_only) found.push_back({0, 1});
  for (const std::vector<unsigned>& coset : cyclotomic_cosets(p, field.size() - 1)) {
    const Symbol root = field.exp(coset[0]);
    if (coset.size() == degree && (!primitive_only || field.order(root) == field.size() - 1)) {
      found.push_back(minimal_polynomial(field, root));
    }
  }
  sort_by_value(found);
  return found;
}

// Berlekamp's method. Modulo x^period - 1, the sums of x^e over cyclotomic cosets are its
// splitters.
std::vector<Polynomial> factors_of_x_n_plus_1(unsigned p, unsigned n) {
  const Field field = prime_field(p);
  const unsigned longest = p == 2 ? 4095 : std::clamp(8192U / p, 8U, 256U);
  if (n < 1 || n > longest)
    refuse("over GF({}), x^n+1 is factored for n from 1 to {}, not {}", p, longest, n);
  std::size_t repeats = 1;
  for (; n % p == 0; n /= p) repeats *= p;
  Polynomial whole(n + 1);
  whole.front() = whole.back() = 1;

  const unsigned period = p == 2 ? n : 2 * n;
  const auto cosets = cyclotomic_cosets(p, period);
  const auto count = std::count_if(cosets.begin(), cosets.end(),
                                   [&](const auto& coset) { return p == 2 || coset[0] % 2 == 1; });
  internal::Stage stage("finding factors", static_cast<std::uint64_t>(count));
  std::vector<Polynomial> factors{whole};
  for (const std::vector<unsigned>& coset : cosets) {
    stage.reach(factors.size());
    if (factors.size() == static_cast<std::size_t>(count)) break;
    Polynomial splitter(period);
    for (const unsigned exponent : coset) splitter[exponent] = 1;
    for (Polynomial& factor : std::exchange(factors, {}))
      split(field, std::move(factor), splitter, factors);
  }

  std::vector<Polynomial> repeated;
  for (const Polynomial& factor : factors) repeated.insert(repeated.end(), repeats, factor);
  sort_by_value(repeated);
  return repeated;
}

}  // namespace gfec
