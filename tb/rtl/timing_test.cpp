// The formulas of docs/rs-decoder.md, worked by hand, against the simulation.
#include "gfec/codes.hpp"
#include "support/settings.hpp"
#include "support/shell.hpp"
#include "verify/bench.hpp"

namespace gfec::test {
namespace {

class Timing : public InShell {
 protected:
  void expect_decoder(const std::string& arguments, int clocks_per_block, int latency) const {
    const nlohmann::json core =
        json("gfec verify --core decoder --blocks 1 " + arguments)["cores"][0];
    EXPECT_EQ(core["clocks_per_block"], clocks_per_block) << arguments;
    EXPECT_EQ(core["latency"], latency) << arguments;
  }
};

TEST_F(Timing, StoreAndForwardIsTwoBlocksAndTheSolver) {
  expect_decoder("dvb", 204, 2 * 204 + 15 * 12 + 11);
  expect_decoder("ccsds", 255, 2 * 255 + 31 * 8 + 11);
  expect_decoder("dvb -P ERASURES=1", 204, 2 * 204 + 16 * 11 + 11);
}

TEST_F(Timing, CutThroughIsOneBlockAndTheSolver) {
  expect_decoder("dvb -P CUT_THROUGH=1 -P SOLVER_CYCLES=32", 204, 204 + 15 * 2 + 12);
}

TEST_F(Timing, ALeanDecoderHasNoMemoryAfterItsSearch) {
  expect_decoder("dvb -P CUT_THROUGH=1 -P BACK_PRESSURE=0 -P SOLVER_CYCLES=15", 204, 204 + 15 + 7);
}

TEST_F(Timing, AWideDecoderWorksOutItsValuesAfterTheSearch) {
  // t = 4 and B = 12: two units, in two rounds.
  expect_decoder("rs:n=60,k=52,fcr=0,m=8 -P LANES=5", 12, 2 * 12 + 7 * 1 + 20 + 2 + 5 * 2);
}

TEST_F(Timing, PairedSyndromesTakeAClockMore) {
  // t = 7 and B = 8: seven units, in one round.
  expect_decoder("rs:n=127,k=113 -P LANES=16", 8, 2 * 8 + 13 * 1 + 20 + 7 + 8 + 1);
}

TEST_F(Timing, SolversWorkRoundRobinAtFullRate) {
  expect_decoder("rs:n=7,k=4 -P LANES=9 -P ERASURES=1", 1, 2 * 1 + 3 * 1 + 11);
}

TEST_F(Timing, LargeFieldsAddTheInvertersMultipliers) {
  expect_decoder("rs:n=40,k=36,m=16,fcr=65000,prim=7", 40, 2 * 40 + 3 * 6 + 11 + 6);
}

TEST_F(Timing, InterleavingAddsTwoBlocks) {
  expect_decoder("ccsds:interleave=4", 1020, 2 * 1020 + 5 + (2 * 255 + 31 * 8 + 11));
}

TEST_F(Timing, BinaryDecodersFollowTheSameFormula) {
  expect_decoder("nand-bch8:flash=1 -P LANES=8", 525, 2 * 525 + 8 * 17 + 11);
  expect_decoder("hamming:n=7", 7, 2 * 7 + 9);
}

TEST_F(Timing, TheWidestEncodersInterpolate) {
  const nlohmann::json core = json("gfec verify rs:n=40,k=36,m=6,fcr=3 -P LANES=17 --core encoder");
  EXPECT_EQ(core["cores"][0]["clocks_per_block"], 3);
  EXPECT_EQ(core["cores"][0]["latency"], 11);
}

TEST(ShortBlocks, GoBackToBackIfTheSolverIsFastEnough) {
  const auto codec = make_codec("dvb");
  const auto design =
      internal::core_design(*codec, Role::decoder, settings({{"SOLVER_CYCLES", 32}}));
  flow::RtlCore rtl(flow::RtlSources::load(), design);
  flow::VerifyReport report;
  const flow::VerifyOptions defaults;
  flow::Bench bench(rtl, design, defaults, report);
  bench.send([&] { return internal::judged_block(*codec, design, {Word(40), {}}); }, 50);
  bench.drain();
  EXPECT_FALSE(report.mismatch);
  EXPECT_EQ(report.blocks, 50);
  EXPECT_EQ(report.held_clocks, 0);
}

}  // namespace
}  // namespace gfec::test
