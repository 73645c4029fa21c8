// A copy of examples/own_cores, in which tests plant their faults.
#pragma once

#include <fmt/format.h>

#include "support/shell.hpp"

namespace gfec::test {

class OwnCore : public InShell {
 protected:
  void SetUp() override { ok(R"(cp "$SOURCE"/examples/own_cores/* .)"); }

  static std::string verify(const std::string& core, const std::string& keys = "") {
    const std::string code = core[0] == 'e'   ? "linear:h=ecc_matrix.txt"
                             : core[0] == 'b' ? "rs:n=15,k=13"
                                              : "rs:n=15,k=11";
    return fmt::format("GFEC_CXXFLAGS=-O0 gfec verify {}{} --options {}.args --blocks 600", code,
                       keys, core);
  }

  void plant(const std::string& file, const std::string& from, const std::string& to) const {
    std::string text = read(file);
    ASSERT_NE(text.find(from), std::string::npos) << from;
    write(file, text.replace(text.find(from), from.size(), to));
  }

  [[nodiscard]] std::string failure(const std::string& line) const {
    const Ran ran = shell(line);
    EXPECT_EQ(ran.status, 1) << line << '\n' << ran.out << ran.err;
    return ran.out;
  }
};

}  // namespace gfec::test
