// Internal. Buffered output that replaces a file only when all of it has been written.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace gfec::internal {

class Output {
 public:
  /// "-" is standard output. It, /dev/fd/N, pipes and devices are written as the data comes.
  /// A file keeps its links, owner and permissions.
  explicit Output(const std::string& path);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  /// Without commit(), a file stays as it was.
  ~Output();

  [[nodiscard]] const std::string& name() const { return name_; }
  /// Whether what is written cannot be taken back.
  [[nodiscard]] bool is_stream() const { return target_.empty(); }
  /// Whether this would write the regular file that the argument stands for.
  [[nodiscard]] bool is_file(int descriptor) const;
  [[nodiscard]] bool is_file(const std::filesystem::path& path) const;
  [[nodiscard]] bool is_file(const Output& other) const;

  void write(std::string_view bytes);
  void flush();
  void commit();

  /// For a signal handler: removes the unfinished files of all outputs.
  static void remove_unfinished() noexcept;

 private:
  void open_stream(const std::filesystem::path& path);
  bool open_unfinished(const std::filesystem::path& folder);
  void copy_over_target();
  void write_through(int descriptor, std::string_view bytes) const;
  [[noreturn]] void fail() const;

  std::string name_;
  std::filesystem::path target_;
  std::string unfinished_;
  bool can_rename_ = true;
  int descriptor_ = -1;
  std::string buffer_;
};

/// Writes a whole file through an Output.
void write_file(const std::filesystem::path& path, std::string_view bytes);

}  // namespace gfec::internal
