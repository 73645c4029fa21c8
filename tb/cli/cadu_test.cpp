#include <fmt/format.h>

#include <array>
#include <utility>

#include "support/shared_data.hpp"
#include "support/shell.hpp"

namespace gfec::test {
namespace {

class Captures : public InShell, public testing::WithParamInterface<std::string> {};

TEST_P(Captures, GiveTheListedHashes) {
  GFEC_NEEDS_SHARED_DATA();
  for (const auto& [file, code, summary, hash] : std::vector<std::array<std::string, 4>>{
           {"meteor_n22_80k", "ccsds:interleave=4,basis=conventional",
            "99 frames: 975 symbols corrected, 16 frames failed\n.*0 bytes skipped, 5 damaged "
            "markers",
            "e4829e703f5f4824"},
           {"snpp_7", "ccsds:interleave=4", "7 frames: 0 symbols corrected, 0 frames failed",
            "4a59240b694ccaf7"},
           {"noaa21", "ccsds:interleave=5", "1 frame: 0 symbols corrected, 0 frames failed",
            "a4fc698d04ae2118"},
           {"by701", "ccsds:n=146,basis=conventional",
            "27 frames: 0 symbols corrected, 0 frames failed", "8fcc4defd302aa49"}}) {
    const Ran ran = shell(fmt::format(
        R"(gfec decode {} --cadu --engine {} "$SHARED/captures/ccsds_{}.cadu" | sha256sum)", code,
        GetParam(), file));
    EXPECT_THAT(ran.out, testing::StartsWith(hash));
    EXPECT_THAT(ran.err, testing::ContainsRegex(summary));
  }
}

TEST_P(Captures, ComeOutRightAfterALostByte) {
  GFEC_NEEDS_SHARED_DATA();
  const Ran ran =
      shell(R"(f=$SHARED/captures/ccsds_snpp_7.cadu; (head -c 3100 "$f"; tail -c +3102 "$f") |
      gfec decode ccsds:interleave=4 --cadu --report r --engine )" +
            GetParam() + " | sha256sum");
  EXPECT_EQ(ran.status, 0);
  EXPECT_THAT(ran.out, testing::StartsWith("4a59240b694ccaf7"));
  EXPECT_THAT(ran.err, HasSubstr("1 frame recovered from a slip"));
  EXPECT_EQ(
      ok(R"(sed -n '4,5s/"bits_to_[a-z]*":[0-9]*,//gp' r)"),
      R"({"block":3,"ok":true,"corrected":1,"positions":[24],"offset":3072,"bit":0,"inverted":false,"slip":-8,"recovered":true}
{"block":4,"ok":true,"corrected":0,"positions":[],"offset":4095,"bit":0,"inverted":false,"slip":0}
)");
}

INSTANTIATE_TEST_SUITE_P(, Captures, testing::Values("model", "rtl"), named_by_value);

// Shortened, so that the randomiser's sequence is no codeword.
class Cadu : public InShell {
 protected:
  static constexpr std::size_t kFrame = 2 * 68;
  static constexpr std::size_t kCaduBits = 8 * (4 + 2 * 100);

  void SetUp() override {
    write("frames", frames);
    for (const char byte : ok("gfec encode ccsds:n=100,interleave=2 --cadu frames"))
      link += fmt::format("{:08b}", static_cast<unsigned char>(byte));
  }

  void flip(std::size_t start, std::size_t count, std::size_t every = 1) {
    for (std::size_t i = 0; i < count; ++i) link[start + i * every] ^= 1;
  }

  Ran decode(const std::string& code = "ccsds:n=100,interleave=2") {
    std::string bytes;
    for (std::size_t at = 0; at < link.size(); at += 8)
      bytes +=
          static_cast<char>(std::stoi((link.substr(at, 8) + "0000000").substr(0, 8), nullptr, 2));
    write("link", bytes);
    return shell("gfec decode --cadu <link " + code);
  }

