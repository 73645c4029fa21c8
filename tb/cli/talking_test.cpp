// Help, mistyped names, progress and time limits.
#include <utility>

#include "support/shell.hpp"

namespace gfec::test {
namespace {

class Talking : public InShell {
 protected:
  // A tool that takes its time, in front of the real one.
  [[nodiscard]] std::string with_slow(const std::string& tool, const std::string& when,
                                      int seconds) const {
    write(tool + ".sh", "#!/bin/sh\ncase \"$*\" in *" + when + "*) sleep " +
                            std::to_string(seconds) + ";; esac\nexec $REAL \"$@\"\n");
    return "export REAL=$(which " + tool + ") GFEC_CACHE_DIR=$PWD/cache; install " + tool + ".sh " +
           tool + "; PATH=$PWD:$PATH; ";
  }
};

TEST_F(Talking, HelpIsACommand) {
  EXPECT_EQ(ok("gfec help"), ok("gfec --help"));
  EXPECT_EQ(ok("gfec help verify"), ok("gfec verify --help"));
  EXPECT_THAT(ok("gfec help synth"), testing::ContainsRegex("LANES.*CUT_THROUGH.*--time-limit"));
}

TEST_F(Talking, AMistypedNameGetsTheNearest) {
  for (const auto& [line, nearest] : {std::pair{"verfy dvb", "verify"},
                                      {"help exprot", "export"},
                                      {"info cssds", "ccsds"},
                                      {"info haming:n=7", "hamming"},
                                      {"info dvb:interlave=2", "interleave"},
                                      {"verify dvb -P CUTTHROUGH=1", "CUT_THROUGH"},
                                      {"verify dvb -P CUT_THRU=1", "CUT_THROUGH"},
                                      {"verify dvb --core decodr", "decoder"},
                                      {"decode dvb --keep-partiy", "--keep-parity"},
                                      {"cores gfec_rs_decodr", "gfec_rs_decoder"}}) {
    EXPECT_THAT(refused(std::string("gfec ") + line),
                HasSubstr(std::string("did you mean ") + nearest + "?"));
  }
  EXPECT_THAT(refused("gfec frobnicate"), testing::Not(HasSubstr("did you mean")));
}

TEST_F(Talking, CoresListsParametersAndPorts) {
  EXPECT_THAT(ok("gfec cores"), HasSubstr("gfec_secded_decoder"));
  EXPECT_THAT(ok("gfec cores bch_encoder"),
              testing::ContainsRegex("\n  LANES +1 +1 +128 .*\n  s_axis_tkeep +in +LANES "));
  EXPECT_THAT(ok("gfec cores hamming_encoder"), testing::ContainsRegex("LANES is 1.*POLY +'hb "));
}

TEST_F(Talking, OnlyATerminalSeesTheStageAndItIsWipedAway) {
  const std::string slow = with_slow("yosys", "synth.ys", 2);
  const std::string line = "gfec synth hamming:n=7 --core encoder --seeds 0 --totals";
  EXPECT_THAT(ok(slow + "TERM=xterm script -qec '" + line + "' log </dev/null"),
              testing::ContainsRegex("synthesising gfec_hamming_encoder: 1 s.*\033\\[Kgfec_hamm"));
  EXPECT_EQ(shell(slow + "rm -r cache; " + line).err, "");
}

TEST_F(Talking, SynthStopsAtItsTimeLimit) {
  const std::string line = "gfec synth hamming:n=7 --core encoder --totals --time-limit ";
  EXPECT_THAT(refused(with_slow("yosys", "synth.ys", 600) + line + "1"),
              HasSubstr("synthesis stopped after 1 s"));
  const Ran ran = shell("rm yosys; " + with_slow("nextpnr-ice40", "--seed", 600) + line +
                        "0 --seeds 0 >&2 && " + line + "3 --json");
  EXPECT_EQ(ran.status, 2);
  EXPECT_THAT(ran.err, HasSubstr("routing stopped after 3 s"));
  EXPECT_THAT(ran.out, testing::ContainsRegex("\"cells\":[1-9].*\"out_of_time\":true"));
  const Ran parts = shell("rm nextpnr-ice40; " + with_slow("yosys", "synth.ys", 600) +
                          "gfec synth hamming:n=7 --core encoder --seeds 0 --time-limit 3");
  EXPECT_EQ(parts.status, 2);
  EXPECT_THAT(parts.out, HasSubstr("logic cells"));
  EXPECT_THAT(parts.err, HasSubstr("the area by module stopped after 3 s"));
}

TEST_F(Talking, ANameThatLeavesTheFieldOpenNamesThePresetOfItsSize) {
  EXPECT_THAT(shell("gfec info rs:n=255,k=223").err, HasSubstr("ccsds has poly=0x187"));
  EXPECT_EQ(shell("gfec info rs:n=255,k=223,poly=0x11d").err, "");
}

}  // namespace
}  // namespace gfec::test
