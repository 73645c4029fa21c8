#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <regex>
#include <set>
#include <utility>

#include "support/shell.hpp"

namespace gfec::test {
namespace {

class Ber : public InShell {
 protected:
  // Within twice the 95% interval: four standard deviations.
  void expect_near_theory(const std::string& arguments,
                          const std::vector<std::string>& rates) const {
    const nlohmann::json report = json("gfec ber --errors 3000 --blocks 200000 " + arguments);
    ASSERT_GE(report["curves"].size(), 2U);
    for (const auto& curve : report["curves"]) {
      ASSERT_FALSE(curve["points"].empty());
      for (const auto& point : curve["points"]) {
        ASSERT_GT(point["block_errors"], 300) << curve["code"];
        for (const std::string& rate : rates) {
          EXPECT_NEAR(point[rate + "_rate"], point[rate + "_theory"],
                      point[rate + "_high"].get<double>() - point[rate + "_low"].get<double>())
              << curve["code"] << ' ' << rate;
        }
      }
    }
  }
};

TEST_F(Ber, SimulationAgreesWithTheory) {
  expect_near_theory("hamming:n=7 golay pocsag-inner --p 0.03,0.06", {"block", "bit"});
  expect_near_theory("dvb ccsds:interleave=2 --ebn0 5.4", {"block", "bit"});
  expect_near_theory("dvb dvb:interleave=4 pocsag-inner --burst 40 --p 0.01", {"block"});
}

// One burst spoils many codewords of a block, so they are no independent trials.
TEST_F(Ber, IntervalsHoldTheTheoryForAnInterleavedCodeInBursts) {
  const nlohmann::json report = json(
      "gfec ber rs:n=15,k=11,interleave=16 --burst 300 --p $(seq -s, -f %g 0.0100 0.0001 0.0299)");
  for (const std::string rate : {"block", "bit"}) {
    int held = 0;
    for (const nlohmann::json& point : report["curves"][0]["points"]) {
      held += point[rate + "_low"] <= point[rate + "_theory"] &&
              point[rate + "_theory"] <= point[rate + "_high"];
      EXPECT_LT(point[rate + "_high"].get<double>(), 30 * point[rate + "_low"].get<double>());
    }
    EXPECT_GE(held, 180) << rate;
  }
}

// Uncoded BPSK needs 9.59 dB for 1e-5; the hard-decision Golay code is known to save about 2.1.
TEST_F(Ber, GivesTheCodingGain) {
  EXPECT_NEAR(json("gfec ber golay --blocks 0 --gain-at 1e-5")["curves"][0]["coding_gain_db"], 2.1,
              0.1);
}

TEST_F(Ber, DependsOnTheSeedAloneNotOnThreadsOrEngine) {
  const std::string line = "gfec ber rs:n=7,k=3,fcr=0 --p 0.01:2:0.04 --csv - ";
  const std::string reference = ok(line + "--threads 1");
  EXPECT_EQ(ok(line + "--threads 5"), reference);
  EXPECT_EQ(ok(line + "--engine rtl"), reference);
  EXPECT_NE(ok(line + "--seed 2"), reference);
  EXPECT_EQ(std::count(reference.begin(), reference.end(), '\n'), 4);
}

// The chance of so many wrong symbols, by the binomial law.
double chance_of(int errors, int n, int symbol_bits, double p) {
  const double wrong = -std::expm1(symbol_bits * std::log1p(-p));
  return std::exp(std::lgamma(n + 1) - std::lgamma(errors + 1) - std::lgamma(n - errors + 1) +
                  errors * std::log(wrong) + (n - errors) * std::log1p(-wrong));
}

TEST_F(Ber, StrataReachLowRatesAndAgreeWithTheBinomialLaw) {
  const auto point = json("gfec ber kp4 --p 1.5e-4 --method stratified")["curves"][0]["points"][0];
  double lost = 0;
  for (int errors = 16; errors < 60; ++errors) lost += chance_of(errors, 544, 10, 1.5e-4);
  EXPECT_LT(lost, 1e-15);
  EXPECT_NEAR(point["block_rate"].get<double>() / lost, 1, 1e-9);
  EXPECT_NEAR(point["block_low"].get<double>() / lost, 0.996, 0.001);
  ASSERT_EQ(point["strata"].size(), 17U);
  for (int errors = 0; errors <= 15; ++errors) {
    const auto& stratum = point["strata"][errors];
    EXPECT_NEAR(stratum["weight"].get<double>() / chance_of(errors, 544, 10, 1.5e-4), 1, 1e-9);
    EXPECT_GT(stratum["codewords"], 50);
  }
  EXPECT_EQ(point["correctable_wrong"], 0);
}

TEST_F(Ber, StrataAgreeWithTheoryFarBelowPlainSimulation) {
  const std::string stratified = "--method stratified ";
  expect_near_theory(stratified + "hamming:n=7 golay pocsag-inner --p 1e-8,1e-4", {"block", "bit"});
  expect_near_theory(stratified + "dvb ccsds:interleave=2 --ebn0 8", {"block", "bit"});
  expect_near_theory(stratified + "dvb dvb:interleave=4 --burst 4 --p 1e-7", {"block"});
}

// Complete decoding and the bit rates on the burst channel have no exact theory.
TEST_F(Ber, StrataAgreeWithPlainSimulation) {
  for (const char* arguments : {"linear:g=100110/010101/001011,complete=1 rs:n=15,k=11 --p 0.04",
                                "rs:n=15,k=9,interleave=3,parity=first golay --burst 6 --p 0.03"}) {
    const std::string line = fmt::format("gfec ber {} --errors 8000 --blocks 400000", arguments);
    const nlohmann::json plain = json(line);
    const nlohmann::json stratified = json(line + " --method stratified");
    for (const std::size_t code : {0U, 1U}) {
      const auto& one = plain["curves"][code]["points"][0];
      const auto& other = stratified["curves"][code]["points"][0];
      for (const std::string rate : {"block", "bit"}) {
        EXPECT_NEAR(one[rate + "_rate"], other[rate + "_rate"],
                    one[rate + "_high"].get<double>() - one[rate + "_low"].get<double>())
            << arguments << code << rate;
      }
    }
  }
}

// The bit rate of this code has an exact theory. 95% of 200 is 190, give or take 3.
TEST_F(Ber, StratifiedIntervalsHoldTheTruthAsOftenAsTheySay) {
  int held = 0;
  for (int seed = 1; seed <= 200; ++seed) {
    const auto point =
        json(fmt::format("gfec ber golay --p 1e-5 --method stratified --blocks 200 --seed {}",
                         seed))["curves"][0]["points"][0];
    held += point["bit_low"] <= point["bit_theory"] && point["bit_theory"] <= point["bit_high"];
  }
  EXPECT_GE(held, 182);
}

TEST_F(Ber, StrataShowACoreThatFailsOnWhatItShouldCorrect) {
  const std::string line = "gfec ber rs:n=7,k=3,fcr=0 --p 1e-6 --method stratified --errors 200";
  EXPECT_EQ(ok(line + " --engine rtl"), ok(line));
  EXPECT_THAT(ok(line), HasSubstr("if up to t errors are always corrected"));
  const auto right = json(line)["curves"][0]["points"][0];
  break_rtl("broken", "decode/search/gfec_root_check.v", "roots != degree",
            "(roots != degree || degree == 2)");
  const Ran ran = shell(line + " --engine rtl --rtl broken --plot a.svg");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.out, HasSubstr("came out WRONG"));
  EXPECT_THAT(read("a.svg"), HasSubstr("FAULTY"));
  // At 1e-200 no codeword has two errors, so only the other point can show the fault.
  const auto wrong =
      nlohmann::json::parse(shell("gfec ber rs:n=7,k=3,fcr=0 --p 1e-200,1e-6 --method stratified "
                                  "--engine rtl --rtl broken --json")
                                .out)["curves"][0]["points"];
  EXPECT_LT(right["block_high"], 1e-14);
  EXPECT_GT(wrong[1]["block_low"], 1e-12);
  EXPECT_EQ(wrong[0]["correctable_wrong"], 0);
  EXPECT_GT(wrong[0]["block_high"], 1e-6);
}

TEST_F(Ber, StratifiedPointsHaveSamplesOfTheirOwn) {
  const auto golay =
      json("gfec ber golay --p 1e-12,1e-11,1e-75 --method stratified")["curves"][0]["points"];
  EXPECT_NE(golay[0]["bit_errors"], golay[1]["bit_errors"]);
  EXPECT_GT(golay[2]["block_theory"], 0);
  EXPECT_GT(golay[2]["block_high"], golay[2]["block_theory"]);
}

TEST_F(Ber, RefusesACodeWithoutACoreBeforeItRunsAnother) {
  const Ran ran = shell("gfec ber rs:n=7,k=3,fcr=0 rs:n=7,k=3,parity=first --p .01 --engine rtl");
  EXPECT_EQ(ran.status, 2);
  EXPECT_EQ(ran.out, "");
}

TEST_F(Ber, ShardsMergeIntoWhatOneRunGives) {
  write("g", "1000110\n0100011\n0010111\n0001101\n");
  for (const char* arguments : {"dvb linear:g=g --p 0.002,0.004,1e-6 --blocks 5000 --errors 150",
                                "dvb:interleave=2 --burst 30 --p 0.002 --seed 7 --errors 40",
                                "kp4 golay --ebn0 6,9 --method stratified --gain-at 1e-12",
                                "rs:n=7,k=3,fcr=0 --p 0.02 --engine rtl -P KEEP_PARITY=1"}) {
    const std::string whole = ok(fmt::format("gfec ber {} --json", arguments));
    for (const int count : {1, 3}) {
      ok(fmt::format(
          "rm -f part*; for i in $(seq {0}); do gfec ber {1} --shard $i/{0} -o part$i; done", count,
          arguments));
      EXPECT_EQ(ok("mv g away; gfec ber --merge $(ls -r part*) --json && mv away g"), whole);
    }
  }
}

TEST_F(Ber, AShardDoesItsShareAndAMergeRunsWhatIsLacking) {
  const std::string line = "gfec ber golay --p 0.025 --errors 400 --blocks 1000000000";
  const std::string whole = ok(line + " --json");
  const double batches =
      nlohmann::json::parse(whole)["curves"][0]["points"][0]["codewords"].get<double>() / 1000;
  ok(fmt::format("for i in 1 2 3 4; do {} --shard $i/4 > part$i; done", line));
  nlohmann::ordered_json shard = nlohmann::ordered_json::parse(read("part2"));
  EXPECT_NEAR(shard["logs"][0]["batches"].get<double>() / batches, 0.33, 0.12);
  shard["logs"][0] = {{"batches", 0}, {"faults", nlohmann::json::array()}};
  write("part2", shard.dump());
  EXPECT_EQ(ok("gfec ber --merge part? --json"), whole);
  // So a merge does read its shards.
  shard["logs"][0]["batches"] = 1000000;
  write("part2", shard.dump());
  EXPECT_NE(ok("gfec ber --merge part? --json"), whole);
}

TEST_F(Ber, MergesOnlyAllTheShardsOfOneRun) {
  ok("for i in 1 2 3; do gfec ber golay --p 0.05 --shard $i/3 -o $i; done; head -c 200 3 > cut; "
     "sed s/bsc/BSC/ 3 > edited; "
     "gfec ber golay --p 0.05 --seed 2 --shard 3/3 -o other; gfec ber golay --p 0.05 --json > "
     "whole");
  const std::string first = read("1");
  for (const auto& [words, cause] : {std::pair{"--merge 1 3", "these are missing: 2"},
                                     {"--merge 1 2 3 2", "2 and 2 are both shard 2"},
                                     {"--merge 1 2 other", "seed is 1 in one, and 2 in the other"},
                                     {"--merge 1 2 cut", "cut is no whole shard"},
                                     {"--merge edited", "'BSC' is not in {awgn,bsc,burst}"},
                                     {"--merge whole", "not written by --shard"},
                                     {"--merge 1 2 3 --seed 1", "--seed does not go with --merge"},
                                     {"--merge 1 2 3 --csv 1", "is also the input"},
                                     {"golay --shard 0/3", "I from 1 to N"},
                                     {"golay --shard 1/3 --plot a.png", "to --merge"},
                                     {"golay -o a", "-o goes with --shard"},
                                     {"rs:n=60000,k=50000 --method stratified", "n * t up to"}}) {
    EXPECT_THAT(refused(fmt::format("gfec ber {}", words)), HasSubstr(cause));
  }
  EXPECT_EQ(read("1"), first);
}

TEST_F(Ber, PlotsEachOfManyCodesInAStyleOfItsOwnAboveTheLegend) {
  ok("gfec ber $(seq -f rs:n=255,k=%g 221 2 253) --blocks 0 --plot many.svg");
  const std::string picture = read("many.svg");
  std::set<std::string> styles;
  const std::regex entry(
      R"re(translate\([\d.]+,([\d.]+)\)[^>]*>\s*<text>(<tspan[^>]*>)?rs:n[^]*?<path (stroke=.*?) d=)re");
  for (std::sregex_iterator it(picture.begin(), picture.end(), entry), end; it != end; ++it) {
    EXPECT_GT(std::stod(it->str(1)), 540);
    styles.insert(it->str(3));
  }
  EXPECT_EQ(styles.size(), 17U);
}

TEST_F(Ber, PlotsWhateverThePoints) {
  for (const char* points : {"--p 0", "--p 1e-3", "--p 0,1", "--p 1e-30,2e-30", "--p 0.010,0.011",
                             "--ebn0 5", "--ebn0 40,50", "--ebn0=-20"}) {
    ok(fmt::format(
        "gfec ber golay linear:g=100110/010101/001011,complete=1 {} --blocks 10 --plot a.svg",
        points));
    EXPECT_THAT(read("a.svg"), HasSubstr("golay")) << points;
  }
}

TEST_F(Ber, PlotsSeveralCodesWhateverTheirNames) {
  write("it's `touch hacked`", "1110\n0111\n");
  ok(R"(gfec ber golay "linear:g=it's \`touch hacked\`" --ebn0 3:1:6 --blocks 2000 --plot "a 'b'.svg")");
  EXPECT_THAT(read("a 'b'.svg"), HasSubstr("golay"));
  EXPECT_THAT(read("a 'b'.svg"), HasSubstr("?touch hacked?"));
  EXPECT_THAT(refused("gfec ber golay --plot a.gif"), HasSubstr(".png, .svg or .pdf"));
  EXPECT_THAT(refused("gfec ber golay --p 2"), HasSubstr("from 0 to 1"));
}

}  // namespace
}  // namespace gfec::test
