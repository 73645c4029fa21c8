#include "gfec/field.hpp"

#include <numeric>
#include <string>

#include "gfec/internal/residue_ring.hpp"
#include "gfec/internal/support.hpp"

namespace gfec {
namespace {

using internal::refuse;
using internal::ResidueRing;

std::string shown(std::uint64_t poly, unsigned p) {
  return p == 2 ? fmt::format("{:#x}", poly) : std::to_string(poly);
}

std::uint32_t default_poly(unsigned p, unsigned m, unsigned size) {
  // MATLAB and galois take the smallest primitive polynomial, but for these three.
  if (p == 2 && m == 7) return 0x89;
  if (p == 2 && m == 14) return 0x4443;
  if (p == 2 && m == 16) return 0x1100b;
  if (m == 1) return 2 * p - ResidueRing(p, p).smallest_primitive();
  std::uint32_t poly = size + 1;
  while (!ResidueRing(p, poly).is_primitive(p)) ++poly;
  return poly;
}

}  // namespace

Field::Field(const FieldParams& params)
    : p_(params.p), m_(params.m), size_(internal::field_size(p_, m_)) {
  const std::uint64_t poly = params.poly ? *params.poly : default_poly(p_, m_, size_);
  if (poly / size_ != 1) {
    refuse("poly must have degree m={} and include its top term, so {} to {}, not {}", m_,
           shown(size_, p_), shown(2 * size_ - 1, p_), shown(poly, p_));
  }
  poly_ = static_cast<std::uint32_t>(poly);
  const ResidueRing ring(p_, poly_);
  if (!ring.is_field()) refuse("poly must be irreducible, but {} is not", shown(poly, p_));

  const std::uint64_t alpha = params.alpha.value_or(ring.x());
  if (alpha >= size_ || !ring.is_primitive(static_cast<unsigned>(alpha))) {
    refuse("alpha must be a primitive element, but with poly={} alpha={} is not; alpha={} is",
           shown(poly, p_), alpha, ring.smallest_primitive());
  }

  const std::size_t period = size_ - 1;
  exp_.resize(2 * period);
  log_.resize(size_);
  unsigned power = 1;
  for (std::size_t i = 0; i < period; ++i) {
    exp_[i] = exp_[i + period] = static_cast<Symbol>(power);
    log_[power] = static_cast<Symbol>(i);
    power = ring.mul(power, static_cast<unsigned>(alpha));
  }
}

Symbol Field::add_multiple(Symbol a, Symbol b, unsigned times) const {
  return static_cast<Symbol>(internal::add_digits(a, b, times, p_));
}

Symbol Field::pow(Symbol a, std::int64_t exponent) const {
  if (a != 0) return exp(exponent % (size_ - 1) * log_[a]);
  if (exponent < 0) refuse("0 has no inverse");
  return exponent == 0 ? 1 : 0;
}

Symbol Field::exp(std::int64_t exponent) const {
  const std::int64_t period = size_ - 1;
  return exp_[static_cast<std::size_t>(exponent % period + period)];
}

unsigned Field::log(Symbol a) const {
  if (a == 0) refuse("0 has no logarithm");
  return log_[a];
}

unsigned Field::order(Symbol a) const {
  if (a == 0) refuse("0 has no multiplicative order");
  return (size_ - 1) / std::gcd(size_ - 1, unsigned{log_[a]});
}

}  // namespace gfec
