// Internal. Rows that can be read as blocks, but were probably meant as something else.
#pragma once

#include <map>
#include <optional>

#include "gfec/internal/row_reader.hpp"

namespace gfec::internal {

struct Doubt {
  std::size_t line_number = 0;
  std::string cause;
};

struct RowRules {
  /// Of the items: 2, 10 or 16.
  int base = 2;
  unsigned alphabet_size = 2;
  /// A row of so many symbols has lost none.
  std::size_t full_length = SIZE_MAX;
  bool doubts_line_breaks = false;
};

class RowDoubts {
 public:
  explicit RowDoubts(const RowRules& rules) : rules_(rules) {}

  /// Before the items are parsed: signs that they are not the symbols.
  [[nodiscard]] std::optional<Doubt> about_items(const Row& row) const;
  /// After: signs that the row, or an earlier one, is short by mistake.
  std::optional<Doubt> about_length(const Row& row, std::size_t symbols);
  /// Whether every row so far is short and ends in a separator, which may be an empty column.
  [[nodiscard]] bool all_rows_are_open() const {
    return !open_rows_.empty() && closed_rows_.empty();
  }

 private:
  std::optional<Doubt> about_empty_cells(const Row& row, bool is_short);
  std::optional<Doubt> about_line_breaks(const Row& row, std::size_t symbols);

  RowRules rules_;
  std::size_t rows_ = 0;
  bool started_as_a_column_ = false;
  bool follows_a_dump_line_ = false;
  /// By their number of cells: the first short row that ends in a separator, and rows that do not.
  std::map<std::size_t, std::size_t> open_rows_;
  std::map<std::size_t, std::size_t> closed_rows_;
};

}  // namespace gfec::internal
