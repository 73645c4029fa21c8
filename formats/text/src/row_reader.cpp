#include "gfec/internal/row_reader.hpp"

#include <algorithm>
#include <cctype>

namespace gfec::internal {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

bool begins(std::string_view text, std::string_view start) {
  return text.substr(0, start.size()) == start;
}

std::string_view stripped(std::string_view text, std::string_view blanks = " \t") {
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

bool is_a_line_break(Row::End end) {
  return end == Row::End::continued || end == Row::End::comma || end == Row::End::bare;
}

bool may_go_on(Row::End end) {
  return end == Row::End::continued || end == Row::End::comma || end == Row::End::semicolon;
}

// Most lines have none of these, and one pass shows it.
bool may_need_trimming(std::string_view line) {
  static constexpr auto kIsAMark = [] {
    std::array<bool, 256> marks{};
    for (const char c : std::string_view("#/=)\"")) marks[static_cast<unsigned char>(c)] = true;
    return marks;
  }();
  return std::any_of(line.begin(), line.end(),
                     [](char c) { return kIsAMark[static_cast<unsigned char>(c)]; });
}

// These would otherwise pass for a comment, and hide the rest of their row.
std::string_view spreadsheet_error(std::string_view before, std::string_view comment) {
  for (const std::string_view error :
       {"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"}) {
    if (begins(comment, error)) return error;
  }
  // Other languages have other words, and a narrow column shows ###: these count only as a cell.
  constexpr std::string_view kSeparators = ",;\t";
  const std::string_view cell = comment.substr(0, comment.find_first_of(kSeparators));
  const bool is_among_cells = cell.size() < comment.size() ||
                              (!before.empty() && kSeparators.find(before.back()) != kNowhere);
  if (!begins(cell, "#") || cell.size() < 3 || cell.size() > 20 || !is_among_cells ||
      cell.find_first_of(" abcdefghijklmnopqrstuvwxyz") != kNowhere)
    return {};
  const bool is_error = cell.back() == '!' || cell.back() == '?' || cell.back() == '#' ||
                        cell == "#NV" || cell.find('/') != kNowhere;
  return is_error ? cell : std::string_view();
}

// The end of NumPy's array([1, 2], dtype=uint8), which may be wrapped onto a line of its own.
bool is_end_of_call(std::string_view text) {
  text = stripped(text, " \t,;");
  if (text.empty() || text.back() != ')') return false;
  return text == ")" ||
         ((begins(text, "dtype=") || begins(text, "order=") || begins(text, "shape=")) &&
          text.find_first_of("[{") == kNowhere && text.find(").") == kNowhere);
}

}  // namespace

RowReader::RowReader(Input& input, bool takes_colons) : lines_(input) {
  for (const auto& [characters, kind] : {std::pair<std::string_view, Kind>{" ", Kind::blank},
                                         {"\v\f\x1a\xc2\xe2\xef", Kind::maybe_blank},
                                         {"\t", Kind::tab},
                                         {takes_colons ? ",;:" : ",;", Kind::delimiter},
                                         {"\"'", Kind::quote},
                                         {"[{", Kind::open},
                                         {"]}", Kind::close}}) {
    for (const char c : characters) kinds_[static_cast<unsigned char>(c)] = kind;
  }
}

bool RowReader::next(Row& row) {
  row.items.clear();
  while (!rest_.empty() || start_line()) {
    scan(row);
    const bool ends_the_last =
        last_end_ != Row::End::line && last_end_ != Row::End::bracket && !is_a_line_break(row.end);
    if (!row.items.empty() || ends_the_last) {
      row.is_a_part = may_go_on(row.end) || may_go_on(last_end_);
      last_end_ = row.end;
      row.line = line_;
      row.line_number = lines_.line_number();
      return true;
    }
  }
  if (depth_ > 0) fail(opened_on_line_, "this bracket is never closed");
  return false;
}

bool RowReader::start_line() {
  while (const auto line = lines_.next()) {
    line_ = {line->data(), line->size()};
    if (may_need_trimming(line_) && !trim_line()) continue;
    if (!has_header_ || stripped(line_, " \t,;\"").empty()) {
      rest_ = line_;
      return true;
    }
    has_header_ = false;
    if (line_.find_first_of(",;\t") == 0 || begins(line_, "\"\""))
      fail_here("the first column has no name, so it is an index; save the table without it");
  }
  return false;
}

// Takes off what is no part of a row. False if that is all of the line.
bool RowReader::trim_line() {
  if (const std::size_t comment = std::min(line_.find('#'), line_.find("//"));
      comment != kNowhere) {
    const std::string error(spreadsheet_error(line_.substr(0, comment), line_.substr(comment)));
    if (!error.empty()) fail_here(error + " is a spreadsheet's error, not a value");
    line_ = line_.substr(0, comment);
    line_ = line_.substr(0, line_.find_last_not_of(" \t") + 1);
  }
  // A spreadsheet quotes a row that was pasted into one cell. "1,023" is no such row.
  if (begins(line_, "\"") && line_.find('"', 1) == line_.size() - 1 &&
      std::count(line_.begin(), line_.end(), ',') != 1)
    line_ = line_.substr(1, line_.size() - 2);
  return !is_a_separator_line(line_) && !(depth_ == 0 && is_end_of_call(line_));
}

// Excel's sep=;
bool RowReader::is_a_separator_line(std::string_view line) {
  line = stripped(line, "\"");
  if (line.size() != 5 || !(begins(line, "sep=") || begins(line, "SEP="))) return false;
  if (std::string_view(",;:| \t").find(line[4]) == kNowhere) return false;
  declared_separator_ = line[4];
  if (line[4] == ':' || line[4] == '|')
    kinds_[static_cast<unsigned char>(line[4])] = Kind::delimiter;
  return true;
}

void RowReader::scan(Row& row) {
  row.separator = 0;
  row.mixes_blanks_and_tabs = false;
  Gap first;
  Gap gap;
  while (!rest_.empty()) {
    const char c = rest_[0];
    const Kind kind = kind_of(c);
    if (kind == Kind::item || kind == Kind::quote ||
        (kind == Kind::maybe_blank && blank_at(rest_) == 0)) {
      const std::string_view item = kind == Kind::quote ? take_quoted() : take_item();
      if (depth_ > 0 && item == "..." && stripped(rest_).empty())
        return end_row(row, Row::End::continued, first, gap);
      if (item.empty()) {
        gap.has_empty_quotes = true;
        continue;
      }
      if (row.items.empty()) first = gap;
      if (!row.items.empty()) take_separator(row, gap);
      row.items.emplace_back(item.data(), item.size());
      gap = {};
      continue;
    }
    rest_.remove_prefix(kind == Kind::maybe_blank ? blank_at(rest_) : 1);
    if (kind == Kind::tab) {
      ++gap.tabs;
    } else if (kind == Kind::open) {
      open_bracket(row);
      gap = {};
    } else if (kind == Kind::close) {
      close_bracket();
      return end_row(row, Row::End::bracket, first, gap);
    } else if (c == ';' && depth_ > 0) {
      if (begins(stripped(rest_), ";")) fail_here("a value is missing between two semicolons");
      return end_row(row, Row::End::semicolon, first, gap);
    } else if (kind == Kind::delimiter) {
      if (c == ':' && (depth_ > 0 || (blank_at(rest_) != 0 && !stripped(rest_).empty())))
        fail_here("this colon ends a label or an address, or makes a range; write only the values");
      gap.delimiter = c;
      ++gap.delimiters;
    }
  }
  end_row(row,
          depth_ == 0            ? Row::End::line
          : depth_ > 1           ? Row::End::continued
          : gap.delimiter == ',' ? Row::End::comma
                                 : Row::End::bare,
          first, gap);
}

inline std::string_view RowReader::take_item() {
  std::size_t size = 1;
  for (; size < rest_.size(); ++size) {
    const Kind kind = kind_of(rest_[size]);
    if (kind == Kind::item || kind == Kind::quote) continue;
    if (kind != Kind::maybe_blank || blank_at(rest_.substr(size)) != 0) break;
  }
  return std::exchange(rest_, rest_.substr(size)).substr(0, size);
}

std::string_view RowReader::take_quoted() {
  const std::size_t close = rest_.find(rest_[0], 1);
  if (close == kNowhere) fail_here("a quote is never closed");
  return stripped(std::exchange(rest_, rest_.substr(close + 1)).substr(1, close - 1));
}

inline void RowReader::take_separator(Row& row, const Gap& gap) const {
  const bool is_blank = gap.delimiters == 0;
  if ((is_blank ? gap.tabs : gap.delimiters) > 1 || gap.has_empty_quotes)
    fail_here("a value is missing after the first " + std::to_string(row.items.size()));
  const char separator = !is_blank ? gap.delimiter : gap.tabs > 0 ? '\t' : ' ';
  const char expected = row.separator != 0 ? row.separator : declared_separator_;
  if (expected == 0 || separator == expected) {
    row.separator = separator;
  } else if (is_blank && (expected == ' ' || expected == '\t')) {
    row.separator = '\t';
    row.mixes_blanks_and_tabs = true;
  } else {
    fail_here(
        "two kinds of separator, as with decimal commas, thousands, or several rows on a line; "
        "write whole numbers, a row a line, with one kind between them");
  }
}

// Only `g =` or `array(` may stand before it.
void RowReader::open_bracket(Row& row) {
  if (!row.items.empty()) {
    const char last = row.items.back().back();
    if (depth_ > 0 || (last != '=' && last != '(') ||
        std::isdigit(static_cast<unsigned char>(row.items[0][0])) != 0)
      fail_here("a value stands before a bracket");
    row = {};
  }
  if (is_a_line_break(last_end_)) fail_here("a value stands before a bracket");
  if (depth_++ == 0) opened_on_line_ = lines_.line_number();
}

void RowReader::close_bracket() {
  if (depth_-- == 0) fail_here("a bracket closes that was never opened");
  if (depth_ > 0) return;
  if (is_end_of_call(rest_)) rest_ = {};
  const std::string_view after = stripped(rest_, " \t,;");
  if (!after.empty() && kind_of(after[0]) != Kind::open && blank_at(after) == 0)
    fail_here("more follows the closing bracket; write only the values, as they are to be read");
}

inline void RowReader::end_row(Row& row, Row::End end, const Gap& first, const Gap& last) const {
  // Tabs round a row are cells only if tabs part its cells.
  const bool is_tsv =
      end == Row::End::line && (row.separator == '\t' || (row.separator == 0 && last.tabs > 0));
  const auto separators = [&](const Gap& gap) { return gap.delimiters + (is_tsv ? gap.tabs : 0); };
  row.end = end;
  row.starts_with_an_empty_cell = separators(first) > 0 || first.has_empty_quotes;
  row.ends_with_an_empty_cell = separators(last) > 1 || last.has_empty_quotes;
  row.ends_with_a_separator =
      end == Row::End::line && separators(last) == 1 &&
      (row.separator == 0 || row.separator == (last.delimiters > 0 ? last.delimiter : '\t'));
}

}  // namespace gfec::internal
