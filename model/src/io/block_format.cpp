#include "io/block_format.hpp"

#include <iterator>

#include "support.hpp"

namespace gfec::internal {

unsigned BlockLayout::symbol_bits() const { return bit_width(alphabet_size - 1); }

std::size_t BlockLayout::raw_bytes(std::size_t symbols) const {
  return alphabet_size == 2 ? div_up(symbols, 8) : symbols * div_up(symbol_bits(), 8);
}

Word unpack(const std::uint8_t* bytes, std::size_t length, unsigned alphabet_size) {
  if (alphabet_size > 2 && alphabet_size <= 256) return {bytes, bytes + length};
  Word symbols(length);
  for (std::size_t i = 0; i < length; ++i) {
    symbols[i] =
        static_cast<Symbol>(alphabet_size == 2 ? (bytes[i / 8] >> (7 - i % 8)) & 1U
                                               : bytes[2 * i] | unsigned{bytes[2 * i + 1]} << 8U);
  }
  return symbols;
}

void pack(const Word& symbols, unsigned alphabet_size, std::uint8_t* bytes) {
  if (alphabet_size == 2) {
    for (std::size_t start = 0; start < symbols.size(); start += 8) {
      unsigned byte = 0;
      for (std::size_t i = start; i < start + 8; ++i)
        byte = byte << 1U | (i < symbols.size() ? symbols[i] : 0U);
      *bytes++ = static_cast<std::uint8_t>(byte);
    }
    return;
  }
  for (const Symbol symbol : symbols) {
    *bytes++ = static_cast<std::uint8_t>(symbol);
    if (alphabet_size > 256) *bytes++ = static_cast<std::uint8_t>(symbol >> 8U);
  }
}

std::string format_block(const Word& symbols, const BlockLayout& layout) {
  const unsigned bits = layout.symbol_bits();
  std::string text;
  if (layout.format == Format::raw) {
    text.resize(layout.raw_bytes(symbols.size()));
    pack(symbols, layout.alphabet_size, reinterpret_cast<std::uint8_t*>(text.data()));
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
