// Internal. Bytes from a file or a pipe.
#pragma once

#include <filesystem>
#include <functional>

#include "gfec/internal/input.hpp"

namespace gfec::internal {

class FileInput final : public Input {
 public:
  /// "-" is standard input.
  explicit FileInput(const std::string& path);
  FileInput(const FileInput&) = delete;
  FileInput& operator=(const FileInput&) = delete;
  ~FileInput() override;

  /// A regular file, which never keeps its reader waiting.
  [[nodiscard]] bool is_file() const;
  /// Called before waiting on a pipe, so that results so far can be sent on.
  void before_waiting(std::function<void()> action) { before_waiting_ = std::move(action); }

 private:
  std::size_t read(char* bytes, std::size_t room) override;
  bool wait(int milliseconds) override;

  int descriptor_;
  std::function<void()> before_waiting_;
};

std::string read_file(const std::filesystem::path& path);

}  // namespace gfec::internal
