#include "gfec/matrix.hpp"

#include <algorithm>
#include <utility>

namespace gfec::matrix {
namespace {

void subtract_multiple(const Field& field, Word& row, const Word& other, Symbol times) {
  if (times == 1 && field.p() == 2) {
    for (std::size_t i = 0; i < row.size(); ++i) row[i] ^= other[i];
  } else if (times != 0) {
    for (std::size_t i = 0; i < row.size(); ++i)
      row[i] = field.sub(row[i], field.mul(other[i], times));
  }
}

}  // namespace

Echelon reduce(const Field& field, Matrix rows, bool from_the_right) {
  const std::size_t columns = rows.empty() ? 0 : rows[0].size();
  Positions pivots;
  for (std::size_t i = 0; i < columns; ++i) {
    const std::size_t column = from_the_right ? columns - 1 - i : i;
    const auto next = rows.begin() + static_cast<std::ptrdiff_t>(pivots.size());
    const auto found =
        std::find_if(next, rows.end(), [&](const Word& row) { return row[column] != 0; });
    if (found == rows.end()) continue;
    std::iter_swap(next, found);
    const Symbol scale = field.inverse((*next)[column]);
    for (Symbol& element : *next) element = field.mul(element, scale);
    for (Word& row : rows) {
      if (&row != &*next) subtract_multiple(field, row, *next, row[column]);
    }
    pivots.push_back(column);
  }
  rows.resize(pivots.size());
  if (from_the_right) {
    std::reverse(rows.begin(), rows.end());
    std::reverse(pivots.begin(), pivots.end());
  }
  return {std::move(rows), std::move(pivots)};
}

Matrix null_space(const Field& field, const Echelon& echelon, std::size_t columns) {
  Matrix space;
  for (std::size_t free = 0; free < columns; ++free) {
    if (std::find(echelon.pivots.begin(), echelon.pivots.end(), free) != echelon.pivots.end())
      continue;
    Word& row = space.emplace_back(columns);
    row[free] = 1;
    for (std::size_t i = 0; i < echelon.pivots.size(); ++i) {
      row[echelon.pivots[i]] = field.sub(0, echelon.rows[i][free]);
    }
  }
  return space;
}

Word multiply(const Field& field, const Word& row, const Matrix& rows) {
  Word product(rows.at(0).size());
  for (std::size_t i = 0; i < rows.size(); ++i)
    subtract_multiple(field, product, rows[i], field.sub(0, row.at(i)));
  return product;
}

Matrix transposed(const Matrix& rows) {
  Matrix columns(rows.empty() ? 0 : rows[0].size());
  for (const Word& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) columns[i].push_back(row[i]);
  }
  return columns;
}

}  // namespace gfec::matrix
