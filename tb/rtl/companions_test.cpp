#include "gfec/companions.hpp"

#include <deque>

#include "gfec/codes.hpp"
#include "gfec/internal/core_design.hpp"
#include "gfec/internal/random.hpp"
#include "support/settings.hpp"
#include "support/words.hpp"
#include "verilated/simulation.hpp"

namespace gfec::test {
namespace {

// Blocks of one beat, to a sink that is never ready and then often, fill a core the most.
std::size_t most_blocks_inside(const internal::CoreDesign& design) {
  const auto core = design.make_model();
  internal::Random random(1);
  std::size_t inside = 0;
  std::size_t most = 0;
  for (int clock = 0; clock < 6000; ++clock) {
    const CoreOutputs outputs = core->outputs();
    const bool ready = !design.options.back_pressure || (clock > 3000 && random.one_in(2));
    most = std::max(most, inside + (outputs.s_ready ? 1 : 0));
    inside += outputs.s_ready ? 1 : 0;
    inside -= outputs.m_valid && outputs.m_beat.last && ready ? 1 : 0;
    core->clock({false, true, {{}, 1, 0, true}, ready});
  }
  return most;
}

TEST(Sideband, IsSizedForAllThatItsCoreCanHold) {
  for (const char* code : {"rs:n=7,k=5", "rs:n=15,k=5,interleave=2", "rs:n=60,k=44,m=12", "dvb"}) {
    for (unsigned mode = 0; mode < 64; ++mode) {
      const auto codec = make_codec(code);
      const CoreOptions options =
          settings({{"ID_BITS", 1},
                    {"CUT_THROUGH", mode & 1U},
                    {"BACK_PRESSURE", mode >> 1U & 1U},
                    {"MAX_PARITY", (mode >> 2U & 1U) * rate_of(*codec).parity},
                    {"LANES", 1U << 2 * (mode >> 3U & 3U)}});
      const auto design =
          internal::core_design(*codec, mode < 32 ? Role::encoder : Role::decoder, options);
      const auto [name, blocks] = design.companions.at(0).module.parameters.back();
      ASSERT_EQ(name, "BLOCKS");
      EXPECT_LE(most_blocks_inside(design), std::stoul(blocks)) << code << ", mode " << mode;
    }
  }
}

// The core here holds any number of blocks, each until its third clock at least.
TEST(Sideband, ThatIsTooSmallHoldsTheInputBackAndLosesNothing) {
  flow::Simulation rtl(flow::RtlSources::load(),
                       {"gfec_sideband", {{"BEATS", "3"}, {"BLOCKS", "3"}}});
  const auto set = [&](const char* pin, std::uint64_t value) {
    rtl.pin(pin).set(value);
    return rtl.pin(pin).get() != 0;
  };
  SidebandModel model(3, 3);
  internal::Random random(1);
  std::deque<std::pair<std::uint64_t, int>> inside;  // id, and when it came
  std::size_t beats_left = 0;
  int held = 0;
  set("rst", 1);
  rtl.clock();
  set("rst", 0);
  for (int clock = 0; clock < 5000; ++clock) {
    const std::uint64_t id = random.below(256);
    const std::size_t beats = random.below(3);
    set("s_axis_tid", id);
    set("s_beats", beats);
    const bool offered = set("s_axis_tvalid", random.one_in(4) ? 0 : 1);
    const bool last = set("s_axis_tlast", random.below(2));
    const bool ready = set("core_tready", random.one_in(4) ? 0 : 1);
    const bool valid =
        set("m_axis_tvalid", !inside.empty() && inside.front().second + 2 <= clock ? 1 : 0);
    const bool taken = set("m_axis_tready", random.below(2));
    const bool leaves = set("m_axis_tlast", random.below(2)) && valid && taken;
    rtl.settle();
    const bool has_room = beats_left > 0 || inside.size() < 4;
    ASSERT_EQ(model.has_room(), has_room);
    ASSERT_EQ(rtl.pin("s_axis_tready").get() != 0, ready && has_room);
    ASSERT_EQ(rtl.pin("core_tvalid").get() != 0, offered && has_room);
    ASSERT_EQ(rtl.pin("m_axis_tid").get(), valid ? inside.front().first : 0);
    ASSERT_TRUE(!valid || model.id() == inside.front().first);
    held += has_room ? 0 : 1;

    const bool enters = offered && ready && has_room;
    if (enters && beats_left == 0) {
      inside.emplace_back(id, clock);
      beats_left = beats == 0 ? 3 : beats;
    }
    if (enters) beats_left = last ? 0 : beats_left - 1;
    if (leaves) inside.pop_front();
    model.clock({false, enters, last, id, beats, leaves});
    rtl.rising_edge();
  }
  EXPECT_GT(held, 100);
}

TEST(Statistics, CountSaturateAndLoseNothingToAClear) {
  StatisticsModel counters(3, 3);
  const auto read = [&](unsigned address, bool clear) {
    counters.clock({false, false, false, 0, address, clear});
    return counters.value();
  };
  for (const unsigned corrected : {0U, 1U, 2U, 5U}) counters.clock({false, true, false, corrected});
  counters.clock({false, true, true, 0});
  EXPECT_EQ(read(StatisticsModel::blocks, true), 4);  // the fifth arrives with the clear
  std::vector<std::uint64_t> all;
  for (unsigned address = 0; address < 8; ++address) all.push_back(read(address, false));
  EXPECT_THAT(all, testing::ElementsAre(1, 3, 1, 7, 1, 1, 2, 0));
  EXPECT_THAT(refusal([] { StatisticsModel(0, 1); }), HasSubstr("COUNTER_BITS must be 1 to 64"));
}

}  // namespace
}  // namespace gfec::test
