// Every kind of slip at every place near a marker. The judge is the list of frames that were sent.
#include <set>

#include "gfec/codes.hpp"
#include "gfec/internal/link/frame_judge.hpp"
#include "gfec/internal/random.hpp"
#include "support/shell.hpp"

namespace gfec::test {
namespace {

class Downlink {
 public:
  static constexpr std::size_t kFrames = 5;

  explicit Downlink(const std::string& name, Randomiser randomiser = Randomiser::short_period)
      : codec_(make_codec(name)), code_(codec_, randomiser), frame(4 + codec_.block_length()) {
    for (std::size_t i = 0; i < kFrames; ++i) {
      const Word block = codec_.encode(internal::Random(i).word(codec_.message_length(), 256));
      link += code_.sequence().cadu_of({block.begin(), block.end()});
      sent_.insert(link.substr(i * frame + 4));
    }
  }

  // The frames that are called good. Each must be one that was sent.
  [[nodiscard]] std::size_t good_frames(const std::string& bytes) const {
    internal::Input input(internal::Input::Memory{bytes});
    internal::FrameFinder finder(input, code_.length(), code_.probe());
    std::size_t good = 0;
    while (const auto found = finder.next()) {
      const internal::JudgedFrame judged = judge(*found, code_);
      const auto word = judged.doubt.empty() ? code_.decode(judged.block) : std::nullopt;
      EXPECT_TRUE(!word || sent_.count(word->bytes) == 1) << "at bit " << found->place.bit;
      good += word ? 1 : 0;
    }
    return good;
  }

 private:
  FastCodec codec_;
  internal::LinkCode code_;
  std::set<std::string> sent_;

