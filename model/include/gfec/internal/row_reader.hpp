// Internal. Rows of items from text as people save it: plain lines, CSV, NumPy or MATLAB.
#pragma once

#include <deque>
#include <vector>

#include "gfec/internal/line_reader.hpp"

namespace gfec::internal {

struct Row {
  std::vector<std::string> items;  // lower case, never empty
  std::size_t line_number = 0;
  /// As it was written, in lower case and without its comment; empty for a row in brackets.
  std::string line = {};
  bool has_comment = false;
  /// Two separators, or empty quotes, follow the last item.
  bool ends_in_an_empty_cell = false;
};

/// A row ends with its line or at a closing bracket. Inside single brackets, MATLAB means a new row
/// by a line break and NumPy a wrapped one; NumPy wraps only long lines, and no matrix is one row.
class RowReader {
 public:
  RowReader(Input& input, bool is_matrix) : lines_(input), is_matrix_(is_matrix) {}

  /// False at the end, with the row unchanged.
  bool next(Row& row) {
    return next(row, [](std::string_view) { return false; });
  }
  /// `shortcut` is shown each line that starts outside brackets, and says whether it has taken it.
  /// Such a line gives a row without items.
  template <typename Shortcut>
  bool next(Row& row, const Shortcut& shortcut) {
    while (rows_.empty()) {
      const auto line = lines_.next();
      if (!line) {
        if (depth_ > 0) lines_.fail(opened_on_line_, "this bracket is never closed");
        return false;
      }
      if (depth_ == 0 && shortcut(*line)) {
        row.items.clear();
        row.line_number = lines_.line_number();
        return true;
      }
      take_line(*line);
    }
    row = std::move(rows_.front());
    rows_.pop_front();
    return true;
  }
  /// The row's items joined; throws unless they are made of 0, 1 and ?.
  [[nodiscard]] std::string bits_of(const Row& row) const;
  [[noreturn]] void fail(std::size_t line_number, const std::string& cause) const {
    lines_.fail(line_number, cause);
  }

 private:
  void take_line(std::string_view line);
  void scan(std::string_view line);
  void take_quote(std::string_view line, std::size_t at);
  void take_item(std::string_view item);
  void take_delimiter(char delimiter);
  void open_bracket();
  void close_bracket();
  void split_at_semicolons();
  void end_row();
  [[noreturn]] void fail_here(const std::string& cause) const {
    lines_.fail(lines_.line_number(), cause);
  }

  LineReader lines_;
  bool is_matrix_;
  std::deque<Row> rows_;
  Row row_;
  std::size_t depth_ = 0;
  std::size_t opened_on_line_ = 0;
  bool delimited_ = true;  // no item since the last comma or semicolon
  bool empty_cell_ = false;
  std::size_t closing_quote_ = 0;        // its place in the line
  std::vector<std::size_t> semicolons_;  // in brackets, by the number of items before them
};

}  // namespace gfec::internal
