// The parts of the links, alone. Each is held to the formula of its page, on streams of single
// bits.
#include <fmt/format.h>

#include <bitset>
#include <set>

#include "gfec/internal/frame_sync.hpp"
#include "gfec/internal/random.hpp"
#include "support/words.hpp"
#include "verilated/simulation.hpp"

namespace gfec::test {
namespace {

class LinkPart : public testing::Test {
 protected:
  struct Taken {
    Word bits;
    std::map<std::string, std::uint64_t> pins;
    std::size_t clock;
  };

  void build(const std::string& module, const std::map<std::string, std::uint64_t>& numbers,
             internal::Parameters parameters = {}) {
    for (const auto& [name, value] : numbers) parameters.emplace_back(name, std::to_string(value));
    rtl.emplace(flow::RtlSources::load(), internal::Module{"gfec_" + module, parameters});
  }

  // From a reset. `beside` sets the other inputs of a beat.
  std::vector<Taken> pass(const Word& bits, bool has_pauses,
                          const std::function<void(std::size_t)>& beside = {}) {
    const flow::Pin data = rtl->pin("s_axis_tdata");
    const std::size_t beats = bits.size() / data.width();
    rtl->pin("rst").set(1);
    rtl->clock();
    rtl->pin("rst").set(0);
    std::vector<Taken> taken;
    held_back = slips = 0;
    bool is_offered = false;
    for (std::size_t clock = 0, sent = 0, quiet = 0; quiet < 200; ++clock) {
      is_offered = sent < beats && (is_offered || !has_pauses || !random.one_in(3));
      const bool is_ready = !has_pauses || !random.one_in(3);
      const Word noise = random.word(data.width(), 2);
      data.set_fields(is_offered ? &bits[sent * data.width()] : noise.data(), 1);
      if (beside && is_offered) beside(sent);
      rtl->pin("s_axis_tvalid").set(is_offered ? 1 : 0);
      rtl->pin("m_axis_tready").set(is_ready ? 1 : 0);
      rtl->settle();
      const bool enters = is_offered && rtl->pin("s_axis_tready").get() != 0;
      const bool leaves = is_ready && rtl->pin("m_axis_tvalid").get() != 0;
      if (leaves) taken.push_back(on_the_outputs(clock));
      held_back += is_offered && !enters ? 1 : 0;
      slips += rtl->optional_pin("slipped").get();
      quiet = enters || leaves ? 0 : quiet + 1;
      sent += enters ? 1 : 0;
      is_offered = is_offered && !enters;
      rtl->rising_edge();
    }
    return taken;
  }

  Taken on_the_outputs(std::size_t clock) {
    Taken beat{rtl->pin("m_axis_tdata").get_word(1), {}, clock};
    for (const char* name : {"m_axis_tlast", "m_axis_tuser", "m_new", "m_damaged", "m_rival"})
      beat.pins[name] = rtl->optional_pin(name).get();
    return beat;
  }

  static Word joined(const std::vector<Taken>& beats) {
    Word bits;
    for (const Taken& beat : beats) bits.insert(bits.end(), beat.bits.begin(), beat.bits.end());
    return bits;
  }

