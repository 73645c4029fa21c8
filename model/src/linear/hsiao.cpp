#include "linear/hsiao.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"
#include "linear/coset_table.hpp"

namespace gfec::internal {
namespace {

using Columns = std::vector<std::uint64_t>;

bool contains(const Columns& columns, std::uint64_t column) {
  return std::find(columns.begin(), columns.end(), column) != columns.end();
}

// The lightest odd columns, each followed by its rotations, which load the rows evenly.
// Of each weight, those with every even bit set come first.
Columns lightest_columns(std::size_t k, unsigned checks) {
  Columns columns;
  for (unsigned round = 0; columns.size() < k; ++round) {
    const unsigned weight = 3 + round / 2 * 2;
    const std::uint64_t required = round % 2 == 0 ? 0x555U & low_bits(checks) : 0;
    for (std::uint64_t value = 1; value <= low_bits(checks); value += 2) {
      if ((value & required) != required) continue;
      for (std::uint64_t column = value;
           count_ones(column) == weight && columns.size() < k && !contains(columns, column);
           column = (column << 1U | column >> (checks - 1)) & low_bits(checks)) {
        columns.push_back(column);
      }
    }
  }
  return columns;
}

// Moves a one from the heaviest row to the lightest; false if they differ by one at most.
bool even_out(Columns& columns, unsigned checks) {
  std::sort(columns.begin(), columns.end());
  std::vector<unsigned> load(checks);
  for (const std::uint64_t column : columns) {
    for (unsigned row = 0; row < checks; ++row) load[row] += bit(column, row) ? 1 : 0;
  }
  const auto heavy = std::max_element(load.begin(), load.end());
  const auto light = std::min_element(load.begin(), load.end());
  if (*heavy - *light < 2) return false;
  const std::uint64_t from = std::uint64_t{1} << (heavy - load.begin());
  const std::uint64_t both = from | std::uint64_t{1} << (light - load.begin());
  for (auto column = columns.rbegin(); column != columns.rend(); ++column) {
    if ((*column & both) == from && !contains(columns, *column ^ both)) {
      *column ^= both;
      return true;
    }
  }
  return false;
}

}  // namespace

Matrix hsiao_matrix(std::size_t k) {
  unsigned checks = 2;
  while (k + checks > std::size_t{1} << (checks - 1)) ++checks;
  Columns data = lightest_columns(k, checks);
  while (even_out(data, checks)) {
  }
  Matrix columns;
  for (auto column = data.rbegin(); column != data.rend(); ++column)
    columns.push_back(as_bits(*column, checks));
  for (unsigned row = checks; row-- > 0;)
    columns.push_back(as_bits(std::uint64_t{1} << row, checks));
  return matrix::transposed(columns);
}

}  // namespace gfec::internal
