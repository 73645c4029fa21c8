#include <algorithm>
#include <system_error>

#include "gfec/internal/bits.hpp"
#include "gfec/internal/block_readers.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/regular_line.hpp"
#include "gfec/internal/row_doubts.hpp"
#include "gfec/internal/row_reader.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::internal {
namespace {

constexpr std::size_t kXxdLineDigits = 60;

RowRules rules_of(const BlockLayout& layout) {
  RowRules rules;
  rules.base = layout.format == Format::bits ? 2 : layout.format == Format::dec ? 10 : 16;
  rules.alphabet_size = layout.alphabet_size;
  rules.full_length = layout.lines == Lines::stream ? SIZE_MAX : layout.length;
  rules.doubts_line_breaks = layout.lines == Lines::unsaid;
  return rules;
}

bool is_hex(std::string_view digits) {
  return std::all_of(digits.begin(), digits.end(), [](char c) { return digit_value(c) < 16; });
}

Block part_of(const Block& block, std::size_t start, std::size_t length) {
  const auto first = block.symbols.begin() + static_cast<std::ptrdiff_t>(start);
  Block part{{first, first + static_cast<std::ptrdiff_t>(length)}, {}};
  for (auto place = std::lower_bound(block.erasures.begin(), block.erasures.end(), start);
       place != block.erasures.end() && *place < start + length; ++place) {
    part.erasures.push_back(*place - start);
  }
  return part;
}

class TextReader final : public BlockReader {
 public:
  TextReader(Input& input, const BlockLayout& layout)
      : rows_(input, false), layout_(layout), doubts_(rules_of(layout)) {}

  std::optional<Block> next() override {
    const auto shortcut = [this](std::string_view line) { return take_regular_line(line); };
    while (waiting() < layout_.length && (waiting() == 0 || goes_on_)) {
      if (!rows_.next(row_, shortcut)) break;
      if (row_.items.empty()) continue;
      if (is_a_number()) {
        take_number();
      } else {
        is_unbroken_hex() ? take_unbroken_hex() : take_row();
      }
    }
    if (waiting() == 0) return std::nullopt;
    return take_block();
  }

  [[noreturn]] void fail(const std::string& cause) const override {
    rows_.fail(row_.line_number, cause);
  }

 private:
  [[nodiscard]] std::size_t waiting() const { return read_.symbols.size() - given_; }

  void add_waiting(const Block& row) {
    for (const std::size_t place : row.erasures)
      read_.erasures.push_back(read_.symbols.size() + place);
    read_.symbols.insert(read_.symbols.end(), row.symbols.begin(), row.symbols.end());
  }

  Block take_block() {
    const std::size_t length = std::min(waiting(), layout_.length);
    Block block = part_of(read_, given_, length);
    given_ += length;
    // Moving the rest after each block of a long row would take quadratic time.
    if (waiting() < layout_.length) {
      read_ = part_of(read_, given_, waiting());
      given_ = 0;
    }
    return block;
  }

  // What can be doubted about a regular line lies in its shape, and shows by its second time.
  // So two of a shape go the long way, and those that follow them need not.
  bool take_regular_line(std::string_view line) {
    const std::size_t symbols = read_.symbols.size();
    const std::size_t erasures = read_.erasures.size();
    const LineShape shape = read_regular_line(line, layout_, read_);
    const bool may_be_one_number =
        layout_.format == Format::hex && shape.items == 1 && (has_small_symbols() || !is_stream());
    repeats_ = shape.items == 0 || may_be_one_number ? 0 : shape == shape_ ? repeats_ + 1 : 1;
    shape_ = shape;
    if (repeats_ > 2) return true;
    read_.symbols.resize(symbols);
    read_.erasures.resize(erasures);
    return false;
  }

  [[nodiscard]] bool has_small_symbols() const {
    return layout_.alphabet_size == 2 || layout_.alphabet_size == 16;
  }

  [[nodiscard]] bool is_stream() const { return layout_.lines == Lines::stream; }

