#include "gfec/internal/line_reader.hpp"

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

void append_utf8(std::string& text, char32_t unit) {
  const auto put = [&](char32_t byte) { text += static_cast<char>(byte); };
  if (unit < 0x80) return put(unit);
  if (unit < 0x800) {
    put(0xc0U | unit >> 6U);
  } else {
    put(0xe0U | unit >> 12U);
    put(0x80U | (unit >> 6U & 0x3fU));
  }
  put(0x80U | (unit & 0x3fU));
}

}  // namespace

void LineReader::fail(std::size_t line_number, const std::string& cause) const {
  throw BadInput(fmt::format("{}, line {}: {}", input_.name(), line_number, cause));
}

// Without a byte-order mark, UTF-16 shows in the zero byte of its first character.
void LineReader::detect_encoding() {
  const std::string_view start = input_.peek(2).substr(0, 2);
  encoding_ = Encoding::utf8;
  if (start.size() < 2) return;
  if (start == "\xff\xfe" || (start[0] != 0 && start[1] == 0)) encoding_ = Encoding::utf16_little;
  if (start == "\xfe\xff" || (start[0] == 0 && start[1] != 0)) encoding_ = Encoding::utf16_big;
}

std::optional<char32_t> LineReader::next_unit() {
  const std::size_t width = encoding_ == Encoding::utf8 ? 1 : 2;
  const std::string_view bytes = input_.peek(width);
  if (bytes.empty()) return std::nullopt;
  if (bytes.size() < width) fail(line_number_, "the UTF-16 text ends in half a character");
  input_.consume(width);
  const char32_t first = static_cast<unsigned char>(bytes[0]);
  if (width == 1) return first;
  const char32_t second = static_cast<unsigned char>(bytes[1]);
  return encoding_ == Encoding::utf16_little ? second << 8U | first : first << 8U | second;
}

std::optional<std::string_view> LineReader::copied_line() {
  if (encoding_ == Encoding::unknown) detect_encoding();
  line_.clear();
  while (const auto unit = next_unit()) {
    if (std::exchange(after_return_, *unit == '\r') && *unit == '\n') continue;
    if (*unit == '\n' || *unit == '\r') return line_;
    if (*unit == 0) fail(line_number_, "a zero byte, so this is not text; is the format raw?");
    if (line_.size() >= kLongestLine) {
      fail(line_number_, fmt::format("a line may have at most {} characters", kLongestLine));
    }
    if (encoding_ == Encoding::utf8) {
      line_ += static_cast<char>(*unit);
    } else {
      append_utf8(line_, *unit);
    }
  }
  return line_.empty() ? std::nullopt : std::optional<std::string_view>(line_);
}

}  // namespace gfec::internal
