// `export` and `vectors` state their limits, and write nothing beyond them.
#include "support/shell.hpp"

namespace gfec::test {
namespace {

class ExportLimits : public InShell {};

TEST_F(ExportLimits, AreStatedAndRefusedBeforeAnythingIsWritten) {
  EXPECT_THAT(ok("gfec vectors --help"), HasSubstr("20 million symbols"));
  for (const std::string blocks : {"98040", "18446744073709551615"}) {
    EXPECT_THAT(refused("gfec vectors dvb -o d --blocks " + blocks),
                HasSubstr("at most 98039 blocks"));
  }
  EXPECT_THAT(ok("gfec export --help"), HasSubstr("64 characters"));
  EXPECT_THAT(refused("gfec export hamming:n=7 -o d --name " + std::string(65, 'a')),
              HasSubstr("up to 64"));
  EXPECT_THAT(refused("gfec export dvb -o d -P LANES=1000"), HasSubstr("LANES must be 1 to"));
  EXPECT_EQ(shell("test -e d").status, 1);
  ok("gfec export hamming:n=7 -o d --name " + std::string(64, 'a'));
}

}  // namespace
}  // namespace gfec::test
