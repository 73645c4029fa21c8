// Every kind of slip at every place near a marker. The judge is the list of frames that were sent.
#include <algorithm>
#include <set>

#include "gfec/codes.hpp"
#include "gfec/internal/link/link_reader.hpp"
#include "gfec/internal/random.hpp"
#include "support/shell.hpp"

namespace gfec::test {
namespace {

enum class Headers { none, tm, aos, uslp };

// Of one channel, with the count that each standard has.
Word header_of(Headers kind, std::size_t number) {
  const auto count = static_cast<Symbol>((number + 0xfd) % 256);
  const auto carry = static_cast<Symbol>((number + 0xfd) / 256);
  if (kind == Headers::tm) return {0x12, 0x34, count, static_cast<Symbol>(number % 256), 0x18, 0};
  if (kind == Headers::aos) return {0x67, 0x50, 0x96, carry, count, 0};
  if (kind == Headers::uslp) return {0xc1, 0x23, 0x40, 0x20, 0x03, 0x7b, 0x02, carry, count};
  return {};
}

class Downlink {
 public:
  static constexpr std::size_t kFrames = 5;

  explicit Downlink(const std::string& name, Randomiser randomiser = Randomiser::short_period,
                    Headers headers = Headers::none)
      : codec_(make_codec(name)), code_(codec_, randomiser), frame(4 + codec_.block_length()) {
    for (std::size_t i = 0; i < kFrames; ++i) {
      Word message = internal::Random(i).word(codec_.message_length(), 256);
      const Word header = header_of(headers, i);
      std::copy(header.begin(), header.end(), message.begin());
      const Word block = codec_.encode(message);
      link += code_.sequence().cadu_of({block.begin(), block.end()});
      sent_.insert(block);
    }
  }

  // The frames that are called good. Each must be one that was sent.
  [[nodiscard]] std::size_t good_frames(const std::string& bytes) const {
    return good_frames(bytes, code_.randomiser());
  }
  [[nodiscard]] std::size_t good_frames(const std::string& bytes,
                                        std::optional<Randomiser> named) const {
    internal::Input input(internal::Input::Memory{bytes});
    internal::LinkReader reader(input, codec_, named);
    std::size_t good = 0;
    while (const auto next = reader.next()) {
      Word block = reader.code().symbols_of(next->judged.block);
      if (!next->judged.doubt.empty() || !codec_.decode(block).ok) continue;
      EXPECT_EQ(sent_.count(block), 1) << "at bit " << next->found.place.bit;
      ++good;
    }
    return good;
  }

 private:
  FastCodec codec_;
  internal::LinkCode code_;
  std::set<Word> sent_;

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

const std::vector<Headers> kHeaders{Headers::tm, Headers::aos, Headers::uslp};

// The rest of each frame is noise, so only the counts can tell.
TEST(Downlinks, GoByTheirHeadersWhereTheRandomiserIsACodeblock) {
  for (const char* code :
       {"ccsds", "ccsds:interleave=4", "ccsds-e8:interleave=8,basis=conventional"}) {
    for (const Headers headers : kHeaders) {
      const Downlink plain(code, Randomiser::none, headers);
      const Downlink randomised(code, Randomiser::short_period, headers);
      EXPECT_EQ(plain.good_frames(plain.link, std::nullopt), Downlink::kFrames);
      EXPECT_EQ(randomised.good_frames(randomised.link, std::nullopt), Downlink::kFrames);
      EXPECT_EQ(plain.good_frames(plain.link, Randomiser::short_period), 0);
      EXPECT_EQ(randomised.good_frames(randomised.link, Randomiser::none), 0);
    }
  }
}

// These leave no sign in the bytes round the markers.
TEST(Downlinks, GoByTheirHeadersWhereASlipLooksLikeAnError) {
  for (const Randomiser randomiser : {Randomiser::short_period, Randomiser::none}) {
    for (const Headers headers : kHeaders) {
      const Downlink it("ccsds:interleave=4", randomiser, headers);
      const std::size_t last = it.link.size() - it.frame;
      std::vector<std::string> links{inverted_from(it.link, last + 4),
                                     inverted_from(it.link, last + 5)};
      for (const std::size_t count : {1U, 2U, 3U}) {
        const std::string junk = random_bytes(count, count);
        links.push_back(std::string(it.link).insert(last + 4, junk).substr(0, it.link.size()));
        for (const std::size_t start : {std::size_t{0}, 2 * it.frame, last}) {
          const std::size_t end = start + it.frame;
          links.push_back(std::string(it.link).insert(end, junk).erase(start + 4, count));
          links.push_back(std::string(it.link).erase(end - count, count).insert(start + 4, junk));
        }
      }
      for (std::size_t i = 0; i < links.size(); ++i)
        EXPECT_EQ(it.good_frames(links[i]), Downlink::kFrames) << i;
      // The markers show this one, but not at which end it is.
      EXPECT_EQ(it.good_frames(std::string(it.link).erase(2 * it.frame + 4, 1)), Downlink::kFrames);
    }
  }
}

TEST(Downlinks, RepairTheSameRealErrorAtAnEndOfEveryFrame) {
  for (const Randomiser randomiser : {Randomiser::short_period, Randomiser::none}) {
    for (const Headers headers : {Headers::none, Headers::tm, Headers::aos}) {
      const Downlink it("ccsds:interleave=4", randomiser, headers);
      for (const std::size_t place : {std::size_t{4}, std::size_t{5}, it.frame - 1}) {
        std::string link = it.link;
        for (std::size_t at = place; at < link.size(); at += it.frame) link[at] ^= 0x21;
        EXPECT_EQ(it.good_frames(link), Downlink::kFrames) << place;
      }
    }
  }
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