  std::optional<flow::Simulation> rtl;
  internal::Random random{1};
  std::size_t held_back = 0;
  std::size_t slips = 0;
};

TEST_F(LinkPart, GearboxKeepsEveryBitAndTheNarrowSidesRate) {
  for (const auto& [in, out] : {std::pair{66U, 64U}, {64U, 66U}, {1U, 10U}, {257U, 40U}}) {
    build("gearbox", {{"IN", in}, {"OUT", out}});
    rtl->pin("s_axis_tkeep").set(1);
    const Word bits = random.word(std::size_t{3} * in * out, 2);
    EXPECT_EQ(joined(pass(bits, true)), bits) << in;
    const std::vector<Taken> beats = pass(bits, false);
    EXPECT_EQ(joined(beats), bits) << in;
    EXPECT_EQ(in < out ? held_back : beats.back().clock - beats.front().clock + 1 - beats.size(),
              0);
  }
}

TEST_F(LinkPart, GearboxLeavesOutWhatIsNotKept) {
  build("gearbox", {{"IN", 12}, {"OUT", 10}, {"KEEP_BITS", 4}});
  const Word bits = random.word(6000, 2);
  const auto units = [](std::size_t beat) { return beat * beat % 7 % 5; };
  Word kept;
  for (std::size_t i = 0; i < bits.size(); ++i) {
    if (i % 12 < 3 * units(i / 12)) kept.push_back(bits[i]);
  }
  kept.resize(kept.size() / 10 * 10);
  const auto keep = [&](std::size_t beat) {
    rtl->pin("s_axis_tkeep").set((1U << units(beat)) - 1);
  };
  EXPECT_EQ(joined(pass(bits, true, keep)), kept);
}

// Ethernet's clause 74 has this sequence, which begins ffffffffff555540.
TEST_F(LinkPart, ScramblerFollowsItsRecurrenceAtAnyWidth) {
  Word sequence = bits(std::bitset<64>(0xffffffffff555540).to_string().substr(0, 58));
  while (sequence.size() < 4000)
    sequence.push_back(sequence[sequence.size() - 39] ^ sequence[sequence.size() - 58]);
  for (const std::size_t width : {1, 13, 66}) {
    build("scrambler", {{"WIDTH", width}, {"DEGREE", 58}, {"USER_BITS", 5}},
          {{"POLY", "59'h400008000000001"},
           {"SEED", fmt::format("58'h{:x}", 0xffffffffff555540 >> 6)}});
    const std::size_t run = sequence.size() / width;
    const Word in = random.word(3 * run * width, 2);
    const std::vector<Taken> beats = pass(in, true, [&](std::size_t beat) {
      rtl->pin("s_axis_tlast").set(beat % run == run - 1 ? 1 : 0);
      rtl->pin("s_skip").set(beat % 7 == 3 ? 1 : 0);
      rtl->pin("s_axis_tuser").set(beat);
    });
    Word expected = in;
    for (std::size_t i = 0; i < in.size(); ++i)
      if (i / width % 7 != 3) expected[i] ^= sequence[i % (run * width)];
    ASSERT_EQ(joined(beats), expected) << width;
    EXPECT_EQ(beats[run - 1].pins.at("m_axis_tlast"), 1);
    EXPECT_EQ(beats[45].pins.at("m_axis_tuser"), 45 % 32);
  }
}

TEST_F(LinkPart, InterleaverDelaysEachBranchByItsShare) {
  // The second fills its memory to the last word, and the last is ATSC's.
  for (const auto& [branches, delay, inverse] :
       {std::array<std::size_t, 3>{2, 1, 0}, {6, 17, 1}, {2, 1, 1}, {3, 5, 0}, {52, 4, 1}}) {
    build("convolutional_interleaver", {{"WIDTH", 5},
                                        {"BRANCHES", branches},
                                        {"DELAY", delay},
                                        {"INVERSE", inverse},
                                        {"USER_BITS", 3}});
    for (const bool has_pauses : {true, false}) {
      const Word in = random.word(5 * (2 * branches * branches * delay + 50), 2);
      Word expected(in.size());
      for (std::size_t i = 0; i < in.size(); ++i) {
        const std::size_t branch = i / 5 % branches;
        const std::size_t late =
            5 * branches * delay * (inverse != 0 ? branches - 1 - branch : branch);
        if (i >= late) expected[i] = in[i - late];
      }
      const auto beats =
          pass(in, has_pauses, [&](std::size_t beat) { rtl->pin("s_axis_tuser").set(beat); });
      ASSERT_EQ(joined(beats), expected) << branches;
      EXPECT_EQ(beats[45].pins.at("m_axis_tuser"), 45 % 8);
    }
    EXPECT_EQ(held_back, 0);
  }
}

class SyncPart : public LinkPart {
 protected:
  struct Frame {
    Word bits;
    std::string flags;
    std::set<std::size_t> rivals = {};

    bool operator==(const Frame& other) const {
      return bits == other.bits && flags == other.flags && rivals == other.rivals;
    }
  };

  void build_for(const internal::SyncRules& given, unsigned beat_bits) {
    rules = given;
    width = beat_bits;
    build("frame_sync",
          {{"WIDTH", width},
           {"MARKER_BITS", rules.marker_bits},
           {"PERIOD", rules.period},
           {"KEEP_MARKER", rules.keeps_marker},
           {"POLARITY", rules.polarity},
           {"SEARCH_ERRORS", rules.search_errors},
           {"LOCK_ERRORS", rules.lock_errors},
           {"CHECKS", rules.checks},
           {"FLYWHEEL", rules.flywheel}},
          {{"MARKER", fmt::format("{}'h{:x}", rules.marker_bits, rules.marker)}});
  }

  // Returns its payload.
  Word add_frame(Word& line, std::size_t wrong_bits = 0) {
    Word frame = random.word(rules.period, 2);
    for (unsigned i = 0; i < rules.marker_bits; ++i)
      frame[i] = (rules.marker >> (rules.marker_bits - 1 - i) & 1U) ^ (i < wrong_bits ? 1 : 0);
    line.insert(line.end(), frame.begin(), frame.end());
    return {frame.begin() + static_cast<std::ptrdiff_t>(rules.dropped_bits()), frame.end()};
  }

  static std::string flags_of(bool is_new, bool lacks_a_marker, bool next_is_damaged) {
    return std::string(is_new ? "N" : "") + (lacks_a_marker ? "U" : "") +
           (next_is_damaged ? "D" : "");
  }

