#include "gfec/internal/row_reader.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::internal {
namespace {

constexpr auto kBreaks = [] {
  std::array<bool, 256> breaks{};
  for (const char c : std::string_view(" \t\v\f,;[]{}\"'"))
    breaks[static_cast<unsigned char>(c)] = true;
  return breaks;
}();

bool is_a_break(char c) { return kBreaks[static_cast<unsigned char>(c)]; }

std::size_t find_break(std::string_view line, std::size_t at) {
  while (at < line.size() && !is_a_break(line[at])) ++at;
  return at;
}

// find_first_of would make a call for each character.
std::size_t find_either(std::string_view line, char one, char other) {
  return std::min(line.find(one), line.find(other));
}

constexpr std::size_t kMostItems = std::size_t{1} << 24;
constexpr std::size_t kNumpyWrapsFrom = 60;

// "1,023" as one cell of several.
bool is_quoted_number_with_comma(std::string_view line, std::size_t open) {
  const std::size_t close = line.find('"', open + 1);
  return close != std::string_view::npos && line.find(',', open) < close &&
         close - open + 1 < line.size();
}

// Blanks out the no-break spaces and byte-order marks that copying and joining files leave behind.
std::string plain(std::string_view line) {
  std::string text = lower_case(line.substr(0, line.find('#')));
  for (const std::string_view invisible : {"\xc2\xa0", "\xef\xbb\xbf", "\xe2\x80\xaf", "\x1a"}) {
    for (auto at = text.find(invisible); at != std::string::npos; at = text.find(invisible, at)) {
      text.replace(at, invisible.size(), invisible.size(), ' ');
    }
  }
  return text;
}

// These would otherwise pass for a comment, and hide the rest of their row.
std::string_view spreadsheet_error(std::string_view line) {
  const std::string_view comment = line.substr(std::min(line.find('#'), line.size()));
  for (const std::string_view error :
       {"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"}) {
    if (comment.substr(0, error.size()) == error) return error;
  }
  // Other languages have other words, and a narrow column shows ###: these count only as a cell.
  constexpr std::string_view kSeparators = ",;\t";
  const std::string_view cell = comment.substr(0, comment.find_first_of(kSeparators));
  const std::size_t start = line.size() - comment.size();
  const bool is_among_cells =
      cell.size() < comment.size() ||
      (start > 0 && kSeparators.find(line[start - 1]) != std::string_view::npos);
  if (cell.size() < 3 || !is_among_cells ||
      cell.find_first_of(" abcdefghijklmnopqrstuvwxyz") != std::string_view::npos)
    return {};
  const bool is_error = cell.back() == '!' || cell.back() == '?' || cell.back() == '#' ||
                        cell == "#NV" || cell.find('/') != std::string_view::npos;
  return is_error ? cell : std::string_view();
}

// Drops the `g =` and `array(` before brackets, and the `, dtype=uint8)` after them.
std::string_view without_wrapper(std::string_view line) {
  const std::size_t open = find_either(line, '[', '{');
  if (open != std::string_view::npos) {
    const std::string_view before = trimmed(line.substr(0, open));
    if (!before.empty() && std::isdigit(static_cast<unsigned char>(before[0])) == 0 &&
        (before.back() == '(' || before.back() == '='))
      line.remove_prefix(open);
  }
  const std::size_t close = find_either(line, ']', '}') == std::string_view::npos
                                ? std::string_view::npos
                                : line.find_last_of("]}");
  if (close != std::string_view::npos &&
      line.find_first_of(")=", close) < line.find_first_of("0123456789", close)) {
    return line.substr(0, close + 1);
  }
  // NumPy may wrap the keyword onto a line of its own.
  const std::string_view start = trimmed(line).substr(0, 6);
  return start == "dtype=" || start == "order=" ? std::string_view() : line;
}

}  // namespace

void RowReader::take_line(std::string_view line) {
  if (const std::string_view error = spreadsheet_error(line); !error.empty())
    fail_here(fmt::format("{} is a spreadsheet's error, not a value", error));
  std::string text = plain(line);
  const bool is_plain = depth_ == 0 && find_either(text, '[', '{') == std::string::npos;
  scan(text);
  if (is_plain && !rows_.empty()) {
    rows_.back().line = std::move(text);
    rows_.back().has_comment = line.find('#') != std::string_view::npos;
  }
}

std::string RowReader::bits_of(const Row& row) const {
  std::string bits;
  for (const std::string& item : row.items) {
    const std::string digits = as_integer(without_prefix(item, "0b"));
    if (digits.find_first_not_of("01?") != std::string_view::npos)
      fail(row.line_number, fmt::format("{} is not made of 0, 1 and ?", in_quotes(item)));
    bits += digits;
  }
  return bits;
}

