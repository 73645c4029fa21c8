// Where the blocks of a text end. A row is a block; text that can as well be read another way is
// refused, with the option that settles it.
#include <algorithm>
#include <cctype>
#include <deque>

#include "gfec/internal/block_readers.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/symbol_reader.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::internal {
namespace {

using End = Row::End;

constexpr const char* kSayHowLinesCount =
    "add --lines stream to cut all the symbols into blocks, or --lines blocks if each line is a "
    "shortened block";

Block part_of(const Block& block, std::size_t start, std::size_t length) {
  const auto first = block.symbols.begin() + static_cast<std::ptrdiff_t>(start);
  Block part{{first, first + static_cast<std::ptrdiff_t>(length)}, {}};
  for (auto place = std::lower_bound(block.erasures.begin(), block.erasures.end(), start);
       place != block.erasures.end() && *place < start + length; ++place) {
    part.erasures.push_back(*place - start);
  }
  return part;
}

bool is_of_a_table(const Row& row) {
  return row.end == End::line && row.separator != 0 && row.separator != ' ' && row.separator != ':';
}

bool has_names(const Row& row) {
  const auto is_a_name = [](std::string_view item) {
    return std::isalpha(static_cast<unsigned char>(item[0])) != 0 && !parse_digits(item, 16);
  };
  const auto names =
      static_cast<std::size_t>(std::count_if(row.items.begin(), row.items.end(), is_a_name));
  return names > 0 && 2 * names >= row.items.size();
}

// The names that a table's columns get by default: 0,1,2 or A,B,C or d1,d2,d3.
// A short 1,2,3 is what anybody types for data.
bool counts_the_columns(const Row& row) {
  constexpr std::size_t kLongerThanTyped = 10;
  if (row.items.size() < 2 || !is_of_a_table(row)) return false;
  const std::string first = lower_case(row.items[0]);
  const std::string stem = first.substr(0, first.size() - 1);
  const bool is_lettered = first == "a";
  const bool is_named = !stem.empty() && stem.find_first_not_of("abcdef") == std::string::npos;
  const std::size_t start = first.back() == '1' ? 1 : 0;
  if (!is_named && (!stem.empty() || (start == 1 && row.items.size() < kLongerThanTyped)))
    return false;
  for (std::size_t i = 0; i < row.items.size(); ++i) {
    if (lower_case(row.items[i]) != (is_lettered ? std::string(1, static_cast<char>('a' + i))
                                                 : stem + std::to_string(start + i)))
      return false;
  }
  return true;
}

// gfec itself writes none of these forms.
bool is_like_a_dump(const Row& row, Format format) {
  if (format == Format::bits) return row.items.size() > 1 && row.items[0].size() == 8;
  if (format == Format::dec) return is_in_indented_columns(row);
  const auto end = static_cast<std::size_t>(row.items.back().data() - row.line.data());
  return row.items.size() == 1 || (row.separator == ' ' && (row.line.find_first_of(" \t") == 0 ||
                                                            row.line.find("  ") < end));
}

// Why this short row may be a line of a dump, or null.
const char* sign_of_a_dump(const Row& row, std::size_t symbols, Format format) {
  if (symbols == 1) return "these lines have one value each";
  if (row.end != End::line) return nullptr;
  if (format != Format::hex && row.items.size() == 2 &&
      row.line.find(",0") != std::string_view::npos &&
      row.items[1].find_first_not_of('0') == std::string_view::npos)
    return "these lines may have one value each, with a decimal comma, which must go";
  if (!is_like_a_dump(row, format)) return nullptr;
  return "these lines may be a dump, which breaks wherever a line is full";
}

class TextReader final : public BlockReader {
 public:
  TextReader(Input& input, const BlockLayout& layout)
      : rows_(input, layout.format == Format::hex), symbols_(layout), layout_(layout) {
    if (layout.header == Header::yes) rows_.skip_header();
  }

  std::optional<Block> next() override {
    for (bool has_more = true; has_more && blocks_.empty();)
      has_more = is_first_ ? take_first_row() : take_next_row();
    if (blocks_.empty() && loose_ > 0) end_block(loose_);
    if (blocks_.empty()) return std::nullopt;
    Block block = part_of(read_, given_, blocks_.front());
    given_ += blocks_.front();
    blocks_.pop_front();
    // Moving the rest after each block of a long row would take quadratic time.
    if (blocks_.empty()) read_ = part_of(read_, std::exchange(given_, 0), loose_);
    return block;
  }

  [[noreturn]] void fail(const std::string& cause) const override {
    rows_.fail(row_.line_number, cause);
  }

 private:
  bool take_first_row() {
    is_first_ = false;
    try {
      if (!take_next_row()) return false;
    } catch (const BadInput& error) {
      if (layout_.header != Header::unsaid || !(has_names(row_) || counts_the_columns(row_))) throw;
      throw BadInput(fmt::format("{}; if this line is a header, add --header yes", error.what()));
    }
    if (layout_.header == Header::unsaid && counts_the_columns(row_))
      line_of_header_ = row_.line_number;
    return true;
  }

  bool take_next_row() {
    if (!rows_.next(row_)) return false;
    // A header needs a row under it, so a lone 0,1,2 is data.
    if (line_of_header_ != 0) {
      rows_.fail(line_of_header_,
                 "this row counts its columns, as a header does; add --header yes to pass over "
                 "it, or --header no if it is a block");
    }
    const std::size_t before = read_.symbols.size();
    try {
      symbols_.read(row_, read_);
    } catch (const Error& error) {
      fail(error.what());
    }
    const std::size_t symbols = read_.symbols.size() - before;
    loose_ += symbols;
    if (symbols > 0) check_cells(symbols);
    if (layout_.lines == Lines::stream) {
      while (loose_ >= layout_.length) end_block(layout_.length);
    } else {
      follow_row(symbols);
    }
    return true;
  }

