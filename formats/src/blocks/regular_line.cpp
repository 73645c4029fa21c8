#include "regular_line.hpp"

#include <array>

namespace gfec::internal {
namespace {

constexpr auto kDigitValues = [] {
  std::array<std::uint8_t, 256> values{};
  for (unsigned c = 0; c < values.size(); ++c) {
    const unsigned letter = (c | 0x20U) - 'a';
    values[c] = static_cast<std::uint8_t>(c - '0' < 10 ? c - '0' : letter < 6 ? 10 + letter : 255);
  }
  return values;
}();

// A blank, a tab, a comma or a semicolon; the last two may have a blank after them.
unsigned take_gap(const char*& at, const char* end) {
  const unsigned first = static_cast<unsigned char>(*at++);
  if (first == ' ' || first == '\t') return first;
  if (first != ',' && first != ';') return 0;
  if (at == end || *at != ' ') return first;
  ++at;
  return first | unsigned{' '} << 8U;
}

}  // namespace

unsigned digit_value(char c) { return kDigitValues[static_cast<unsigned char>(c)]; }

std::optional<LineShape> read_regular_line(std::string_view line, const BlockLayout& layout,
                                           Block& row) {
  if (layout.format == Format::bits || line.empty()) return std::nullopt;
  // With more digits, a number may be unbroken hex or the address of a dump.
  const std::ptrdiff_t most_hex_digits = layout.alphabet_size > 256 ? 4 : 2;
  LineShape shape;
  row.erasures.clear();
  row.symbols.clear();
  const char* const end = line.data() + line.size();
  for (const char* at = line.data(); at != end;) {
    const bool has_prefix = end - at > 2 && (at[1] | 0x20) == 'x' && at[0] == '0';
    const unsigned base = has_prefix || layout.format == Format::hex ? 16 : 10;
    const char* const first = at += has_prefix ? 2 : 0;
    unsigned value = 0;
    for (; at != end && digit_value(*at) < base; ++at) value = value * base + digit_value(*at);
    if (at == first || at - first > (base == 16 ? most_hex_digits : 5) ||
        value >= layout.alphabet_size) {
      return std::nullopt;
    }
    if (at != end && *at == '?') {
      row.erasures.push_back(shape.items);
      ++at;
    }
    row.symbols.push_back(static_cast<Symbol>(value));
    ++shape.items;
    shape.ends_in_a_gap = at != end;
    if (at == end) break;
    const unsigned gap = take_gap(at, end);
    if (gap == 0 || (shape.items > 1 && gap != shape.gap)) return std::nullopt;
    shape.gap = gap;
  }
  return shape;
}

}  // namespace gfec::internal
