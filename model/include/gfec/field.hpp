#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace gfec {

/// A field element: its digits in base p are its coefficients, x^0 lowest.
using Symbol = std::uint16_t;
using Word = std::vector<Symbol>;

struct FieldParams {
  /// The field has p^m elements.
  unsigned m = 8;
  /// Monic and irreducible, as an integer with its top term. Default: see docs/codes.md.
  std::optional<std::uint64_t> poly = std::nullopt;
  /// A primitive element. Default: x, or the smallest primitive root of a prime field.
  std::optional<std::uint64_t> alpha = std::nullopt;
  unsigned p = 2;
};

/// GF(p^m), up to 65536 elements. Immutable, so threads may share it.
/// Operands must be below size().
class Field {
 public:
  /// Throws an Error unless the parameters give a field and a primitive element.
  explicit Field(const FieldParams& params);

  [[nodiscard]] unsigned p() const { return p_; }
  [[nodiscard]] unsigned m() const { return m_; }
  [[nodiscard]] unsigned size() const { return size_; }
  [[nodiscard]] std::uint32_t poly() const { return poly_; }
  [[nodiscard]] Symbol alpha() const { return exp(1); }

  [[nodiscard]] Symbol add(Symbol a, Symbol b) const {
    return p_ == 2 ? static_cast<Symbol>(a ^ b) : add_multiple(a, b, 1);
  }
  [[nodiscard]] Symbol sub(Symbol a, Symbol b) const {
    return p_ == 2 ? static_cast<Symbol>(a ^ b) : add_multiple(a, b, p_ - 1);
  }
  [[nodiscard]] Symbol mul(Symbol a, Symbol b) const {
    return a == 0 || b == 0 ? Symbol{0} : exp_[log_[a] + log_[b]];
  }
  /// These three throw an Error on a division by zero; so do log() and order() for zero.
  [[nodiscard]] Symbol div(Symbol a, Symbol b) const { return mul(a, inverse(b)); }
  [[nodiscard]] Symbol inverse(Symbol a) const { return pow(a, -1); }
  [[nodiscard]] Symbol pow(Symbol a, std::int64_t exponent) const;

  /// alpha^exponent.
  [[nodiscard]] Symbol exp(std::int64_t exponent) const;
  /// The logarithm to base alpha.
  [[nodiscard]] unsigned log(Symbol a) const;
  /// The multiplicative order.
  [[nodiscard]] unsigned order(Symbol a) const;

 private:
  [[nodiscard]] Symbol add_multiple(Symbol a, Symbol b, unsigned times) const;

  unsigned p_;
  unsigned m_;
  unsigned size_;
  std::uint32_t poly_ = 0;
  Word exp_;  // two periods, so that a sum of logarithms needs no reduction
  Word log_;
};

}  // namespace gfec
