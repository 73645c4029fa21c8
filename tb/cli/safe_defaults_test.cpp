// Mistakes that once ended with status 0, or with a lost file.
#include <fmt/format.h>

#include <utility>

#include "support/shared_data.hpp"
#include "support/shell.hpp"

namespace gfec::test {
namespace {

using testing::AllOf;
using testing::Not;

class SafeDefaults : public InShell {};

TEST_F(SafeDefaults, EveryCommandRefusesANameWithTwoMeanings) {
  for (const char* command :
       {"encode", "decode", "info", "verify", "synth", "ber", "vectors -o d", "export -o d"}) {
    EXPECT_THAT(refused(fmt::format("gfec {} ccsds-tc </dev/null", command)),
                AllOf(HasSubstr("ccsds-tc-wire"), HasSubstr("ccsds-tc-inner")));
  }
  EXPECT_THAT(refused("gfec export rs -P N=528 -P K=514 -o d"), HasSubstr("write kr4"));
  ok("gfec encode rs -P N=528 -P K=514 -P FCR=1 </dev/null");
  EXPECT_EQ(ok("printf ABCDEFG | gfec encode ccsds-tc-wire | gfec decode ccsds-tc-wire"),
            "ABCDEFG");
}

TEST_F(SafeDefaults, APresetIsAsSentOnlyIfTheLineNeedsNoMore) {
  for (const nlohmann::json& preset : json("gfec codes")) {
    const std::string name = preset["name"];
    EXPECT_NE(preset["as_sent"], preset.contains("wire") || preset.contains("line_needs")) << name;
    if (name == "dvb" || name == "kr4" || name == "kp4") {
      EXPECT_EQ(preset["as_sent"], false) << name;
    }
  }
  EXPECT_EQ(shell("gfec encode dvb </dev/null").err, "encoded 0 blocks, 0 shortened\n");
  EXPECT_THAT(shell("gfec export cd-c1 --core encoder -o d").err, HasSubstr("inverted parity"));
}

TEST_F(SafeDefaults, DecodeNamesAPresetOfThatSizeThatDoesBetter) {
  write("data", random_bytes(5352));
  for (const auto& [sent, tried] :
       {std::pair{"dvb", "dvb:fcr=1"},
        {"ccsds:interleave=2,basis=conventional", "'RS(255,223):interleave=2'"},
        {"dmr-terminator", "dmr-header"},
        {"linux-bch8", "nand-bch8"}}) {
    const Ran ran =
        shell(fmt::format("gfec encode {} data -o sent && gfec decode {} sent", sent, tried));
    EXPECT_EQ(ran.status, 1);
    EXPECT_THAT(ran.err, HasSubstr(fmt::format("most blocks failed; {} decodes", sent)));
  }
  for (const char* code : {"dvb", "dmr-header", "rds-a"})
    EXPECT_THAT(shell(fmt::format("gfec decode {} data", code)).err, Not(HasSubstr("decodes")));
}

TEST_F(SafeDefaults, AStreamThatLostAByteFailsFromThereOnEveryEngine) {
  const std::string data = random_bytes(std::size_t{8} * 239);
  write("data", data);
  const std::string slipped =
      ok("gfec encode g709 data").erase(std::size_t{3} * 255, 1).substr(0, std::size_t{7} * 255);
  write("slipped", slipped);
  for (const std::string line :
       {"gfec decode g709 slipped", "cat slipped | gfec decode g709 --report r",
        "gfec decode g709 slipped -P LANES=2", "gfec decode g709 slipped --engine rtl"}) {
    const Ran ran = shell(line);
    EXPECT_EQ(ran.status, 1) << line;
    EXPECT_THAT(ran.err, AllOf(HasSubstr("4 blocks failed"), HasSubstr("lost near byte 765")))
        << line;
    EXPECT_EQ(ran.out.substr(0, std::size_t{4} * 239),
              data.substr(0, std::size_t{3} * 239) + slipped.substr(765, 239));
  }
  EXPECT_THAT(ok("sed -n 4p r"),
              testing::ContainsRegex(R"("ok":false.*"doubt":"the stream is out of step")"));
  EXPECT_EQ(shell("od -An -v -tx1 slipped | gfec decode g709 --format hex --lines stream").status,
            1);
}

TEST_F(SafeDefaults, ADownlinkWithoutItsOptionFails) {
  write("data", random_bytes(std::size_t{7} * 892));
  ok("gfec encode ccsds:interleave=4 --cadu data -o link");
  for (const int bytes : {1020, 7140}) {
    const Ran ran = shell(fmt::format("head -c {} link | gfec decode ccsds:interleave=4", bytes));
    EXPECT_EQ(ran.status, 1);
    EXPECT_THAT(ran.err, HasSubstr("use --cadu"));
  }
  EXPECT_THAT(shell("gfec decode ccsds:interleave=5 link").err, HasSubstr("try --cadu"));
  // Markers are fair data.
  EXPECT_EQ(ok("gfec encode ccsds:interleave=4 link | gfec decode ccsds:interleave=4"),
            read("link"));
}

TEST_F(SafeDefaults, TheRealDownlinkIsReadAsItWasSent) {
  GFEC_NEEDS_SHARED_DATA();
  const std::string decode = "gfec decode ccsds:interleave=4 ";
  const std::string frames =
      ok("cp \"$SHARED/captures/ccsds_snpp_7.cadu\" real; " + decode + "--cadu real | tee frames");
  EXPECT_EQ(
      ok("gfec encode ccsds:interleave=4 --cadu --randomiser none frames | " + decode + "--cadu"),
      frames);
  EXPECT_EQ(shell(decode + "--cadu --randomiser none real").status, 1);
  EXPECT_EQ(shell("head -c 7140 real | " + decode).status, 1);
  write("noisy", read("real").replace(2048, 2048, random_bytes(2048)));
  EXPECT_EQ(shell(decode + "--cadu noisy").status, 1);
  EXPECT_THAT(shell("gfec decode ccsds --cadu \"$SHARED/cases/n246_unrandomised.cadu\"").err,
              HasSubstr("n=246,basis=dual,interleave=1 with --randomiser none"));
}

TEST_F(SafeDefaults, AnOptionReplacesOnlyAFileOfItsOwnKind) {
  const std::string verify = "gfec verify secded:k=4 --core decoder ";
  const std::string ber = "gfec ber golay --p 0.1 --blocks 10 ";
  const std::vector<std::pair<std::string, std::string>> options{
      {"echo 1 2 3 | gfec decode rs:n=3,k=1 --format hex --report ", "report"},
      {verify + "--junit ", "junit"},
      {verify + "--wave ", "wave"},
      {verify + "--coverage ", "coverage"},
      {ber + "--csv ", "csv"},
      {ber + "--plot ", "plot.svg"},
      {ber + "--shard 1/2 -o ", "shard"}};
  for (const auto& [line, file] : options) {
    for (const std::string& theirs :
         {std::string("module mine;\nendmodule\n"), random_bytes(2000), std::string("\n")}) {
      write(file, theirs);
      EXPECT_THAT(refused(line + file), HasSubstr("would replace " + file));
      EXPECT_EQ(read(file), theirs) << line;
    }
    EXPECT_THAT(refused(line + file + " --mistyped"), HasSubstr("--mistyped"));
    EXPECT_EQ(read(file), "\n") << line;
    write(file, "");
    for (int run = 0; run < 2; ++run) EXPECT_LT(shell(line + file).status, 2) << line;
    EXPECT_NE(read(file), "") << line;
  }
}

TEST_F(SafeDefaults, WorkBeyondALimitIsRefused) {
  write("deep", R"({"format":"gfec ber shard","version":)" + std::string(200000, '[') +
                    std::string(200000, ']') + '}');
  for (const auto& [line, cause] :
       {std::pair{"ber --merge deep", "nested more than 8 deep"},
        {"ber golay --p $(seq -s, -f 0.%g 1001)", "1000 points"},
        {"ber $(yes golay | head -101)", "100 codes"},
        {"ber golay --p 0.1 --burst 1e300", "--burst is at most"},
        {"ber rs:n=65535,k=63535", "n * t * points"},
        {"field 65521 --calc '(x+3)^60000'", "products of coefficients"}})
    EXPECT_THAT(refused(std::string("gfec ") + line), HasSubstr(cause));
}

}  // namespace
}  // namespace gfec::test
