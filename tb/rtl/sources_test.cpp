#include "support/shell.hpp"

namespace gfec::test {
namespace {

class Sources : public InShell {};

TEST_F(Sources, HoldTwoCodesInOneDesignWithNoX) {
  EXPECT_EQ(ok(R"(out=$PWD/tb; cd "$SOURCE/rtl" &&
                  iverilog -g2005 -s two_codes_tb -o "$out" -f gfec.f ../tb/rtl/two_codes_tb.v && vvp "$out")"),
            "a 000 failed=1 corrected=0\n"
            "a 123 failed=0 corrected=2\n"
            "b 90acc3432 failed=0 corrected=1\n");
}

// Icarus sets the mode of its output. As root, on /dev/null, that would lock all other users out.
TEST_F(Sources, AreElaboratedByIcarusIntoAPlainFile) {
  ok(R"(printf '#!/bin/sh\nuntil [ "$1" = -o ]; do shift; done\nstat -c %%F "$2"\n' >iverilog)");
  EXPECT_EQ(ok(R"(chmod +x iverilog; PATH=$PWD:$PATH "$SOURCE/scripts/elaborate.sh" icarus any)"),
            "regular empty file\n");
}

// A guard against creep, a few percent above the figure in docs/performance.md.
TEST_F(Sources, KeepTheDvbDecoderSmall) {
  const nlohmann::json area = json("gfec synth dvb --seeds 0 --totals");
  EXPECT_LE(area["cells"], 1620);
  EXPECT_LE(area["block_rams"], 4);
}

}  // namespace
}  // namespace gfec::test
