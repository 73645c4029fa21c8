// Internal. Rows of items from text as people save it: plain lines, CSV, NumPy, MATLAB or C.
// This is the syntax alone. What an item or a line break means is for the caller to say.
#pragma once

#include <array>
#include <vector>

#include "gfec/internal/line_reader.hpp"

namespace gfec::internal {

/// A row, or as much of one as stands on a line. The views last until the next is read.
struct Row {
  enum class End {
    line,  // of a line outside brackets
    bracket,
    semicolon,  // in brackets, where it parts MATLAB's rows
    // These are line breaks in brackets:
    continued,  // after `...`, or in inner brackets: the row goes on
    comma,      // in single brackets, after a comma: a list goes on
    bare,       // in single brackets: MATLAB's row ends, but NumPy's goes on
  };

  /// There are none only where a bracket or a semicolon ends what came before.
  std::vector<std::string_view> items;
  End end = End::line;
  /// The row has more on another line, or beyond a semicolon.
  bool is_a_part = false;
  std::string_view line;
  std::size_t line_number = 0;
  /// What stands between the items: ' ' for blanks, and 0 if there is only one.
  char separator = 0;
  bool mixes_blanks_and_tabs = false;
  bool starts_with_an_empty_cell = false;
  bool ends_with_an_empty_cell = false;
  /// One more separator ends the line, which is also how an empty last cell looks.
  bool ends_with_a_separator = false;
};

class RowReader {
 public:
  /// Colons part bytes in hex; between other numbers they would be a range or a time.
  explicit RowReader(Input& input, bool takes_colons = false);

  /// Passes over the first row, whatever it holds.
  void skip_header() { has_header_ = true; }
  /// False at the end.
  bool next(Row& row);
  [[noreturn]] void fail(std::size_t line_number, const std::string& cause) const {
    lines_.fail(line_number, cause);
  }

 private:
  enum class Kind : std::uint8_t { item, blank, maybe_blank, tab, delimiter, quote, open, close };
  /// What stands before an item, or after the last.
  struct Gap {
    char delimiter = 0;
    std::size_t delimiters = 0;
    std::size_t tabs = 0;
    bool has_empty_quotes = false;
  };

  bool start_line();
  bool trim_line();
  bool is_a_separator_line(std::string_view line);
  void scan(Row& row);
  std::string_view take_item();
  std::string_view take_quoted();
  void take_separator(Row& row, const Gap& gap) const;
  void open_bracket(Row& row);
  void close_bracket();
  void end_row(Row& row, Row::End end, const Gap& first, const Gap& last) const;
  [[nodiscard]] Kind kind_of(char c) const { return kinds_[static_cast<unsigned char>(c)]; }
  [[noreturn]] void fail_here(const std::string& cause) const { fail(lines_.line_number(), cause); }

  LineReader lines_;
  std::array<Kind, 256> kinds_{};
  char declared_separator_ = 0;
  bool has_header_ = false;
  std::string_view line_;  // without its comment
  std::string_view rest_;  // of that
  std::size_t depth_ = 0;
  std::size_t opened_on_line_ = 0;
  Row::End last_end_ = Row::End::line;
};

}  // namespace gfec::internal
