// `gfec choose` and `gfec export --measure`, which are held to `gfec synth`.
#include <fmt/format.h>

#include <filesystem>
#include <string>
#include <utility>

#include "support/shell.hpp"

namespace gfec::test {
namespace {

class ChooseCommand : public InShell {
 protected:
  const std::string word_ = " secded:k=8 --core encoder --seeds 1";
};

// A block of rs:n=7,k=3 has 21 bits, so one lane would need 433 MHz.
TEST_F(ChooseCommand, ListsACoreAsSynthMeasuresItWithACommandThatExportsIt) {
  const std::string core = " rs:n=7,k=3 --core encoder -P BACK_PRESSURE=0 --target ice40 --seeds 1";
  const Ran ran = shell("gfec choose" + core + " --gbps 1.3 --tries 1 --plot p.svg --json");
  ASSERT_EQ(ran.status, 0) << ran.out << ran.err;
  EXPECT_THAT(ran.err, HasSubstr("core 1 of at most 1, LANES="));
  const nlohmann::json best = nlohmann::json::parse(ran.out)["cores"][0];
  std::string settings;
  for (const auto& [name, value] : best["settings"].items())
    settings += fmt::format(" -P {}={}", name, value.dump());
  const nlohmann::json alone = json("gfec synth --totals" + core + settings);
  for (const char* key : {"cells", "mhz", "gbps", "latency"}) EXPECT_EQ(best[key], alone[key]);
  EXPECT_GE(alone["gbps"], 1.3);

  ok(best["export"]);
  const std::string lanes = best["settings"]["LANES"].dump();
  EXPECT_THAT(read("encoder/rs_7_3.md"), HasSubstr("| `LANES` | " + lanes + " |"));
  EXPECT_THAT(read("encoder/rs_7_3.md"), HasSubstr("| `BACK_PRESSURE` | 0 |"));
  EXPECT_THAT(read("p.svg"), HasSubstr("LANES=" + lanes));
}

TEST_F(ChooseCommand, FailsWithTheNearestIfAWordWideCoreJustMisses) {
  const nlohmann::json alone = json("gfec synth --totals" + word_);
  const std::string line = "gfec choose --target ice40" + word_ + " --gbps ";
  const double gbps = alone["gbps"];
  EXPECT_THAT(ok(line + std::to_string(gbps - 0.002)),
              HasSubstr("gfec export secded:k=8 --core encoder -o"));
  const double ns = 2000 / alone["mhz"].get<double>();
  for (const std::string& goal :
       {std::to_string(gbps + 0.002), "1 --max-latency-ns " + std::to_string(ns - 0.01)}) {
    const Ran ran = shell(line + goal);
    EXPECT_EQ(ran.status, 1) << goal;
    EXPECT_THAT(ran.out, HasSubstr(fmt::format("nearest is\n  the defaults: {} cells",
                                               alone["cells"].dump())));
    EXPECT_THAT(ran.out, testing::Not(HasSubstr("gfec export")));
  }
}

TEST_F(ChooseCommand, SaysHowItEstimatesTheClockOfXc7) {
  const std::string line = "gfec choose --target xc7 --gbps 1" + word_;
  const nlohmann::json alone = json("gfec synth --totals --target xc7" + word_);
  const nlohmann::json found = json(line);
  const double wires = 0.3 * (alone["logic_levels"].get<double>() + 1);
  EXPECT_NEAR(1000 / found["cores"][0]["mhz"].get<double>(),
              alone["cell_delay_ns"].get<double>() + wires, 0.01);
  EXPECT_EQ(found["clock_is_estimated"], true);
  EXPECT_THAT(ok(line), HasSubstr("the clock rate is an estimate"));
}

TEST_F(ChooseCommand, NeedsNoToolToRuleEverythingOut) {
  const std::string choose = "PATH=$BUILD/bin gfec choose --target ice40 ";
  for (const auto& [goal, cause] :
       {std::pair{"hamming:n=7 -P WORD=0 --gbps 5", "it would need 5000 MHz"},
        {"dvb -P LANES=16 --gbps 1", "the package has 206"}}) {
    const Ran ran = shell(choose + goal);
    EXPECT_EQ(ran.status, 1) << ran.err;
    EXPECT_THAT(ran.out, HasSubstr(cause));
  }
}

TEST_F(ChooseCommand, RefusesBadInput) {
  write("notes.svg", "mine");
  EXPECT_THAT(refused("gfec choose dvb --gbps 1"), HasSubstr("--target is required"));
  for (const auto& [words, cause] :
       {std::pair{"", "--gbps is required"},
        {"--gbps 0", "--gbps must be above 0"},
        {"--gbps 10G", "--gbps needs a number"},
        {"--gbps 1 --max-latency-ns -3", "--max-latency-ns must be above 0"},
        {"--gbps 1 --seeds 0", "--seeds must be at least 1"},
        {"--gbps 1 -P LANES=999", "LANES must be 1 to"},
        {"--gbps 1 --plot p.gif", "must end in"},
        {"--gbps 1 --plot notes.svg", "notes.svg"}}) {
    EXPECT_THAT(refused(std::string("gfec choose dvb --target ice40 ") + words), HasSubstr(cause));
  }
  EXPECT_EQ(read("notes.svg"), "mine");
}

class MeasuredExport : public ChooseCommand {};

TEST_F(MeasuredExport, HasTheFiguresOfSynthAndIsMadeAgainByItsOwnCommand) {
  const nlohmann::json alone = json("gfec synth --totals" + word_);
  ok("gfec export --name x -o d --measure ice40" + word_);
  const std::string sheet = read("d/x.md");
  EXPECT_THAT(sheet, HasSubstr(fmt::format("| {} | {} | 0 | {}.", alone["cells"].dump(),
                                           alone["flip_flops"].dump(),
                                           static_cast<int>(alone["mhz"].get<double>() + 0.05))));
  EXPECT_THAT(sheet,
              HasSubstr(fmt::format("Yosys {} and nextpnr {}", alone["yosys"].get<std::string>(),
                                    alone["nextpnr"].get<std::string>())));
  EXPECT_THAT(sheet, HasSubstr("seed 1"));
  ok("mkdir e; cd e; sed -n 's/^    gfec export/gfec export/p' ../d/x.md | sh; diff -r . ../d");
}

TEST_F(MeasuredExport, WritesNothingIfItCannotMeasure) {
  EXPECT_THAT(refused("gfec export dvb -o d --seeds 1"), HasSubstr("--seeds goes with --measure"));
  write("yosys", "#!/bin/sh\necho Yosys 0.23; [ $1 = -V ] || sleep 600\n");
  const std::string slow = "chmod +x yosys; export PATH=$PWD:$PATH GFEC_CACHE_DIR=$PWD/cache; ";
  EXPECT_THAT(refused(slow + "gfec export -o d --measure ice40 --time-limit 1" + word_),
              HasSubstr("measuring stopped after 1 s"));
  EXPECT_FALSE(std::filesystem::exists(path("d")));
}

}  // namespace
}  // namespace gfec::test