  std::vector<Frame> frames_in(const Word& line, bool has_pauses) {
    std::vector<Frame> frames(1);
    for (const auto& [bits, pins, clock] : pass(line, has_pauses)) {
      Frame& frame = frames.back();
      if (pins.at("m_rival") != 0) frame.rivals.insert(frame.bits.size() / width);
      frame.bits.insert(frame.bits.end(), bits.begin(), bits.end());
      if (pins.at("m_axis_tlast") == 0) continue;
      const std::size_t length = rules.period - rules.dropped_bits();
      EXPECT_THAT(Word(frame.bits.data() + length, frame.bits.data() + frame.bits.size()),
                  testing::Each(0));
      frame.bits.resize(length);
      frame.flags =
          flags_of(pins.at("m_new") != 0, pins.at("m_axis_tuser") != 0, pins.at("m_damaged") != 0);
      frames.emplace_back();
    }
    frames.pop_back();
    return frames;
  }

  internal::SyncRules rules;
  unsigned width = 1;
};

TEST_F(SyncPart, SearchesChecksLocksAndFlywheels) {
  build_for({0x1acffc1d, 32, 232, false, internal::SyncRules::made_upright, 1, 4, 2, 1}, 8);
  Word line(3);
  std::vector<Frame> expected{{add_frame(line), "NUD"}};
  add_frame(line, 5);  // during the check, one is too many
  for (const auto& [wrong_bits, flags] : std::vector<std::pair<std::size_t, std::string>>{
           {1, "ND"}, {4, ""}, {0, "UD"}, {5, "U"}, {0, "UD"}, {9, "UD"}})
    expected.push_back({add_frame(line, wrong_bits), flags});
  add_frame(line, 9);
  add_frame(line, 2);  // too damaged to end a search
  expected.push_back({add_frame(line), "NU"});
  const std::size_t turn = line.size();
  expected.push_back({add_frame(line), ""});
  add_frame(line);
  for (std::size_t i = turn; i < line.size(); ++i) line[i] ^= 1U;

  const std::vector<Frame> frames = frames_in(line, false);
  ASSERT_EQ(frames.size(), expected.size());
  for (std::size_t i = 0; i < frames.size(); ++i) {
    EXPECT_EQ(frames[i].flags, expected[i].flags) << i;
    EXPECT_EQ(frames[i].bits, expected[i].bits) << i;
  }
  EXPECT_EQ(slips, 1);
  EXPECT_EQ(held_back, 0);
  EXPECT_EQ(rtl->pin("locked").get(), 1);
  EXPECT_EQ(rtl->pin("inverted").get(), 1);
}

TEST_F(SyncPart, AgreesWithThePlainModelAtOddSizes) {
  using Rules = internal::SyncRules;
  for (const auto& [own, beat_bits] : std::vector<std::pair<Rules, unsigned>>{
           {{0x1f35, 13, 101, false, Rules::made_upright, 1, 3, 2, 2}, 1},
           {{0x1f35, 13, 97, false, Rules::made_upright, 0, 2, 1, 1}, 5},
           {{0x72, 7, 50, true, Rules::as_it_came, 0, 0, 3, 0}, 24},
           {{0xeb90, 16, 83, false, Rules::upright_only, 1, 2, 1, 3}, 66}}) {
    build_for(own, beat_bits);
    Word line;
    for (int i = 0; i < 300; ++i) {
      add_frame(line, random.one_in(3) ? random.below(5) : 0);
      if (random.one_in(12)) line.resize(line.size() + random.below(20) - 10);
      for (std::size_t at = random.one_in(20) ? 0 : line.size(); at < line.size(); ++at)
        line[at] ^= 1U;
    }
    line.resize(line.size() / (std::size_t{8} * width) * 8 * width);
    std::vector<Frame> expected;
    internal::FrameSync plain(rules, width, [&](const internal::SyncedFrame& frame) {
      Word payload;
      for (std::size_t i = 0; i < rules.period - rules.dropped_bits(); ++i)
        payload.push_back(static_cast<std::uint8_t>(frame.bytes[i / 8]) >> (7 - i % 8) & 1U);
      expected.push_back({payload,
                          flags_of(frame.is_new, frame.lacks_a_marker, frame.next_is_damaged),
                          {frame.rivals.begin(), frame.rivals.end()}});
    });
    std::string bytes(line.size() / 8, '\0');
    for (std::size_t i = 0; i < line.size(); ++i)
      bytes[i / 8] = static_cast<char>(bytes[i / 8] | line[i] << (7 - i % 8));
    plain.push(bytes);
    EXPECT_GT(expected.size(), 100);
    EXPECT_TRUE(frames_in(line, true) == expected) << width;
    EXPECT_EQ(slips, plain.slips());
    EXPECT_GT(slips, 0);
  }
}

}  // namespace
}  // namespace gfec::test
