#include "gfec/internal/row_doubts.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::internal {
namespace {

constexpr const char* kSayHowLinesCount =
    "add --lines stream to cut all the symbols into blocks, or --lines blocks if each line is a "
    "shortened block";

bool has(std::string_view text, char c) { return text.find(c) != std::string_view::npos; }

bool is_digits(std::string_view item) {
  return item.find_first_not_of("0123456789") == std::string_view::npos;
}

// What stands before each item of a row that is a whole line, and then after the last.
std::vector<std::string_view> gaps_of(const Row& row) {
  std::vector<std::string_view> gaps;
  if (row.line.empty()) return gaps;
  gaps.reserve(row.items.size() + 1);
  std::string_view rest = row.line;
  for (const std::string& item : row.items) {
    const std::size_t at = rest.find(item);
    gaps.push_back(rest.substr(0, at));
    rest.remove_prefix(at + item.size());
  }
  gaps.push_back(rest);
  return gaps;
}

// As od prints: columns of one width, each with a blank at its left.
bool is_in_indented_columns(const Row& row) {
  if (row.line.empty() || row.line[0] != ' ' || row.line.size() % row.items.size() != 0)
    return false;
  const std::vector<std::string_view> gaps = gaps_of(row);
  for (std::size_t i = 0; i < row.items.size(); ++i) {
    if (gaps[i].find_first_not_of(' ') != std::string_view::npos ||
        gaps[i].size() + row.items[i].size() != row.line.size() / row.items.size())
      return false;
  }
  return true;
}

bool is_a_full_dump_line(const Row& row) {
  const std::size_t count = row.items.size();
  const bool is_from_xxd = count == 12 && row.line.substr(0, 4) == "  0x" && row.line.back() == ',';
  return is_from_xxd || (count >= 8 && count_ones(count) == 1 && is_in_indented_columns(row));
}

std::string doubt_about_separators(const Row& row, bool may_have_thousands) {
  const std::vector<std::string_view> gaps = gaps_of(row);
  bool commas = false;
  bool semicolons = false;
  bool tabs = false;
  bool blanks = false;
  bool commas_could_be_decimal = true;
  bool blank_could_part_thousands = false;
  for (std::size_t i = 1; i + 1 < gaps.size(); ++i) {
    const bool is_blank = gaps[i].find_first_of(",;\t") == std::string_view::npos;
    if (has(gaps[i], ',') && (gaps[i] != "," || gaps[i - 1] == ","))
      commas_could_be_decimal = false;
    commas = commas || has(gaps[i], ',');
    semicolons = semicolons || has(gaps[i], ';');
    tabs = tabs || has(gaps[i], '\t');
    blanks = blanks || is_blank;
    if (is_blank && row.items[i - 1].size() <= 2 && row.items[i].size() == 3)
      blank_could_part_thousands = true;
  }
  if (commas && (semicolons || ((blanks || tabs) && commas_could_be_decimal))) {
    return "commas stand among other separators, as if they were decimal commas or the others "
           "parted rows; write whole numbers, a row a line, with one kind of separator";
  }
  if (may_have_thousands && blank_could_part_thousands && (commas || semicolons || tabs))
    return "a cell has a blank in it, as in 1 023; write numbers without separators";
  return "";
}

std::string doubt_about_numbers(const Row& row, const RowRules& rules) {
  const std::vector<std::string>& items = row.items;
  const auto any = [&](const auto& is) { return std::any_of(items.begin(), items.end(), is); };
  if (items.size() > 1 && items[0].size() >= 6 && items[0].back() != '?' &&
      items[0].substr(0, 2) == "00" && items[1].size() < items[0].size())
    return in_quotes(items[0]) +
           " looks like the address of a dump; leave those out, as od -An does";
  if (rules.base != 10) return "";
  if (is_in_indented_columns(row) &&
      any([](const std::string& it) { return it.size() > 1 && it[0] == '0' && is_digits(it); }) &&
      any([](const std::string& it) { return parse_digits(it, 10).value_or(0) > 9; }))
    return "this looks like a dump in hex or octal; use od -An -v -tx1, with --format hex";
  const auto is_thousands = [](const std::string& it) {
    return it.size() >= 5 && it.size() <= 6 && it[0] != '0' && it.substr(it.size() - 4) == ".000";
  };
  if (rules.alphabet_size > 1000 && any(is_thousands) && any(is_digits))
    return "among whole numbers, one like 1.000 may mean a thousand; write it without the point";
  return "";
}

}  // namespace

