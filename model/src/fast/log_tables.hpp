// Internal. Products in GF(2^m) without a test for zero: its logarithm points past all others.
#pragma once

#include "gfec/field.hpp"

namespace gfec::internal {

class LogTables {
 public:
  explicit LogTables(const Field& field)
      : m_(field.m()),
        period_(field.size() - 1),
        log_(field.size(), 2 * period_),
        exp_(std::size_t{4} * period_ + 1) {
    for (std::uint32_t i = 0; i < period_; ++i) {
      exp_[i] = exp_[i + period_] = field.exp(i);
      log_[exp_[i]] = i;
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

 private:
  unsigned m_;
  std::uint32_t period_;
  std::vector<std::uint32_t> log_;
  Word exp_;
};

}  // namespace gfec::internal
