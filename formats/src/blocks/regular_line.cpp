#include "gfec/internal/regular_line.hpp"

#include <array>
#include <cstring>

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

// Without a branch on the number's length, which would be mispredicted. It reads up to 6 digits.
unsigned take_decimal(const char*& at) {
  std::uint64_t digits = 0;
  std::memcpy(&digits, at, sizeof digits);
  digits ^= 0x3030303030303030U;
  const std::uint64_t others = (digits | (digits + 0x7676767676767676U)) & 0x8080808080808080U;
  const auto count = static_cast<unsigned>(__builtin_ctzll(others | 0x80ULL << 48U)) / 8;
  at += count;
  digits = digits << 8U << 8 * (7 - count);
  digits = (digits * 10 + (digits >> 8U)) & 0x00ff00ff00ff00ffU;
  digits = (digits * 100 + (digits >> 16U)) & 0x0000ffff0000ffffU;
  return static_cast<unsigned>(digits * 10000 + (digits >> 32U));
}

unsigned take_digits(const char*& at, const char* end, unsigned base) {
  if (base == 10 && end - at >= 8) return take_decimal(at);
  unsigned value = 0;
  for (; at != end && digit_value(*at) < base; ++at) value = value * base + digit_value(*at);
  return value;
}

}  // namespace

unsigned digit_value(char c) { return kDigitValues[static_cast<unsigned char>(c)]; }

LineShape read_regular_line(std::string_view line, const BlockLayout& layout, Block& block) {
  if (layout.format == Format::bits || line.empty()) return {};
  const unsigned alphabet_size = layout.alphabet_size;
  const unsigned usual_base = layout.format == Format::hex ? 16 : 10;
  // With more digits, a number may be unbroken hex or the address of a dump.
  const std::ptrdiff_t most_hex_digits = alphabet_size > 256 ? 4 : 2;
  LineShape shape;
  shape.is_in_brackets =
      (line.front() == '[' && line.back() == ']') || (line.front() == '{' && line.back() == '}');
  if (shape.is_in_brackets) line = {line.data() + 1, line.size() - 2};
  const char* const end = line.data() + line.size();
  for (const char* at = line.data(); at != end;) {
    const bool has_prefix = end - at > 2 && (at[1] | 0x20) == 'x' && at[0] == '0';
    const unsigned base = has_prefix ? 16 : usual_base;
    const char* const first = at += has_prefix ? 2 : 0;
    const unsigned value = take_digits(at, end, base);
    if (at == first || at - first > (base == 16 ? most_hex_digits : 5) || value >= alphabet_size)
      return {};
    if (at != end && *at == '?') {
      block.erasures.push_back(block.symbols.size());
      ++at;
    }
    const auto symbol = static_cast<Symbol>(value);
    block.symbols.push_back(symbol);
    ++shape.items;
    shape.ends_in_a_gap = at != end;
    if (at == end) break;
    const unsigned gap = take_gap(at, end);
    if (gap == 0 || (shape.items > 1 && gap != shape.gap)) return {};
    shape.gap = gap;
  }
  return shape;
}

}  // namespace gfec::internal
