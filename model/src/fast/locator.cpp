#include "fast/locator.hpp"

#include <algorithm>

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
    Logs divisor;
    monic_logs(field_, whole, divisor);
    ShortPolynomial power;
    power.size = 2 * degree_ - 1;
    std::fill_n(power.terms.begin(), degree_, 0);
    power.terms[1] = 1;
    for (unsigned i = 0; i < field_.m(); ++i) {
      for (std::size_t j = degree_; j-- > 0;) {
        const std::uint32_t log = squares_[i][j] = field_.log(power.terms[j]);
        power.terms[2 * j] = field_.exp(2 * log);
        power.terms[2 * j + 1] = 0;
      }
      divide(field_, power, divisor, degree_);
    }
    power.size = degree_;
    trim(power);
    return power.size == 2 && power.terms[0] == 0 && power.terms[1] == 1;
  }

  // Tr(alpha^basis * x) is 0 or 1 at each root, and over the whole basis it tells any two apart.
  void split(ShortPolynomial& factor, unsigned basis) {
    if (factor.size == 2)
      roots_.terms[roots_.size++] = field_.div(factor.terms[0], factor.terms[1]);
    if (factor.size <= 2) return;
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
  const ShortPolynomial& trace(unsigned basis) {
    ShortPolynomial& sum = traces_[basis];
    if (sum.size > 0) return sum;
    sum.size = degree_;
    std::fill_n(sum.terms.begin(), degree_, 0);
    std::uint32_t log = basis;
    for (unsigned i = 0; i < field_.m();
         ++i, log = 2 * log - (2 * log >= field_.period() ? field_.period() : 0)) {
      for (std::size_t j = 0; j < degree_; ++j) sum.terms[j] ^= field_.exp(log + squares_[i][j]);
    }
    return sum;
  }

  const LogTables& field_;
  ShortPolynomial& roots_;
  std::size_t degree_ = 0;
  std::array<Logs, 16> squares_;  // x^(2^i) modulo the whole polynomial
  std::array<ShortPolynomial, 16> traces_;
};

}  // namespace

void find_locator(const LogTables& field, const Symbol* syndromes, std::size_t count, bool binary,
                  ShortPolynomial& locator) {
  ShortPolynomial correction;
  ShortPolynomial before;
  std::fill_n(locator.terms.begin(), count / 2 + 1, 0);
  locator.terms[0] = correction.terms[0] = 1;
  locator.size = correction.size = 1;
  Symbol last_discrepancy = 1;
  for (std::size_t r = 0, grown_at = 0; r < count; r += binary ? 2 : 1) {
    Symbol discrepancy = 0;
    for (std::size_t i = 0; i < locator.size; ++i)
      discrepancy ^= field.mul(locator.terms[i], syndromes[r - i]);
    if (discrepancy == 0) continue;
    const std::size_t length = locator.size - 1;
    const bool grows = 2 * length <= r;
    if (grows) {
      assign(before, locator);
      locator.size = r + 2 - length;
      if (2 * (locator.size - 1) > count) {
        locator.size = 0;
        return;
      }
    }
    const std::uint32_t factor = field.log(field.div(discrepancy, last_discrepancy));
    for (std::size_t i = 0; i < correction.size; ++i)
      locator.terms[i + r + 1 - grown_at] ^= field.exp(factor + field.log(correction.terms[i]));
    if (grows) {
      assign(correction, before);
      last_discrepancy = discrepancy;
      grown_at = r + 1;
    }
  }
}

bool find_places(const LogTables& field, const ShortPolynomial& locator, ShortPolynomial& places) {
  if (locator.size == 0 || locator.terms[locator.size - 1] == 0) return false;
  ShortPolynomial reversed;
  reversed.size = locator.size;
  std::reverse_copy(locator.terms.begin(), locator.terms.begin() + locator.size,
                    reversed.terms.begin());
  places.size = 0;
  Splitter splitter(field, places);
  if (reversed.size > 2 && !splitter.prepare(reversed)) return false;
  splitter.split(reversed, 0);
  return true;
}

}  // namespace gfec::internal
