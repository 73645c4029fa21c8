#include <algorithm>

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
  expect_near_theory("hamming:n=7 golay pocsag --p 0.03,0.06", {"block", "bit"});
  expect_near_theory("dvb ccsds:interleave=2 --ebn0 5.4", {"block", "bit"});
  expect_near_theory("dvb dvb:interleave=4 pocsag --burst 40 --p 0.01", {"block"});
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
