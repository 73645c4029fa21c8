// Internal. Buffered bytes. These are in memory; a derived class may bring them as they are needed.
#pragma once

#include <cstdint>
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
    std::string name = "input";
  };

  explicit Input(Memory memory)
      : name_(std::move(memory.name)), buffer_(memory.bytes), end_(buffer_.size()) {}
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;
  virtual ~Input() = default;

  [[nodiscard]] const std::string& name() const { return name_; }
  /// The bytes consumed so far.
  [[nodiscard]] std::uint64_t offset() const { return offset_; }

  /// All that is buffered: at least `count` bytes, unless the input ends first.
  /// The view lasts until the next peek.
  std::string_view peek(std::size_t count) {
    while (end_ - start_ < count && !ended_) fill(count);
    return {buffer_.data() + start_, end_ - start_};
  }
  void consume(std::size_t count) {
    start_ += count;
    offset_ += count;
  }
  /// Whether a peek for more than is buffered would get something, or the end, in this time.
  bool has_more_within(int milliseconds) { return ended_ || wait(milliseconds); }

 protected:
  explicit Input(std::string name) : name_(std::move(name)), ended_(false) {}

 private:
  /// Gives at least one byte, or none at the end.
  virtual std::size_t read(char* /*bytes*/, std::size_t /*room*/) { return 0; }
  virtual bool wait(int /*milliseconds*/) { return true; }
  void fill(std::size_t count);

  std::string name_;
  bool ended_ = true;
  std::string buffer_;
  std::size_t start_ = 0;
  std::size_t end_ = 0;
  std::uint64_t offset_ = 0;
};

}  // namespace gfec::internal
