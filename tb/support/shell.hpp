// Runs command lines as a user would, in a folder of their own, with gfec on the PATH.
#pragma once

#include <nlohmann/json.hpp>

#include "support/words.hpp"
#include "tools/cache.hpp"

namespace gfec::test {

struct Ran {
  int status = 0;
  std::string out;
  std::string err;
};

class InShell : public testing::Test {
 protected:
  [[nodiscard]] Ran shell(const std::string& line) const;
  /// Standard output of a line that must succeed.
  std::string ok(const std::string& line) const;  // NOLINT(modernize-use-nodiscard)
  [[nodiscard]] nlohmann::json json(const std::string& line) const {
    return nlohmann::json::parse(ok(line + " --json"));
  }
  /// Standard error of a line that must end with status 2.
  [[nodiscard]] std::string refused(const std::string& line) const;

  [[nodiscard]] std::filesystem::path path(const std::string& name) const {
    return directory_.path() / name;
  }
  void write(const std::string& name, const std::string& bytes) const;
  [[nodiscard]] std::string read(const std::string& name) const;
  /// Copies rtl/ to `name`, with one piece of text replaced in one file.
  void break_rtl(const std::string& name, const std::string& file, const std::string& from,
                 const std::string& to) const;

 private:
  flow::ScratchDirectory directory_;
};

std::string random_bytes(std::size_t count, std::uint64_t seed = 1);

}  // namespace gfec::test
