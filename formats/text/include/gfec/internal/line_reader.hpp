// Internal. The lines of a text input, in any Unicode encoding and with any line ending.
#pragma once

#include <memory>
#include <optional>

#include "gfec/internal/input.hpp"

namespace gfec::internal {

class LineReader {
 public:
  static constexpr std::size_t kLongestLine = std::size_t{1} << 24;

  /// Nothing else may read the input from here on.
  explicit LineReader(Input& input);
  LineReader(const LineReader&) = delete;
  LineReader& operator=(const LineReader&) = delete;
  ~LineReader();

  /// The next line, in UTF-8, without its ending. The view lasts until the next call.
  /// It waits for nothing that follows the line's end, so a pipe can be answered line by line.
  std::optional<std::string_view> next();
  [[nodiscard]] std::size_t line_number() const { return line_number_; }
  /// Throws an Error that names the input and the line.
  [[noreturn]] void fail(std::size_t line_number, const std::string& cause) const;

 private:
  struct Text;

  Input& input_;
  std::unique_ptr<Text> text_;
  std::string room_;  // for the line
  std::size_t line_number_ = 0;
};

/// The bytes of the blank at the start of `text`, or 0. Copying and joining files leaves some that
/// no editor shows: no-break spaces, byte-order marks, and the end mark of DOS.
std::size_t blank_at(std::string_view text);

}  // namespace gfec::internal