  // A word of bits or of 4-bit symbols, as one number in hex. Where the digits can also be read
  // two to a symbol they are, unless an earlier row has shown which is meant.
  [[nodiscard]] bool is_a_number() const {
    if (layout_.format != Format::hex || row_.items.size() != 1 || !has_small_symbols())
      return false;
    const std::string_view digits = without_prefix(row_.items[0], "0x");
    if (!is_hex(digits)) return false;
    const bool is_whole = 4 * digits.size() == layout_.length * symbol_bits(layout_.alphabet_size);
    if (digits.size() <= 2)
      return is_whole && (has_numbers_ || parse_digits(digits, 16) >= layout_.alphabet_size);
    if (has_numbers_ || layout_.alphabet_size == 2) return true;
    bool is_pairs = digits.size() % 2 == 0;
    for (std::size_t i = 0; i < digits.size(); i += 2) is_pairs = is_pairs && digits[i] == '0';
    return !is_pairs;
  }

  void take_number() {
    const std::string_view digits = without_prefix(row_.items[0], "0x");
    if (line_of_pairs_ != 0)
      fail(
          fmt::format("this is hex with a digit for each symbol, but line {} was read with two; "
                      "put spaces between the symbols",
                      line_of_pairs_));
    if (waiting() > 0 && !is_stream()) fail("a word in hex cannot follow an unfinished hex dump");
    const bool is_binary = layout_.alphabet_size == 2;
    if (is_binary && layout_.low_bit_first)
      fail("unbroken hex is ambiguous with bitorder=lsb; use --format bits, or raw");
    // Were any bits spare, they could be at either end.
    if (is_binary &&
        (is_stream() ? layout_.length % 4 != 0 : 4 * digits.size() != layout_.length)) {
      fail(
          fmt::format("unbroken hex is ambiguous unless it has exactly the {} bits of a whole "
                      "word, but this has {}; use "
                      "--format bits, or undo a dump with `xxd -r -p` and read it as raw",
                      layout_.length, 4 * digits.size()));
    }
    if (!is_binary && !is_stream()) check_length(digits.size());
    has_numbers_ = true;
    goes_on_ = is_stream();
    for (std::size_t i = 0; i < digits.size(); ++i) {
      const auto value = static_cast<Symbol>(parse_digits(digits.substr(i, 1), 16).value_or(0));
      for (const Symbol symbol : is_binary ? as_bits(value, 4) : Word{value})
        read_.symbols.push_back(symbol);
    }
  }

  [[nodiscard]] bool is_unbroken_hex() const {
    if (layout_.format != Format::hex || row_.items.size() != 1) return false;
    const std::string_view digits = without_prefix(row_.items[0], "0x");
    return is_hex(digits) && (digits.size() > 2 * raw_bytes(1, layout_.alphabet_size) ||
                              (goes_on_ && !is_stream() && digits.size() == 2));
  }

  // `xxd -p` folds its lines at 60 digits, wherever the blocks end.
  void take_unbroken_hex() {
    const std::string_view digits = without_prefix(row_.items[0], "0x");
    if (raw_bytes(1, layout_.alphabet_size) != 1) {
      fail(
          "unbroken hex is ambiguous unless a symbol is a byte; separate the symbols, or undo the "
          "dump with `xxd -r -p` and read it as raw");
    }
    if (digits.size() % 2 != 0) {
      fail(fmt::format("unbroken hex needs two digits a symbol, but has {}", digits.size()));
    }
    if (line_of_pairs_ == 0 && layout_.alphabet_size == 16 && digits.size() == layout_.length) {
      show_warning(
          fmt::format("line {} is read with two digits a symbol, as a shortened block; if each "
                      "digit is a symbol, put spaces between them",
                      row_.line_number));
    }
    line_of_pairs_ = row_.line_number;
    const bool is_folded = layout_.lines == Lines::unsaid && digits.size() == kXxdLineDigits;
    const bool continued = std::exchange(goes_on_, is_stream() || is_folded);
    if (!continued && !goes_on_) check_length(digits.size() / 2);
    for (std::size_t i = 0; i < digits.size(); i += 2) {
      const unsigned value = 16 * digit_value(digits[i]) + digit_value(digits[i + 1]);
      read_.symbols.push_back(checked_symbol(value, digits.substr(i, 2), 16));
    }
  }

