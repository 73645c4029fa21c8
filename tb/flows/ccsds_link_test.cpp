// examples/ccsds_link against the model.
#include <tuple>

#include "gfec/codes.hpp"
#include "gfec/internal/link/cadu.hpp"
#include "gfec/internal/random.hpp"
#include "own/sources.hpp"
#include "support/shell.hpp"
#include "verilated/simulation.hpp"

namespace gfec::test {
namespace {

class CcsdsLink : public testing::Test {
 protected:
  static flow::RtlSources sources() {
    flow::RtlSources all = flow::RtlSources::load();
    const std::filesystem::path example = source_directory() / "examples/ccsds_link";
    flow::add_own_sources(all, {{example / "gfec_ccsds_link.v"}});
    return all;
  }

  // With random idles and stalls. Each frame's status is noted as it ends.
  std::string pass(const std::string& from, const std::string& to, const std::string& bytes) {
    for (const char* pin : {"frame_in_valid", "cadu_in_valid"}) rtl.pin(pin).set(0);
    rtl.pin("rst").set(1);
    rtl.clock();
    rtl.pin("rst").set(0);
    std::string out;
    bool offered = false;
    for (std::size_t clock = 0, sent = 0; clock < 4 * bytes.size() + 6000; ++clock) {
      offered = sent < bytes.size() && (offered || !random.one_in(4));
      const bool ready = !random.one_in(4);
      rtl.pin(from + "_valid").set(offered ? 1 : 0);
      rtl.pin(from + "_data").set(static_cast<unsigned char>(bytes[sent]));
      rtl.pin(to + "_ready").set(ready ? 1 : 0);
      rtl.settle();
      if (offered && rtl.pin(from + "_ready").get() != 0)
        std::tie(sent, offered) = std::pair(sent + 1, false);
      if (ready && rtl.pin(to + "_valid").get() != 0) {
        out += static_cast<char>(rtl.pin(to + "_data").get());
        if (rtl.pin("frame_out_last").get() != 0)
          statuses.emplace_back(rtl.pin("frame_out_failed").get(),
                                rtl.pin("frame_out_corrected").get());
      }
      rtl.rising_edge();
    }
    return out;
  }

  flow::Simulation rtl{sources(), {"gfec_ccsds_link", {}}};
  internal::Random random{1};
  std::vector<std::pair<std::uint64_t, std::uint64_t>> statuses;
};

TEST_F(CcsdsLink, SendsTheModelsCadusAndRepairsThem) {
  const auto codec = make_codec("ccsds:interleave=4");
  const internal::RandomSequence sequence(Randomiser::short_period, 1020);
  std::string frames;
  std::string cadus;
  for (int i = 0; i < 3; ++i) {
    const Word message = random.word(892, 256);
    const Word block = codec->encode(message);
    frames += std::string(message.begin(), message.end());
    cadus += sequence.cadu_of({block.begin(), block.end()});
  }
  ASSERT_EQ(pass("frame_in", "cadu_out", frames), cadus);

  // A burst of 64 bytes is the most that depth 4 repairs; with 65 one codeword fails.
  for (std::size_t i = 0; i < 64; ++i) cadus[100 + i] ^= 0x5a;
  for (std::size_t i = 0; i < 65; ++i) cadus[1024 + 4 + i] ^= 0x5a;
  for (std::size_t i = 0; i < 65; i += 4) frames[892 + i] ^= 0x5a;
  // It comes three bits late and upside down, and goes on past the last frame's end.
  const std::string line = "junk" + cadus + cadus.substr(0, 20);
  EXPECT_EQ(pass("cadu_in", "frame_out", internal::bits_at(line, {5, true}, line.size())), frames);
  EXPECT_EQ(statuses, (decltype(statuses){{0, 64}, {1, 48}, {0, 0}}));
}

}  // namespace
}  // namespace gfec::test
