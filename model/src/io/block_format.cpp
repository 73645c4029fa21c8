#include "io/block_format.hpp"

#include <iterator>

#include "support.hpp"

namespace gfec::internal {

unsigned BlockLayout::symbol_bits() const { return bit_width(alphabet_size - 1); }

std::size_t BlockLayout::raw_bytes(std::size_t symbols) const {
  return alphabet_size == 2 ? div_up(symbols, 8) : symbols * div_up(symbol_bits(), 8);
}

std::string format_block(const Word& symbols, const BlockLayout& layout) {
  const unsigned bits = layout.symbol_bits();
  std::string text;
  if (layout.format == Format::raw) {
    text.resize(layout.raw_bytes(symbols.size()));
    for (std::size_t i = 0; i < symbols.size(); ++i) {
      if (bits == 1) {
        text[i / 8] = static_cast<char>(text[i / 8] | symbols[i] << (7 - i % 8));
      } else if (bits <= 8) {
        text[i] = static_cast<char>(symbols[i]);
      } else {
        text[2 * i] = static_cast<char>(symbols[i]);
        text[2 * i + 1] = static_cast<char>(symbols[i] >> 8U);
      }
    }
    return text;
  }
  const auto out = std::back_inserter(text);
  for (const Symbol symbol : symbols) {
    if (layout.format != Format::bits && !text.empty()) text += ' ';
    if (layout.format == Format::bits) fmt::format_to(out, "{:0{}b}", symbol, bits);
    if (layout.format == Format::hex) fmt::format_to(out, "{:0{}x}", symbol, div_up(bits, 4));
    if (layout.format == Format::dec) fmt::format_to(out, "{}", symbol);
  }
  return text + '\n';
}

}  // namespace gfec::internal
