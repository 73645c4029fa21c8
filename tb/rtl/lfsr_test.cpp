// The general LFSR against long division on every clock, and the randomiser that is built on it.
#include <deque>
#include <tuple>

#include "gfec/internal/link/cadu.hpp"
#include "gfec/internal/random.hpp"
#include "gfec/internal/support.hpp"
#include "support/words.hpp"
#include "verilated/simulation.hpp"

namespace gfec::test {
namespace {

void run_against_long_division(unsigned lanes, bool premultiply) {
  constexpr std::uint64_t kPoly = 0xc75;
  constexpr std::uint64_t kStart = 0x123;
  flow::Simulation rtl(flow::RtlSources::load(), {"gfec_lfsr",
                                                  {{"DEGREE", "11"},
                                                   {"POLY", "12'hc75"},
                                                   {"START", "11'h123"},
                                                   {"LANES", std::to_string(lanes)},
                                                   {"PREMULTIPLY", premultiply ? "1" : "0"}}});
  internal::Random random(lanes);
  std::uint64_t state = 0;
  for (int clock = 0; clock < 3000; ++clock) {
    const bool rst = clock == 0 || random.one_in(40);
    const bool step = !random.one_in(4);
    const bool first = random.one_in(10);
    const std::uint64_t feed =
        internal::low_bits(premultiply && random.one_in(3) ? random.below(lanes) : lanes);
    const std::uint64_t data = random.bits();
    for (const auto& [pin, value] : std::map<std::string, std::uint64_t>{
             {"rst", rst}, {"step", step}, {"first", first}, {"feed", feed}, {"data", data}})
      rtl.pin(pin).set(value);
    rtl.settle();

    std::uint64_t next = first ? kStart : state;
    std::uint64_t shifted_out = 0;
    for (unsigned lane = 0; lane < lanes; ++lane) {
      const bool fed = internal::bit(feed, lane);
      next = next << 1U ^ (fed && internal::bit(data, lane) ? 1U : 0U) << (premultiply ? 11U : 0U);
      shifted_out |= (next >> 11U) << lane;
      next = (fed && internal::bit(next, 11) ? next ^ kPoly : next) & 0x7ffU;
    }
    if (clock > 0) {
      ASSERT_EQ(rtl.pin("state").get(), state) << clock;
      ASSERT_EQ(rtl.pin("quotient").get(), shifted_out & feed) << clock;
      ASSERT_EQ(rtl.pin("remainder").get() & ~feed, shifted_out & ~feed) << clock;
    }
    state = rst ? kStart : step ? next : state;
    rtl.rising_edge();
  }
}

TEST(Lfsr, DividesABitAClock) { run_against_long_division(1, true); }
TEST(Lfsr, DividesMoreBitsAClockThanItHolds) { run_against_long_division(29, true); }
TEST(Lfsr, IsASyndromeRegister) { run_against_long_division(4, false); }

TEST(Randomiser, SequencesBeginAsPublished) {
  EXPECT_EQ(internal::RandomSequence(Randomiser::short_period, 5).applied_to(std::string(5, 0)),
            "\xff\x48\x0e\xc0\x9a");
  EXPECT_EQ(internal::RandomSequence(Randomiser::long_period, 5).applied_to(std::string(5, 0)),
            "\x1c\x71\xb9\x1b\xa9");
}

TEST(Randomiser, CoreRestartsForEachFrameUnderStalls) {
  for (const auto kind : {Randomiser::short_period, Randomiser::long_period}) {
    const std::string sequence =
        internal::RandomSequence(kind, 30000).applied_to(std::string(30000, 0));
    flow::Simulation rtl(flow::RtlSources::load(),
                         {"gfec_ccsds_randomiser", {{"PERIOD", internal::name_of(kind)}}});
    internal::Random random(1);
    std::deque<std::uint64_t> held;  // tlast and tdata
    for (std::size_t clock = 0, at = 0; clock < 30000; ++clock) {
      const bool rst = clock % 7001 == 0;
      const bool valid = !random.one_in(4);
      const bool ready = !random.one_in(3);
      const bool last = random.one_in(600);
      const std::uint64_t byte = random.below(256);
      for (const auto& [pin, value] : std::map<std::string, std::uint64_t>{{"rst", rst},
                                                                           {"s_axis_tvalid", valid},
                                                                           {"m_axis_tready", ready},
                                                                           {"s_axis_tlast", last},
                                                                           {"s_axis_tdata", byte}})
        rtl.pin(pin).set(value);
      rtl.settle();
      if (clock > 0) {
        ASSERT_EQ(rtl.pin("s_axis_tready").get(), held.size() < 2) << clock;
        ASSERT_EQ(rtl.pin("m_axis_tvalid").get(), !held.empty()) << clock;
        ASSERT_EQ(rtl.pin("m_axis_tlast").get() << 8U | rtl.pin("m_axis_tdata").get(),
                  held.empty() ? 0 : held.front())
            << clock;
      }
      const bool leaves = ready && !held.empty();
      if (valid && held.size() < 2) {
        held.push_back((last ? 256U : 0U) | (byte ^ static_cast<unsigned char>(sequence[at])));
        at = last ? 0 : at + 1;
      }
      if (leaves) held.pop_front();
      if (rst) std::tie(held, at) = std::pair<decltype(held), std::size_t>();
      rtl.rising_edge();
    }
  }
}

}  // namespace
}  // namespace gfec::test
