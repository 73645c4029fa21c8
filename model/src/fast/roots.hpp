// Internal. The roots of a polynomial, without a search over the field.
#pragma once

#include <array>

#include "fast/raw_coder.hpp"
#include "gfec/internal/log_tables.hpp"

namespace gfec::internal {

/// A polynomial on the stack, or a list of elements. Terms from `size` on are not set.
struct ShortPolynomial {
  std::array<Symbol, 2 * kMostTableErrors + 2> terms;
  std::size_t size = 0;
};

inline constexpr std::size_t kMostClosedDegree = 4;

/// Both give false unless the roots are distinct and all in the field. The top term is not zero.
bool add_closed_roots(const LogTables& field, const ShortPolynomial& polynomial,
                      ShortPolynomial& roots);
/// For a degree up to kMostTableErrors. It uses the polynomial up.
bool find_roots(const LogTables& field, ShortPolynomial& polynomial, ShortPolynomial& roots);

}  // namespace gfec::internal