  std::string frames = random_bytes(8 * kFrame);
  std::string link;  // a character for each bit
};

TEST_F(Cadu, IsFoundAtAnyBitOffsetInEitherPolarityAfterJunk) {
  for (const char byte : random_bytes(5000, 2))
    link.insert(0, fmt::format("{:08b}", static_cast<unsigned char>(byte)));
  for (int offset = 0; offset < 8; ++offset) {
    const Ran ran = decode();
    EXPECT_EQ(ran.out, frames) << offset;
    EXPECT_THAT(ran.err, HasSubstr(offset == 0 ? "5000 bytes skipped" : "5001 bytes skipped"));
    EXPECT_THAT(ran.err, HasSubstr(offset % 2 == 0 ? "0 frames inverted" : "8 frames inverted"));
    link.insert(0, "1");
    flip(0, link.size());
  }
}

TEST_F(Cadu, KeepsLockThroughDamagedMarkers) {
  flip(0, 3, 5);
  flip(2 * kCaduBits, 8, 3);
  flip(4 * kCaduBits, 16, 2);
  flip(7 * kCaduBits, 11, 2);
  const Ran ran = decode();
  EXPECT_EQ(ran.out, frames);
  EXPECT_THAT(ran.err, HasSubstr("0 bytes skipped, 4 damaged markers, 0 slips"));
}

TEST_F(Cadu, LocksAgainAfterSlipsAndLosesOnlyAFrameWithTooMuchMissing) {
  link.insert(5 * kCaduBits + 300, "101");
  link.erase(1 * kCaduBits + 300, 500);
  const Ran ran = decode();
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.err, HasSubstr(" 1 frame failed"));
  EXPECT_THAT(ran.err, HasSubstr("2 slips"));
  for (const std::size_t i : {0U, 2U, 3U, 4U, 5U, 6U, 7U})
    EXPECT_EQ(ran.out.substr(i * kFrame, kFrame), frames.substr(i * kFrame, kFrame)) << i;
}

TEST_F(Cadu, SkipsALongGapAndFollowsAChangeOfPolarity) {
  flip(3 * kCaduBits, 5 * kCaduBits);
  link.insert(6 * kCaduBits, std::string(80001, '0'));
  EXPECT_EQ(decode().out, frames);
}

TEST_F(Cadu, SkipsAFilledDropoutThatWouldDecode) {
  write("in", random_bytes(3 * 892));
  std::string coded = ok("gfec encode ccsds:interleave=4 --cadu in");
  write("link", coded.replace(1024, 1024, 1024, '\0'));
  const Ran ran = shell("gfec decode ccsds:interleave=4 --cadu link");
  EXPECT_EQ(ran.out, read("in").erase(892, 892));
  EXPECT_EQ(ran.status, 1);
}

TEST_F(Cadu, CountsAGapThatCouldHoldAFrameAsALoss) {
  const std::string whole = link;
  for (const std::size_t after : {3U, 8U}) {
    link = std::string(whole).insert(after * kCaduBits, kCaduBits - 80, '0');
    EXPECT_EQ(decode().status, 0);
    link = std::string(whole).insert(after * kCaduBits, 2 * kCaduBits, '0');
    const Ran ran = decode();
    EXPECT_EQ(ran.status, 1);
    EXPECT_THAT(ran.err, HasSubstr("about 2 frames lost, in 1 gap"));
  }
  link = std::string(5 * kCaduBits, '0') + whole;
  EXPECT_EQ(decode().status, 0);
}

TEST_F(Cadu, SaysWhichSequenceItRemovedAndFindsThatThereIsNone) {
  ok("seq 1000 | head -c 2230 >text");
  for (const auto& [sent, said] : {std::pair{"255", "the 255-bit sequence was removed\n"},
                                   {"none", "no random sequence was removed, as with"}}) {
    const Ran ran = shell(fmt::format(
        "gfec encode ccsds --cadu --randomiser {} --format raw text | gfec decode ccsds --cadu",
        sent));
    EXPECT_EQ(ran.status, 0);
    EXPECT_EQ(ran.out, read("text"));
    EXPECT_THAT(ran.err, HasSubstr(said));
  }
}

// With a few bytes too many, every frame decodes, as a rotated one.
TEST_F(Cadu, FindsTheLengthOfALongDownlinkThatIsALittleShortened) {
  write("in", random_bytes(std::size_t{70} * 214));
  EXPECT_THAT(
      shell("gfec encode ccsds:n=246 --cadu in | gfec decode ccsds --cadu").err,
      testing::EndsWith("do with\n  n=246,basis=dual,interleave=1 with --randomiser 255\n"));
}

TEST_F(Cadu, PrefersADamagedMarkerInPlaceToOneInThePayload) {
  write("in", random_bytes(3 * 223).replace(300, 4, "\x1a\xcf\xfc\x1d"));
  std::string coded = ok("gfec encode ccsds --cadu --randomiser none in");
  coded[2 * 259] ^= 0xf;
  write("link", coded);
  EXPECT_EQ(ok("gfec decode ccsds --cadu --randomiser none link"), read("in"));
  EXPECT_THAT(refused("head -c 100 link | gfec decode ccsds --cadu"), HasSubstr("no whole frame"));
}

TEST_F(Cadu, ReportsACutOffFrame) {
  link.resize(link.size() - 8 * 50);
  const Ran ran = decode();
  EXPECT_EQ(ran.out, frames.substr(0, 7 * kFrame));
  EXPECT_THAT(ran.err, HasSubstr("cut off after 154 of its 204 bytes"));
}

