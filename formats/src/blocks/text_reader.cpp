#include <algorithm>
#include <deque>
#include <system_error>

#include "gfec/internal/bits.hpp"
#include "gfec/internal/block_readers.hpp"
#include "gfec/internal/progress.hpp"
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

class TextReader final : public BlockReader {
 public:
  TextReader(Input& input, const BlockLayout& layout)
      : rows_(input, false), layout_(layout), doubts_(rules_of(layout)) {}

  std::optional<Block> next() override {
    while (waiting_.size() < layout_.length && (waiting_.empty() || goes_on_)) {
      std::optional<Row> row = rows_.next();
      if (!row) break;
      row_ = std::move(*row);
      if (is_a_number()) {
        take_number();
      } else {
        is_unbroken_hex() ? take_unbroken_hex() : take_row();
      }
    }
    if (waiting_.empty()) return std::nullopt;
    Block block;
    for (; !waiting_.empty() && block.symbols.size() < layout_.length; waiting_.pop_front()) {
      if (waiting_.front().is_erased) block.erasures.push_back(block.symbols.size());
      block.symbols.push_back(waiting_.front().value);
    }
    return block;
  }

  [[noreturn]] void fail(const std::string& cause) const override {
    rows_.fail(row_.line_number, cause);
  }

 private:
  struct Waiting {
    Symbol value;
    bool is_erased;
  };

  [[nodiscard]] bool is_stream() const { return layout_.lines == Lines::stream; }

  // A word of bits or of 4-bit symbols, as one number in hex. Where the digits can also be read
  // two to a symbol they are, unless an earlier row has shown which is meant.
  [[nodiscard]] bool is_a_number() const {
    const bool has_small_symbols = layout_.alphabet_size == 2 || layout_.alphabet_size == 16;
    if (layout_.format != Format::hex || row_.items.size() != 1 || !has_small_symbols) return false;
    const std::string_view digits = without_prefix(row_.items[0], "0x");
    if (digits.find_first_not_of("0123456789abcdef") != std::string_view::npos) return false;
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
    if (!waiting_.empty() && !is_stream())
      fail("a word in hex cannot follow an unfinished hex dump");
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
        waiting_.push_back({symbol, false});
    }
  }

  [[nodiscard]] bool is_unbroken_hex() const {
    if (layout_.format != Format::hex || row_.items.size() != 1) return false;
    const std::string_view digits = without_prefix(row_.items[0], "0x");
    return digits.find_first_not_of("0123456789abcdef") == std::string_view::npos &&
           (digits.size() > 2 * raw_bytes(1, layout_.alphabet_size) ||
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
    for (std::size_t i = 0; i < digits.size(); i += 2)
      waiting_.push_back({parse_symbol(digits.substr(i, 2), 16), false});
  }

  void take_row() {
    if (!waiting_.empty() && !is_stream())
      fail("separate symbols cannot follow an unfinished hex dump");
    goes_on_ = is_stream();
    refuse_on(doubts_.about_items(row_));
    const Block row = layout_.format == Format::bits ? parse_bits() : parse_numbers();
    if (!is_stream()) check_length(row.symbols.size());
    refuse_on(doubts_.about_length(row_, row.symbols.size()));
    const std::size_t start = waiting_.size();
    for (const Symbol symbol : row.symbols) waiting_.push_back({symbol, false});
    for (const std::size_t place : row.erasures) waiting_[start + place].is_erased = true;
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
    const auto value =
        parse_digits(base == 10 ? as_integer(item) : std::string(without_prefix(item, "0x")), base);
    if (!value) {
      fail(fmt::format("{} is not a {} symbol", in_quotes(item), base == 16 ? "hex" : "decimal"));
    }
    if (*value >= layout_.alphabet_size) {
      fail(fmt::format("symbols must be below {0} ({0:#x}), but {1} is {2}{3}",
                       layout_.alphabet_size, in_quotes(item), *value,
                       layout_.alphabet_size == 2 && base == 16
                           ? "; a word of bits in hex is one number, without spaces"
                           : ""));
    }
    return static_cast<Symbol>(*value);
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
  std::deque<Waiting> waiting_;  // not yet in a block
  bool has_numbers_ = false;
  std::size_t line_of_pairs_ = 0;
  bool goes_on_ = false;  // the next row may add to their block
};

}  // namespace

std::unique_ptr<BlockReader> make_text_reader(Input& input, const BlockLayout& layout) {
  return std::make_unique<TextReader>(input, layout);
}

}  // namespace gfec::internal
