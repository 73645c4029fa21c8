#pragma once

#include "gfec/codec.hpp"

namespace gfec {

/// Rows of equal length, with elements in a field.
using Matrix = std::vector<Word>;

namespace matrix {

struct Echelon {
  /// Reduced, without zero rows. Row i has a 1 in column pivots[i], where the others have 0.
  Matrix rows;
  Positions pivots;
};

/// Takes its pivots as far left as it can, or as far right. They are in ascending order.
Echelon reduce(const Field& field, Matrix rows, bool from_the_right = false);
/// The rows of `columns` elements that are orthogonal to these, with an identity in the columns
/// that are no pivots.
Matrix null_space(const Field& field, const Echelon& echelon, std::size_t columns);
/// The row vector times the matrix; it has an element for each of the matrix's rows.
Word multiply(const Field& field, const Word& row, const Matrix& rows);
Matrix transposed(const Matrix& rows);

}  // namespace matrix
}  // namespace gfec