TEST_F(Cadu, SaysWhichSettingsWouldWork) {
  for (const char* wrong : {"ccsds", "ccsds:n=100,interleave=2,basis=conventional",
                            "ccsds:n=100,interleave=2 --randomiser 131071", "ccsds:n=100"}) {
    EXPECT_THAT(
        decode(wrong).err,
        testing::EndsWith("do with\n  n=100,basis=dual,interleave=2 with --randomiser 255\n"))
        << wrong;
  }
}

TEST_F(Cadu, FindsTheSettingsOfADownlinkThatStartsBadly) {
  write("in", random_bytes(300 * 223));
  std::string coded = ok("gfec encode ccsds:basis=conventional --cadu in");
  for (std::size_t frame = 0; frame < 270; ++frame)
    coded.replace(259 * frame + 50, 100, random_bytes(100, frame));
  write("link", coded);
  EXPECT_THAT(shell("gfec decode ccsds --cadu link").err,
              HasSubstr("n=255,basis=conventional,interleave=1 with --randomiser 255"));
  EXPECT_THAT(shell("gfec decode ccsds:basis=conventional --cadu link").err,
              HasSubstr("no other basis, depth or randomiser does better"));
}

TEST_F(Cadu, FindsTheSettingsOfTheMeteorCapture) {
  GFEC_NEEDS_SHARED_DATA();
  EXPECT_THAT(shell(R"(gfec decode ccsds:interleave=4 --cadu "$SHARED"/captures/*meteor*)").err,
              HasSubstr("n=255,basis=conventional,interleave=4 with --randomiser 255"));
}

// The first byte after a marker and the last before the next are equally good guesses.
TEST_F(Cadu, FailsAFrameThatSlippedAtAnUnknownEndAndWritesItAsReceived) {
  write("in", random_bytes(3 * 223));
  const std::string coded = ok("gfec encode ccsds --cadu --randomiser none in").erase(259 + 4, 1);
  write("link", coded);
  const Ran ran = shell("gfec decode ccsds --cadu --randomiser none link --report r");
  EXPECT_EQ(ran.status, 1);
  EXPECT_EQ(ran.out, read("in").replace(223, 223, coded.substr(259 + 4, 223)));
  EXPECT_THAT(ok("sed -n 2p r"),
              testing::ContainsRegex(R"("ok":false.*"slip":-8,"doubt":"it slip)"));
}

// The frame ends with the byte that is put before it, so alone it is a clean codeblock.
TEST_F(Cadu, TakesBackAFrameThatItPassedWhileThePipePaused) {
  write("in", random_bytes(2 * 223));
  std::string coded = ok("gfec encode ccsds --cadu in");
  write("link", coded.insert(4, 1, coded[258]));
  const Ran ran = shell(R"(mkfifo pipe out; gfec decode ccsds --cadu <pipe >out & exec 3>pipe 4<out
      head -c 259 link >&3; timeout 60 head -c 223 <&4 >first; tail -c +260 link >&3; exec 3>&-; wait $!)");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.err, HasSubstr("frame 0 was passed as good while the input paused"));
}

TEST_F(Cadu, RoundTripsWithEveryRandomiserAndEngine) {
  for (const char* options : {"--randomiser none", "--randomiser 131071", "--engine rtl"}) {
    write("in", random_bytes(2 * 892));
    ok(
        fmt::format("gfec encode ccsds:interleave=4 --cadu {0} in | gfec decode ccsds:interleave=4 "
                    "--cadu {0} | cmp - in",
                    options));
  }
  EXPECT_THAT(refused("head -c 300 /dev/zero | gfec encode ccsds --cadu"),
              HasSubstr("only 77 are left"));
  EXPECT_THAT(refused("head -c 3000 /dev/zero | gfec decode ccsds --cadu"), HasSubstr("no marker"));
  EXPECT_THAT(refused("gfec decode ccsds --cadu </dev/null"), HasSubstr("the input is empty"));
  EXPECT_THAT(refused("gfec decode kp4 --cadu </dev/null"), HasSubstr("m=8"));
}

TEST_F(Cadu, ComesOutOfALivePipeFrameByFrame) {
  decode();
  ok(R"(mkfifo in out; gfec decode ccsds:n=100,interleave=2 --cadu <in >out & exec 3>in 4<out
        for i in 0 1 2; do dd if=link bs=204 skip=$i count=1 status=none >&3; timeout 60 head -c 136 <&4 >>got || exit; done
        exec 3>&-; wait)");
  EXPECT_EQ(read("got"), frames.substr(0, 3 * kFrame));
}

}  // namespace
}  // namespace gfec::test
