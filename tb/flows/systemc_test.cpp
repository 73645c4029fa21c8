#include <fmt/format.h>

#include <algorithm>

#include "support/shell.hpp"

namespace gfec::test {
namespace {

class SystemcLink : public InShell {};

TEST_F(SystemcLink, HasTheSameDataAndClocksAtAllThreeLevels) {
  ok("systemc_link >blocks");
  for (const std::string family : {"rs", "bch"}) {
    const auto level = [&](const std::string& name) {
      return ok(fmt::format("sed -n 's/^{}_{} //p' blocks", family, name));
    };
    const std::string rtl = level("rtl");
    EXPECT_EQ(std::count(rtl.begin(), rtl.end(), '\n'), 12);
    EXPECT_THAT(rtl, testing::AllOf(HasSubstr("ok corrected 0"), HasSubstr("ok corrected 2"),
                                    HasSubstr("failed")));
    EXPECT_EQ(level("pins"), rtl);
    EXPECT_EQ(level("tlm"), rtl);
  }
}

}  // namespace
}  // namespace gfec::test