void RowReader::scan(std::string_view line) {
  const bool may_be_wrapped = !is_matrix_ && line.size() >= kNumpyWrapsFrom;
  line = trimmed(without_wrapper(line));
  const bool continues = line.size() >= 3 && line.substr(line.size() - 3) == "...";
  if (continues &&
      depth_ + static_cast<std::size_t>(line.find('[') != std::string_view::npos) > 0) {
    line = trimmed(line.substr(0, line.size() - 3));  // MATLAB's continuation mark
  }
  closing_quote_ = std::string_view::npos;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char c = line[at];
    if (c == '[' || c == '{') {
      open_bracket();
    } else if (c == ']' || c == '}') {
      close_bracket();
    } else if (c == ',' || c == ';') {
      take_delimiter(c);
    } else if (c == '\t' && line[line.find_first_not_of(' ', at + 1)] == '\t') {
      empty_cell_ = true;
    } else if (c == '"' || c == '\'') {
      take_quote(line, at);
    } else if (!is_a_break(c)) {
      const std::string_view item = line.substr(at, find_break(line, at) - at);
      take_item(item);
      at += item.size() - 1;
    }
  }
  const bool goes_on = continues || may_be_wrapped || (!line.empty() && line.back() == ',');
  if (depth_ == 1 && !goes_on && semicolons_.size() < row_.items.size()) split_at_semicolons();
  if (depth_ == 0) end_row();
}

void RowReader::take_quote(std::string_view line, std::size_t at) {
  const auto is_in_a_number = [&](std::size_t place) {
    return place < line.size() && std::isalnum(static_cast<unsigned char>(line[place])) != 0;
  };
  if (is_in_a_number(at - 1) && is_in_a_number(at + 1))
    fail_here("a value has a quote in it, as 8'd5 and 1'023 do; write plain numbers");
  if (at == closing_quote_) return;
  if (line[at] == '"' && delimited_ && is_quoted_number_with_comma(line, at))
    fail_here("a quoted value has a comma in it; write numbers without separators");
  closing_quote_ = line.find(line[at], at + 1);
  if (closing_quote_ != std::string_view::npos &&
      line.find_first_not_of(' ', at + 1) == closing_quote_)
    empty_cell_ = true;
}

void RowReader::take_item(std::string_view item) {
  if (item == "*") fail_here("'*' stands for lines that a dump left out; give od the option -v");
  if (item == "...") fail_here("'...' stands for values that were left out; print all of them");
  if (empty_cell_) fail_here(fmt::format("a value is missing before {}", in_quotes(item)));
  if (row_.items.size() >= kMostItems)
    fail_here(fmt::format("a row may have at most {} values here", kMostItems));
  if (row_.items.empty()) row_.line_number = lines_.line_number();
  row_.items.emplace_back(item);
  delimited_ = false;
}

void RowReader::take_delimiter(char delimiter) {
  empty_cell_ = std::exchange(delimited_, true) || empty_cell_;
  if (delimiter == ';' && depth_ > 0 && !empty_cell_) semicolons_.push_back(row_.items.size());
}

void RowReader::open_bracket() {
  if (!row_.items.empty()) {
    fail_here(fmt::format("{} stands before a bracket", in_quotes(row_.items.back())));
  }
  if (depth_++ == 0) opened_on_line_ = lines_.line_number();
  end_row();
}

void RowReader::close_bracket() {
  if (depth_-- == 0) fail_here("a bracket closes that was never opened");
  split_at_semicolons();
  delimited_ = false;
}

// Ends the row. In MATLAB's [1 0; 0 1] the semicolons part rows; in [1; 0; 1], the items of one.
void RowReader::split_at_semicolons() {
  if (!semicolons_.empty() && semicolons_.size() + 1 < row_.items.size()) {
    const Row all = std::exchange(row_, {});
    semicolons_.push_back(all.items.size());
    const bool ends_empty = empty_cell_;
    auto start = all.items.begin();
    for (const std::size_t count : std::exchange(semicolons_, {})) {
      const auto end = all.items.begin() + static_cast<std::ptrdiff_t>(count);
      row_ = {{std::exchange(start, end), end}, all.line_number};
      empty_cell_ = ends_empty && end == all.items.end();
      end_row();
    }
  }
  end_row();
}

void RowReader::end_row() {
  row_.ends_in_an_empty_cell = std::exchange(empty_cell_, false);
  if (!row_.items.empty()) rows_.push_back(std::exchange(row_, {}));
  semicolons_.clear();
  delimited_ = true;
}

}  // namespace gfec::internal