std::optional<Doubt> RowDoubts::about_items(const Row& row) const {
  std::string cause = doubt_about_separators(row, rules_.base == 10 && rules_.alphabet_size > 1000);
  if (cause.empty() && rules_.base != 2) cause = doubt_about_numbers(row, rules_);
  return cause.empty() ? std::nullopt : std::optional(Doubt{row.line_number, cause});
}

std::optional<Doubt> RowDoubts::about_length(const Row& row, std::size_t symbols) {
  const bool is_short = symbols < rules_.full_length;
  if (auto doubt = about_empty_cells(row, is_short)) return doubt;
  if (!rules_.doubts_line_breaks) return std::nullopt;
  return about_line_breaks(row, symbols);
}

std::optional<Doubt> RowDoubts::about_empty_cells(const Row& row, bool is_short) {
  const std::string_view line = row.line;
  const std::size_t first = std::min(line.find_first_not_of(" \t"), line.size());
  const std::size_t end = std::max(line.find_last_not_of(" \t") + 1, first);
  const std::string_view inside = line.substr(first, end - first);
  // Tabs round a row are cells only if tabs part its cells.
  const bool is_tsv = inside.find_first_of(",;") == std::string_view::npos &&
                      (has(inside, '\t') ||
                       (row.items.size() == 1 && !row.has_comment && has(line.substr(end), '\t')));
  const auto tabs_after =
      is_tsv && !row.has_comment ? std::count(line.begin() + end, line.end(), '\t') : 0;
  if (is_short && is_tsv && has(line.substr(0, first), '\t'))
    return Doubt{row.line_number, "the first cell is empty: a tab stands before the first value"};
  if (is_short && (row.ends_in_an_empty_cell || tabs_after > 1)) {
    return Doubt{row.line_number, fmt::format("a value is missing after {}; leave out empty cells",
                                              in_quotes(row.items.back()))};
  }
  if (line.empty()) return std::nullopt;

  const bool is_open = tabs_after == 1 || inside.back() == ',' || inside.back() == ';';
  const std::size_t cells = row.items.size() + (is_open ? 1 : 0);
  if (is_open && !is_short) return std::nullopt;
  (is_open ? open_rows_ : closed_rows_).emplace(cells, row.line_number);
  if (open_rows_.count(cells) + closed_rows_.count(cells) < 2) return std::nullopt;
  return Doubt{open_rows_[cells],
               fmt::format("the last cell is empty, as line {} has a value in that column",
                           closed_rows_[cells])};
}

std::optional<Doubt> RowDoubts::about_line_breaks(const Row& row, std::size_t symbols) {
  // With a decimal comma, 5,0 is one value.
  const bool is_one_value =
      symbols == 1 || (row.items.size() == 2 && row.line.find(",0") != std::string::npos &&
                       row.items[1].find_first_not_of('0') == std::string::npos);
  const bool is_short = symbols < rules_.full_length;
  if (++rows_ == 1) started_as_a_column_ = is_one_value && is_short;
  if (rows_ == 2 && started_as_a_column_ && is_one_value) {
    return Doubt{row.line_number,
                 symbols == 1
                     ? fmt::format("these lines have one value each; {}", kSayHowLinesCount)
                     : "these lines look like one value each, with a decimal comma; write whole "
                       "numbers, or add --lines blocks if each line is a block of two symbols"};
  }
  if (!std::exchange(follows_a_dump_line_, is_short && is_a_full_dump_line(row)))
    return std::nullopt;
  return Doubt{row.line_number,
               fmt::format("this looks like a dump, whose lines break wherever they are full; {}",
                           kSayHowLinesCount)};
}

}  // namespace gfec::internal
