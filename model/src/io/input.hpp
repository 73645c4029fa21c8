// Internal. Buffered bytes from a file, a pipe or memory.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "gfec/error.hpp"

namespace gfec::internal {

/// A fault at a known place in an input; all before it was good.
class BadInput : public Error {
 public:
  using Error::Error;
};

class Input {
 public:
  struct Memory {
    std::string_view bytes;
  };

  /// "-" is standard input.
  explicit Input(const std::string& path);
  explicit Input(Memory memory) : name_("input"), buffer_(memory.bytes), end_(buffer_.size()) {}
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;
  ~Input();

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] int descriptor() const { return descriptor_; }
  /// A regular file, which never keeps its reader waiting.
  [[nodiscard]] bool is_file() const;
  /// The bytes consumed so far.
  [[nodiscard]] std::uint64_t offset() const { return offset_; }

  /// All that is buffered: at least `count` bytes, unless the input ends first.
  /// The view lasts until the next peek.
  std::string_view peek(std::size_t count);
  /// Whether a peek for more than is buffered would get something, or the end, in this time.
  bool has_more_within(int milliseconds);
  void consume(std::size_t count) {
    start_ += count;
    offset_ += count;
  }

  /// Called before waiting on a pipe, so that results so far can be sent on.
  void before_waiting(std::function<void()> action) { before_waiting_ = std::move(action); }

 private:
  void fill(std::size_t count);

  std::string name_;
  int descriptor_ = -1;
  bool ended_ = true;
  std::string buffer_;
  std::size_t start_ = 0;
  std::size_t end_ = 0;
  std::uint64_t offset_ = 0;
  std::function<void()> before_waiting_;
};

}  // namespace gfec::internal