  // A full row has lost nothing, whatever stands round it.
  void check_cells(std::size_t symbols) {
    const bool is_short = layout_.lines == Lines::stream || symbols < layout_.length;
    if (is_short && (row_.starts_with_an_empty_cell || row_.ends_with_an_empty_cell)) {
      fail(fmt::format("the {} cell is empty; fill it, or delete the empty cells",
                       row_.starts_with_an_empty_cell ? "first" : "last"));
    }
    // An unbroken word has no cells.
    const bool is_open = row_.ends_with_a_separator && (row_.items.size() > 1 || symbols == 1);
    const Cells cells{row_.items.size() + (is_open ? 1 : 0), is_open, row_.line_number};
    if (row_.end == End::line && cells.count == last_cells_.count &&
        is_open != last_cells_.is_open) {
      rows_.fail((is_open ? cells : last_cells_).line_number,
                 fmt::format("the last cell is empty, as line {} has a value in that column",
                             (is_open ? last_cells_ : cells).line_number));
    }
    last_cells_ = cells;
    separators_end_rows_ = separators_end_rows_ || (is_open && !is_short);
    if (is_open && !separators_end_rows_ && layout_.lines == Lines::unsaid) {
      fail(fmt::format(
          "this short row ends in a separator, as if its last cell were empty or it went on; fill "
          "the cell, or {}",
          kSayHowLinesCount));
    }
  }

  // Ends a block where the row does. In brackets, that may be lines later.
  void follow_row(std::size_t symbols) {
    const bool was_column = is_column_;
    is_column_ = row_.end == End::semicolon && symbols == 1 &&
                 (was_column || (loose_ == 1 && !follows_a_semicolon_));
    follows_a_semicolon_ = row_.end == End::semicolon;
    if (was_column && (symbols > 1 || row_.end == End::comma))
      fail("the rows in these brackets are not equally long");
    const bool goes_on =
        row_.end == End::continued || row_.end == End::comma || (is_column_ && layout_.length > 1);
    const std::size_t length = loose_ - held_;
    if (length > layout_.length) {
      fail(fmt::format(
          "a row has at most {} symbols here, but this has {}; --lines stream cuts longer rows "
          "into blocks",
          layout_.length, length));
    }
    if (goes_on) return;
    if (row_.end == End::bare || bare_length_ > 0) return follow_bare_lines(length);
    if (length == 0) return;
    if (layout_.lines == Lines::unsaid) check_for_a_dump(length);
    end_block(length);
  }

  // NumPy wraps a row at 75 columns, where MATLAB would start a new one. Only a last line that is
  // shorter than the others tells them apart, so long lines are held until that shows.
  void follow_bare_lines(std::size_t length) {
    constexpr std::size_t kNumpyWrapsFrom = 60;
    const bool is_first = bare_length_ == 0;
    const std::size_t usual = is_first ? length : bare_length_;
    bare_length_ = row_.end == End::bare ? usual : 0;
    const bool may_be_wrapped = is_first ? row_.line.size() >= kNumpyWrapsFrom : held_ > 0;
    held_ = 0;
    if (may_be_wrapped && row_.end == End::bare && length == usual && loose_ < layout_.length) {
      held_ = loose_;
      return;
    }
    if (may_be_wrapped && row_.end == End::bracket && length > 0 && length < usual &&
        loose_ <= layout_.length)
      return end_block(loose_);
    const bool is_no_matrix = length > 0 && (length != usual || length == 1);
    if (layout_.lines == Lines::unsaid && !is_first && usual < layout_.length &&
        (loose_ > usual || is_no_matrix)) {
      fail(fmt::format("the lines in these brackets may be rows, or one row that was wrapped; {}",
                       kSayHowLinesCount));
    }
    while (loose_ > length) end_block(usual);
    if (length > 0) end_block(length);
  }

  // No line of a dump is longer than the one before it.
  void check_for_a_dump(std::size_t length) {
    if (sign_of_a_dump_ != nullptr && length <= longest_row_)
      fail(fmt::format("{}; {}", sign_of_a_dump_, kSayHowLinesCount));
    const bool may_be_folded = length < layout_.length && length >= longest_row_;
    sign_of_a_dump_ = may_be_folded ? sign_of_a_dump(row_, length, layout_.format) : nullptr;
    longest_row_ = std::max(longest_row_, length);
  }

  void end_block(std::size_t length) {
    blocks_.push_back(length);
    loose_ -= length;
  }

  struct Cells {
    std::size_t count = 0;
    bool is_open = false;  // the last of them is only a separator
    std::size_t line_number = 0;
  };

  RowReader rows_;
  SymbolReader symbols_;
  BlockLayout layout_;
  Row row_;

  // The symbols that were read: those given out, those of whole blocks, and those not yet in one.
  Block read_;
  std::size_t given_ = 0;
  std::deque<std::size_t> blocks_;  // their lengths
  std::size_t loose_ = 0;

  // What earlier rows have shown.
  bool is_first_ = true;
  std::size_t line_of_header_ = 0;
  Cells last_cells_;
  bool separators_end_rows_ = false;
  std::size_t longest_row_ = 0;
  const char* sign_of_a_dump_ = nullptr;

  // Of the bracket that is open.
  bool is_column_ = false;  // as [1; 2; 3] is
  bool follows_a_semicolon_ = false;
  std::size_t bare_length_ = 0;  // of the first line that ended bare
  std::size_t held_ = 0;         // the loose symbols of such lines
};

}  // namespace

std::unique_ptr<BlockReader> make_text_reader(Input& input, const BlockLayout& layout) {
  return std::make_unique<TextReader>(input, layout);
}

}  // namespace gfec::internal
