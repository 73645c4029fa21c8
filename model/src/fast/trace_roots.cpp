// Berlekamp's trace algorithm, down to the degrees that have closed forms.
#include <algorithm>
#include <utility>

#include "fast/roots.hpp"

namespace gfec::internal {
namespace {

using Logs = std::array<std::uint32_t, kMostTableErrors + 1>;

void assign(ShortPolynomial& to, const ShortPolynomial& from) {
  std::copy_n(from.terms.begin(), from.size, to.terms.begin());
  to.size = from.size;
}

void trim(ShortPolynomial& a) {
  while (a.size > 0 && a.terms[a.size - 1] == 0) --a.size;
}

// The logarithms of the terms of a / its top term.
void monic_logs(const LogTables& field, const ShortPolynomial& a, Logs& logs) {
  for (std::size_t i = 0; i + 1 < a.size; ++i)
    logs[i] = field.log(field.div(a.terms[i], a.terms[a.size - 1]));
}

// Leaves the remainder in the low `degree` terms of `a`, and the quotient above them.
void divide(const LogTables& field, ShortPolynomial& a, const Logs& divisor, std::size_t degree) {
  for (std::size_t top = a.size; top-- > degree;) {
    const std::uint32_t factor = field.log(a.terms[top]);
    Symbol* const low = &a.terms[top - degree];
    for (std::size_t i = 0; i < degree; ++i) low[i] ^= field.exp(factor + divisor[i]);
  }
}

// The result is in `a`.
void gcd(const LogTables& field, ShortPolynomial& a, ShortPolynomial& b) {
  ShortPolynomial* larger = &a;
  ShortPolynomial* smaller = &b;
  Logs logs;
  for (trim(b); smaller->size > 0; std::swap(larger, smaller)) {
    monic_logs(field, *smaller, logs);
    divide(field, *larger, logs, smaller->size - 1);
    larger->size = std::min(larger->size, smaller->size - 1);
    trim(*larger);
  }
  if (larger != &a) assign(a, b);
}

class Splitter {
 public:
  Splitter(const LogTables& field, ShortPolynomial& roots) : field_(field), roots_(roots) {}

  // A polynomial has distinct roots, all in the field, exactly when it divides x^(2^m) - x.
  bool prepare(const ShortPolynomial& whole) {
    degree_ = whole.size - 1;
    find_even_powers(whole);
    std::array<Symbol, kMostTableErrors> power;
    std::fill_n(power.begin(), degree_, 0);
    power[1] = 1;
    const std::size_t small = (degree_ + 1) / 2;  // the terms whose squares need no reduction
    for (unsigned i = 0; i < field_.m(); ++i) {
      Logs& logs = squares_[i];
      for (std::size_t j = 0; j < degree_; ++j) logs[j] = field_.log(std::exchange(power[j], 0));
      for (std::size_t j = 0; j < small; ++j) power[2 * j] = field_.exp(2 * logs[j]);
      for (std::size_t j = small; j < degree_; ++j) {
        const std::uint32_t factor = field_.log(field_.exp(2 * logs[j]));
        const Logs& row = even_powers_[j - small];
        for (std::size_t term = 0; term < degree_; ++term)
          power[term] ^= field_.exp(factor + row[term]);
      }
    }
    power[1] ^= 1U;
    return std::all_of(power.begin(), power.begin() + degree_,
                       [](Symbol term) { return term == 0; });
  }

  // Tr(alpha^basis * x) is 0 or 1 at each root, and over the whole basis it tells any two apart.
  void split(ShortPolynomial& factor, unsigned basis) {
    if (factor.size <= kMostClosedDegree + 1) {
      add_closed_roots(field_, factor, roots_);
      return;
    }
    ShortPolynomial part;
    ShortPolynomial other;
    assign(part, factor);
    assign(other, trace(basis));
    gcd(field_, part, other);
    if (part.size > 1) {
      Logs logs;
      monic_logs(field_, part, logs);
      divide(field_, factor, logs, part.size - 1);
      factor.size -= part.size - 1;
      std::copy_n(&factor.terms[part.size - 1], factor.size, factor.terms.begin());
    }
    split(part, basis + 1);
    split(factor, basis + 1);
  }

 private:
  void find_even_powers(const ShortPolynomial& whole) {
    Logs divisor;
    monic_logs(field_, whole, divisor);
    std::array<Symbol, kMostTableErrors> power;
    std::fill_n(power.begin(), degree_, 0);
    power[degree_ - 1] = 1;
    for (std::size_t exponent = degree_; exponent <= 2 * degree_ - 2; ++exponent) {
      const std::uint32_t top = field_.log(power[degree_ - 1]);
      for (std::size_t j = degree_; j-- > 0;)
        power[j] = (j == 0 ? Symbol{0} : power[j - 1]) ^ field_.exp(top + divisor[j]);
      for (std::size_t j = 0; exponent % 2 == 0 && j < degree_; ++j)
        even_powers_[(exponent - degree_) / 2][j] = field_.log(power[j]);
    }
  }

  const ShortPolynomial& trace(unsigned basis) {
    ShortPolynomial& sum = traces_[basis];
    if (sum.size > 0) return sum;
    sum.size = degree_;
    std::fill_n(sum.terms.begin(), degree_, 0);
    std::uint32_t log = basis;
    for (unsigned i = 0; i < field_.m(); ++i, log = field_.reduced(2 * log)) {
      for (std::size_t j = 0; j < degree_; ++j) sum.terms[j] ^= field_.exp(log + squares_[i][j]);
    }
    return sum;
  }

  const LogTables& field_;
  ShortPolynomial& roots_;
  std::size_t degree_ = 0;
  // Modulo the whole polynomial: x^(2j) from x^degree up, and x^(2^i).
  std::array<Logs, kMostTableErrors / 2> even_powers_;
  std::array<Logs, 16> squares_;
  std::array<ShortPolynomial, 16> traces_;
};

}  // namespace

bool find_roots(const LogTables& field, ShortPolynomial& polynomial, ShortPolynomial& roots) {
  roots.size = 0;
  if (polynomial.size <= kMostClosedDegree + 1) return add_closed_roots(field, polynomial, roots);
  Splitter splitter(field, roots);
  if (!splitter.prepare(polynomial)) return false;
  splitter.split(polynomial, 0);
  return true;
}

}  // namespace gfec::internal
