// Internal. The lines of a text input, however it was saved: UTF-8 or UTF-16, any line ending.
#pragma once

#include <optional>

#include "gfec/internal/input.hpp"

namespace gfec::internal {

class LineReader {
 public:
  static constexpr std::size_t kLongestLine = std::size_t{1} << 24;

  explicit LineReader(Input& input) : input_(input) {}

  /// The next line, in UTF-8, without its ending. The view lasts until the next call.
  std::optional<std::string_view> next();
  [[nodiscard]] std::size_t line_number() const { return line_number_; }
  /// Throws an Error that names the input and the line.
  [[noreturn]] void fail(std::size_t line_number, const std::string& cause) const;

 private:
  enum class Encoding { unknown, utf8, utf16_little, utf16_big };

  void detect_encoding();
  std::optional<std::string_view> buffered_line();
  std::optional<char32_t> next_unit();

  Input& input_;
  Encoding encoding_ = Encoding::unknown;
  std::string line_;
  std::size_t line_number_ = 0;
  bool after_return_ = false;
};

}  // namespace gfec::internal
