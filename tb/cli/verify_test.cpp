#include <regex>

#include "support/shell.hpp"

namespace gfec::test {
namespace {

class VerifyCommand : public InShell {};

TEST_F(VerifyCommand, FailsOnABrokenDecoderAndSaysHowToRepeatIt) {
  break_rtl("it's broken", "decode/search/gfec_root_check.v", "roots != degree", "roots > degree");
  const Ran ran = shell("gfec verify rs:n=7,k=3 --core decoder --seed 5 --rtl \"it's broken\"");
  EXPECT_EQ(ran.status, 1);
  std::smatch match;
  ASSERT_TRUE(std::regex_search(
      ran.out, match,
      std::regex(
          R"(mismatch at clock \d+\n  m_\w+: RTL 0x\w+, model 0x\w+\n  repeat with: (.*)\n)")))
      << ran.out;
  EXPECT_EQ(shell(match[1]).out, ran.out);
}

TEST_F(VerifyCommand, FailsOnAMissingReset) {
  break_rtl("broken", "field/gfec_gf_lfsr.v", "rst ? START : padded", "padded");
  EXPECT_EQ(shell("gfec verify rs:n=7,k=3 --core encoder --rtl broken").status, 1);
}

TEST_F(VerifyCommand, FailsOnAPathFromAnInputToAnOutput) {
  break_rtl("broken", "stream/gfec_framer.v", "s_ready = moving", "s_ready = s_valid && moving");
  const Ran ran = shell("gfec verify rs:n=7,k=3 --core encoder --rtl broken");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.out, HasSubstr("s_axis_tready"));
}

TEST_F(VerifyCommand, TheRtlEngineWritesWhatLeftThePins) {
  break_rtl("broken", "encode/gfec_encoder_sequencer.v", "message_part | parity_part",
            "~message_part");
  EXPECT_EQ(ok("echo 1 2 3 | gfec encode rs:n=7,k=3 --format hex --engine rtl --rtl broken"),
            "6 5 4 7 7 7 7\n");
}

// The only codewords are zero and the generator, 100011101, which has weight 5.
TEST_F(VerifyCommand, RefusesTheSerialDecoderForAHammingCodeThatCorrectsTwoErrors) {
  const std::string decode = "echo 010011101 | gfec decode --format bits ";
  EXPECT_EQ(ok(decode + "hamming:n=9,k=1,extend=0"), "1\n");
  for (const std::string& line :
       {decode + "--engine rtl", decode + "-P KEEP_PARITY=1", std::string("gfec verify"),
        std::string("gfec export -o out"), std::string("gfec vectors -o out"),
        std::string("gfec ber --p 0.1 --engine rtl")}) {
    EXPECT_THAT(refused(line + " hamming:n=9,k=1,extend=0"),
                HasSubstr("has 5; bch:m=8,n=9,t=1,poly=0x11d is the same"))
        << line;
  }
  EXPECT_FALSE(std::filesystem::exists(path("out")));
  EXPECT_EQ(ok("echo 1 | gfec encode --format bits bch:m=8,n=9,t=1,poly=0x11d"), "100011101\n");
  EXPECT_EQ(ok("echo 1 | gfec encode --format bits hamming:n=9,k=1,extend=0 --engine rtl"),
            "100011101\n");
}

TEST_F(VerifyCommand, WritesAWaveform) {
  ok("gfec verify rs:n=7,k=3 --blocks 1 --wave 'a b.vcd'");
  EXPECT_THAT(read("a b.vcd"), HasSubstr("m_corrected"));
  EXPECT_THAT(read("a b.encoder.vcd"), HasSubstr("s_axis_tready"));
  EXPECT_THAT(refused("gfec verify rs:n=7,k=3 --wave no/such.vcd"), HasSubstr("cannot write"));
  EXPECT_THAT(refused("gfec verify rs:n=7,k=3 --core encoder --wave /dev/full"),
              HasSubstr("No space left"));
}

TEST_F(VerifyCommand, RefusesWhatTheCoresCannotDo) {
  EXPECT_THAT(refused("gfec verify dvb -P SOLVER_CYCLES=14"), HasSubstr("at least 15"));
  EXPECT_THAT(refused("gfec verify dvb -P LANES=129"),
              HasSubstr("LANES must be 1 to 128, not 129"));
  EXPECT_THAT(refused("gfec verify dvb -P LANE=2"), HasSubstr("no parameter 'LANE'"));
  EXPECT_THAT(refused("gfec verify rs:n=3,k=1"), HasSubstr("m must be 3 to 16"));
  EXPECT_THAT(refused("gfec verify dvb --rtl nowhere"), HasSubstr("nowhere/gfec.f"));
  EXPECT_THAT(refused("g=$(which gfec); PATH=/nowhere $g verify dvb"),
              HasSubstr("install the package"));
}

}  // namespace
}  // namespace gfec::test
