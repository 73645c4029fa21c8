// Internal. The lines of a text input, however it was saved: UTF-8 or UTF-16, any line ending.
#pragma once

#include <cstring>
#include <optional>

#include "gfec/internal/input.hpp"

namespace gfec::internal {

class LineReader {
 public:
  static constexpr std::size_t kLongestLine = std::size_t{1} << 24;

  explicit LineReader(Input& input) : input_(input) {}

  /// The next line, in UTF-8, without its ending. The view lasts until the next call.
  std::optional<std::string_view> next() {
    ++line_number_;
    if (encoding_ != Encoding::utf8) return copied_line();
    // Most lines lie whole in the buffer, and need no copy.
    std::string_view bytes = input_.peek(1);
    const std::size_t skipped = after_return_ && !bytes.empty() && bytes[0] == '\n' ? 1 : 0;
    bytes.remove_prefix(skipped);
    const std::size_t length = find_line_end(bytes);
    if (length == bytes.size() || length > kLongestLine || bytes[length] == 0) return copied_line();
    after_return_ = bytes[length] == '\r';
    input_.consume(skipped + length + 1);
    return std::string_view(bytes.data(), length);
  }
  [[nodiscard]] std::size_t line_number() const { return line_number_; }
  /// Throws an Error that names the input and the line.
  [[noreturn]] void fail(std::size_t line_number, const std::string& cause) const;

 private:
  enum class Encoding { unknown, utf8, utf16_little, utf16_big };

  // Of the first line break or zero byte, or else the size.
  static std::size_t find_line_end(std::string_view bytes) {
    constexpr std::uint64_t kEachByte = 0x0101010101010101U;
    std::size_t at = 0;
    for (std::uint64_t eight = 0; at + 8 <= bytes.size(); at += 8) {
      std::memcpy(&eight, &bytes[at], 8);
      const bool has_a_control =
          ((eight - ('\r' + 1) * kEachByte) & ~eight & 0x80 * kEachByte) != 0;
      if (has_a_control) break;
    }
    while (at < bytes.size() && bytes[at] != '\n' && bytes[at] != '\r' && bytes[at] != 0) ++at;
    return at;
  }

  void detect_encoding();
  std::optional<std::string_view> copied_line();
  std::optional<char32_t> next_unit();

  Input& input_;
  Encoding encoding_ = Encoding::unknown;
  std::string line_;
  std::size_t line_number_ = 0;
  bool after_return_ = false;
};

}  // namespace gfec::internal
