// Internal. Products without a test for zero: its logarithm points past all others.
#pragma once

#include <algorithm>

#include "gfec/field.hpp"

namespace gfec::internal {

class LogTables {
 public:
  explicit LogTables(const Field& field)
      : m_(field.m()),
        period_(field.size() - 1),
        log_(field.size(), 2 * period_),
        exp_(std::size_t{4} * period_ + 1),
        quadratic_roots_(field.size()),
        cubic_roots_(field.size()) {
    for (std::uint32_t i = 0; i < period_; ++i) {
      exp_[i] = exp_[i + period_] = field.exp(i);
      log_[exp_[i]] = i;
      quadratic_roots_[field.add(field.mul(exp_[i], exp_[i]), exp_[i])] = exp_[i];
      cubic_roots_[field.add(field.exp(3 * std::int64_t{i}), exp_[i])] = exp_[i];
    }
  }

  [[nodiscard]] unsigned m() const { return m_; }
  [[nodiscard]] std::uint32_t period() const { return period_; }
  [[nodiscard]] std::uint32_t log(Symbol a) const { return log_[a]; }
  /// Takes the sum of any two logarithms.
  [[nodiscard]] Symbol exp(std::uint32_t exponent) const { return exp_[exponent]; }
  [[nodiscard]] Symbol mul(Symbol a, Symbol b) const { return exp_[log_[a] + log_[b]]; }
  /// b must not be zero.
  [[nodiscard]] Symbol div(Symbol a, Symbol b) const { return exp_[log_[a] + period_ - log_[b]]; }
  /// The sum of two logarithms of elements other than zero, as such a logarithm.
  [[nodiscard]] std::uint32_t reduced(std::uint32_t sum) const {
    return std::min(sum, sum - period_);
  }
  [[nodiscard]] Symbol square_root(Symbol a) const {
    return a == 0 ? a : exp_[(log_[a] + log_[a] % 2 * period_) / 2];
  }
  /// A y other than 0 with y^2 + y = c, or 0 if there is none. The same for y^3 + y = c.
  [[nodiscard]] Symbol quadratic_root(Symbol c) const { return quadratic_roots_[c]; }
  [[nodiscard]] Symbol cubic_root(Symbol c) const { return cubic_roots_[c]; }

 private:
  unsigned m_;
  std::uint32_t period_;
  std::vector<std::uint32_t> log_;
  Word exp_;
  Word quadratic_roots_;
  Word cubic_roots_;
};

}  // namespace gfec::internal