 public:
  std::size_t frame;
  std::string link;
};

std::string inverted_from(std::string bytes, std::size_t at) {
  for (; at < bytes.size(); ++at) bytes[at] = static_cast<char>(~bytes[at]);
  return bytes;
}

class Slips : public testing::TestWithParam<std::string> {};

TEST_P(Slips, NeverGiveAFrameThatWasNotSent) {
  for (const Randomiser randomiser : {Randomiser::short_period, Randomiser::none}) {
    const Downlink it(GetParam(), randomiser);
    internal::Random random(7);
    for (const std::size_t errors : {0U, 3U, 30U}) {
      for (std::size_t at = 2 * it.frame - 20; at < 2 * it.frame + 24; ++at) {
        std::string noisy = it.link;
        for (const std::size_t place : random.sample(errors, noisy.size()))
          noisy[place] = static_cast<char>(noisy[place] ^ random.between(1, 255));
        SCOPED_TRACE(testing::Message() << errors << " errors, a slip at " << at);
        std::size_t least = it.good_frames(inverted_from(noisy, at));
        for (const std::size_t count : {1U, 2U, 4U, 9U}) {
          least =
              std::min({least, it.good_frames(std::string(noisy).erase(at, count)),
                        it.good_frames(std::string(noisy).insert(at, random_bytes(count, at)))});
        }
        EXPECT_GE(least, errors == 0 ? Downlink::kFrames - 2 : 1);
      }
    }
  }
}

TEST_P(Slips, AreMendedAnywhereButAtTheVeryEnds) {
  const Downlink it(GetParam());
  for (std::size_t at = it.frame + 6; at < 2 * it.frame - 6; at += 1 + at % 7) {
    std::string bits_lost = it.link;
    for (std::size_t i = at; i < bits_lost.size(); ++i) {
      const auto next = static_cast<unsigned char>(bits_lost[i + 1]);
      bits_lost[i] = static_cast<char>(static_cast<unsigned char>(bits_lost[i]) << 3U | next >> 5U);
    }
    for (const std::string& bytes :
         {std::string(it.link).erase(at, 3), std::string(it.link).insert(at, random_bytes(40, at)),
          inverted_from(it.link, at), bits_lost}) {
      EXPECT_EQ(it.good_frames(bytes), Downlink::kFrames) << at;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(, Slips,
                         testing::Values("ccsds", "ccsds:interleave=4", "ccsds:interleave=5",
                                         "ccsds-e8:interleave=2", "ccsds:n=100"),
                         named_by_value);

// A recorder that cuts frames by the clock keeps every marker in place.
TEST(Downlinks, NoticeSlipsThatCancelWithinAFrame) {
  const Downlink it("ccsds:interleave=4");
  for (std::size_t head = 1; head < 30; ++head) {
    for (const std::size_t count : {1U, 3U}) {
      const std::size_t start = it.frame + 4 + head;
      EXPECT_EQ(
          it.good_frames(std::string(it.link).insert(2 * it.frame, count, 'x').erase(start, count)),
          Downlink::kFrames - 1);
      EXPECT_EQ(
          it.good_frames(
              std::string(it.link).erase(2 * it.frame - count, count).insert(start, count, 'x')),
          Downlink::kFrames - 1);
    }
  }
}

TEST(Downlinks, NoticeASlipInAFrameThatNoMarkerFollows) {
  const Downlink it("ccsds:interleave=4");
  const std::string link = it.link + random_bytes(3000);
  EXPECT_EQ(it.good_frames(link), Downlink::kFrames);
  for (std::size_t at = 4 * it.frame + 4; at < 4 * it.frame + 40; ++at) {
    EXPECT_EQ(it.good_frames(std::string(link).erase(at, 2)), Downlink::kFrames - 1);
    EXPECT_EQ(it.good_frames(std::string(link).insert(at, "x")), Downlink::kFrames - 1);
  }
}

TEST(Downlinks, FailAFrameThatAReceiverFilled) {
  const Downlink it("ccsds:interleave=4");
  for (const std::size_t real : {0U, 20U}) {
    for (const char fill : {'\0', '\x55'}) {
      const std::size_t count = it.frame - 4 - real;
      EXPECT_EQ(it.good_frames(std::string(it.link).replace(4 + real, count, count, fill)),
                Downlink::kFrames - 1);
    }
  }
}

TEST(Downlinks, KeepFramesWithBurstsAtTheirEndsOrWithPaddingBetweenThem) {
  const Downlink it("ccsds:interleave=4");
  for (const std::size_t padding : {0U, 1U, 4U, 100U, 600U}) {
    for (std::size_t burst = 1; burst <= 30; ++burst) {
      std::string link;
      for (std::size_t i = 0; i < Downlink::kFrames; ++i) {
        std::string frame = it.link.substr(i * it.frame, it.frame);
        // The first gap is not yet known to be regular.
        if (padding == 0 || i > 0) {
          frame.replace(4, burst, random_bytes(burst, 100 * burst + i));
          frame.replace(it.frame - burst, burst, random_bytes(burst, 100 * burst + i + 50));
        }
        link += frame + std::string(padding, '\0');
      }
      EXPECT_EQ(it.good_frames(link), Downlink::kFrames) << padding << ' ' << burst;
    }
  }
}

TEST(Downlinks, NoticeASlipThatPaddingHides) {
  const Downlink it("ccsds:interleave=4");
  for (const std::size_t padding : {1U, 2U, 4U, 100U, 600U}) {
    std::string link;
    for (std::size_t i = 0; i < Downlink::kFrames; ++i)
      link += it.link.substr(i * it.frame, it.frame) + std::string(padding, '\0');
    for (const std::size_t frame : {0U, 1U, 3U}) {
      for (std::size_t at = 4; at < 12; ++at) {
        const std::size_t place = frame * (it.frame + padding) + at;
        SCOPED_TRACE(testing::Message() << padding << " of padding, a slip at " << place);
        EXPECT_GE(it.good_frames(std::string(link).insert(place, "x")), Downlink::kFrames - 1);
        // Before any gap has been seen, one that is used up looks like none.
        if (frame == 0 && padding == 1) continue;
        EXPECT_GE(it.good_frames(std::string(link).erase(place, 1)), Downlink::kFrames - 1);
      }
    }
  }
}

TEST(Downlinks, DoNotTakeTheEndOfACutInputForAMarker) {
  const Downlink it("ccsds:interleave=4");
  for (std::size_t lost = 1; lost <= 4; ++lost) {
    EXPECT_EQ(
        it.good_frames(std::string(it.link).erase(it.frame + 4, lost).substr(0, 2 * it.frame)), 1);
    std::string cut = it.link.substr(0, 2 * it.frame + lost - 1);
    cut[2 * it.frame - 1] ^= 1;
    EXPECT_EQ(it.good_frames(cut), 2) << lost;
  }
}

TEST(Downlinks, FindAFirstFrameWhoseMarkerIsGone) {
  const Downlink it("ccsds:interleave=4");
  for (const std::size_t before : {0U, 5000U})
    EXPECT_EQ(it.good_frames(random_bytes(before + 4) + it.link.substr(4)), Downlink::kFrames);
}

class DownlinkFiles : public InShell {};

TEST_F(DownlinkFiles, AreWrittenAndReadByTheLibraryAsByTheCommand) {
  const auto codec = make_codec("ccsds:interleave=2");
  const std::string message = random_bytes(codec->message_length());
  const Word symbols = internal::Random(1).word(message.size(), 256);
  write("message", message);
  const std::string cadu = make_cadu(*codec, symbols, Randomiser::long_period);
  EXPECT_EQ(cadu, ok("gfec encode ccsds:interleave=2 --cadu --randomiser 131071 message"));

  write("link", "abc" + std::string(cadu).erase(100, 2) + cadu);
  DownlinkReader reader(path("link"), codec, Randomiser::long_period);
  const Frame slipped = reader.next().value_or(Frame{});
  EXPECT_TRUE(slipped.decoding.ok && slipped.framing.recovered);
  EXPECT_EQ(slipped.framing.bit_offset, 24);
  EXPECT_EQ(slipped.framing.slip, -16);
  EXPECT_EQ(codec->message_of(slipped.block), symbols);
  EXPECT_TRUE(reader.next().value_or(Frame{}).decoding.ok);
  EXPECT_FALSE(reader.next());
}

// Half of all words lie within two errors of this code.
TEST(Downlinks, DoNotTrustAWeakCodeAcrossASlip) {
  const Downlink it("rs:n=255,k=251");
  for (std::size_t at = it.frame + 20; at < 2 * it.frame - 20; ++at)
    EXPECT_GE(it.good_frames(std::string(it.link).erase(at, 1)), Downlink::kFrames - 1);
}

}  // namespace
}  // namespace gfec::test