  void take_row() {
    if (waiting() > 0 && !is_stream())
      fail("separate symbols cannot follow an unfinished hex dump");
    goes_on_ = is_stream();
    refuse_on(doubts_.about_items(row_));
    const Block row = layout_.format == Format::bits ? parse_bits() : parse_numbers();
    if (!is_stream()) check_length(row.symbols.size());
    refuse_on(doubts_.about_length(row_, row.symbols.size()));
    add_waiting(row);
  }

  void refuse_on(const std::optional<Doubt>& doubt) const {
    if (doubt) rows_.fail(doubt->line_number, doubt->cause);
  }

  [[nodiscard]] Block parse_numbers() const {
    Block block;
    for (std::string_view item : row_.items) {
      if (item.back() == '?') {
        item.remove_suffix(1);
        block.erasures.push_back(block.symbols.size());
      }
      const bool hex = layout_.format == Format::hex || item.substr(0, 2) == "0x";
      block.symbols.push_back(item.empty() ? Symbol{0} : parse_symbol(item, hex ? 16 : 10));
    }
    return block;
  }

  [[nodiscard]] Block parse_bits() const {
    const std::string bits = rows_.bits_of(row_);
    const std::size_t width = symbol_bits(layout_.alphabet_size);
    if (bits.size() % width != 0) {
      fail(fmt::format("{} bits are no whole number of {}-bit symbols", bits.size(), width));
    }
    Block block;
    for (std::size_t start = 0; start < bits.size(); start += width) {
      std::string symbol = bits.substr(start, width);
      if (symbol.find('?') != std::string::npos) block.erasures.push_back(start / width);
      std::replace(symbol.begin(), symbol.end(), '?', '0');
      block.symbols.push_back(parse_symbol(symbol, 2));
    }
    return block;
  }

  [[nodiscard]] Symbol parse_symbol(std::string_view item, int base) const {
    auto value = parse_digits(base == 10 ? item : without_prefix(item, "0x"), base);
    if (!value && base == 10) value = parse_digits(as_integer(item), base);
    if (!value) {
      fail(fmt::format("{} is not a {} symbol", in_quotes(item), base == 16 ? "hex" : "decimal"));
    }
    return checked_symbol(*value, item, base);
  }

  [[nodiscard]] Symbol checked_symbol(std::uint64_t value, std::string_view item, int base) const {
    if (value >= layout_.alphabet_size) {
      fail(fmt::format("symbols must be below {0} ({0:#x}), but {1} is {2}{3}",
                       layout_.alphabet_size, in_quotes(item), value,
                       layout_.alphabet_size == 2 && base == 16
                           ? "; a word of bits in hex is one number, without spaces"
                           : ""));
    }
    return static_cast<Symbol>(value);
  }

  void check_length(std::size_t length) const {
    if (length > layout_.length) {
      fail(
          fmt::format("a row has at most {} symbols here, but this has {}; --lines stream cuts "
                      "longer rows into blocks",
                      layout_.length, length));
    }
  }

  RowReader rows_;
  BlockLayout layout_;
  Row row_;
  RowDoubts doubts_;
  Block read_;
  std::size_t given_ = 0;  // of those symbols; the others are not yet in a block
  LineShape shape_;
  std::size_t repeats_ = 0;  // of that shape, in the last lines
  bool has_numbers_ = false;
  std::size_t line_of_pairs_ = 0;
  bool goes_on_ = false;  // the next row may add to their block
};

}  // namespace

std::unique_ptr<BlockReader> make_text_reader(Input& input, const BlockLayout& layout) {
  return std::make_unique<TextReader>(input, layout);
}

}  // namespace gfec::internal
