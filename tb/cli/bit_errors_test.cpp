// The bit counts of `decode`. In RS(7,3), 1 2 3 7 6 4 5 is a codeword.
#include "support/shell.hpp"

namespace gfec::test {
namespace {

class BitErrors : public InShell {};

TEST_F(BitErrors, AreCountedAlikeByEveryEngineAndFormat) {
  // 1 became 6, and 5 became 4; then a clean block.
  write("raw", "\6\2\3\7\6\4\4\1\2\3\7\6\4\5");
  write("hex", "6 2 3 7 6 4 4\n1 2 3 7 6 4 5\n");
  for (const std::string how :
       {"raw", "hex --format hex", "raw --engine rtl", "raw -P MAX_PARITY=4"}) {
    const std::string line = "gfec decode rs:n=7,k=3,fcr=0 " + how;
    EXPECT_THAT(shell(line).err,
                HasSubstr("\nestimated channel bit error rate 9.52e-02: 4 of 42 bits\n"))
        << how;
    EXPECT_EQ(ok(line + " --report report >/dev/null; grep -o 'bits_to.*' report"),
              "bits_to_one\":2,\"bits_to_zero\":2}\nbits_to_one\":0,\"bits_to_zero\":0}\n")
        << how;
  }
}

TEST_F(BitErrors, OfBinaryAndWideCodesComeFromRawFilesToo) {
  ok("head -c 512 /dev/zero | gfec encode nand-bch8 | { printf '\\203'; tail -c +2; } | gfec "
     "decode nand-bch8 --report bch");
  EXPECT_THAT(read("bch"), HasSubstr(R"("bits_to_one":0,"bits_to_zero":3)"));
  ok("head -c 1028 /dev/zero | gfec encode kp4 | { printf '\\1\\3'; tail -c +3; } | gfec decode "
     "kp4 --report rs");
  EXPECT_THAT(read("rs"), HasSubstr(R"("bits_to_one":0,"bits_to_zero":3)"));
}

TEST_F(BitErrors, LeaveErasedSymbolsAndFailedBlocksOutOfTheRate) {
  write("in", "? 2 3 7 6 4 4\n? ? ? ? ? 4 5\n");
  EXPECT_THAT(shell("gfec decode rs:n=7,k=3,fcr=0 in --format hex --report report").err,
              HasSubstr("5.56e-02: 1 of 18 bits; too low, as failed blocks are left out\n"));
  EXPECT_THAT(read("report"), HasSubstr(R"("bits_to_one":2,"bits_to_zero":0)"));
}

TEST_F(BitErrors, AreNotGivenWhereSymbolsAreNotBits) {
  const Ran ran =
      shell("echo 1 0 0 0 0 0 | gfec decode rs:p=7,n=6,k=2 --format dec --report report");
  EXPECT_EQ(ran.err, "decoded 1 block: 1 symbol corrected, 0 blocks failed, 0 shortened\n");
  EXPECT_THAT(read("report"), testing::Not(HasSubstr("bits")));
}

}  // namespace
}  // namespace gfec::test
