// Internal. From syndromes to the places of errors, without a search over the whole block.
#pragma once

#include <array>

#include "fast/log_tables.hpp"
#include "fast/raw_coder.hpp"

namespace gfec::internal {

/// A polynomial on the stack. Terms from `size` on are not set.
struct ShortPolynomial {
  std::array<Symbol, 2 * kMostTableErrors + 2> terms;
  std::size_t size = 0;
};

/// Berlekamp-Massey. The result's size is one more than its length, or 0 if that is beyond count/2.
/// In a binary code every second discrepancy is zero.
void find_locator(const LogTables& field, const Symbol* syndromes, std::size_t count, bool binary,
                  ShortPolynomial& locator);

/// The X of each factor 1 + X*x, by Berlekamp's trace algorithm. False unless all are distinct and
/// in the field.
bool find_places(const LogTables& field, const ShortPolynomial& locator, ShortPolynomial& places);

}  // namespace gfec::internal
