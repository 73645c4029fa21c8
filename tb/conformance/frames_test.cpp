// Frames from CERN's lpGBT-FPGA and GBT-FPGA in simulation, and flits worked out apart from gfec.
#include <fmt/format.h>

#include <map>

#include "gfec/codes.hpp"
#include "gfec/internal/random.hpp"
#include "support/codebook.hpp"
#include "support/shell.hpp"

namespace gfec::test {
namespace {

struct KnownFrame {
  const char* preset;
  const char* sent;
  const char* damaged;  // in one symbol of each codeword
};

constexpr KnownFrame kUplinks[] = {
    {"lpgbt-fec5", "84a2c83171ff429a8e9141944c9c38b8", "84a2c831729f429a8e9141944c9c38b8"},
    {"lpgbt-fec5-10g", "95a452e704d607a473235c2e229862fe231beef67fb69f446126201a9d396479",
     "95a452e704d607a473235c2e229862fe231beef67db69f446126201a9d390079"},
    {"lpgbt-fec12", "b81661392bd4376fb5144ad2a4d98e93", "b81661392b74376fb5c47ad2a4d98e93"},
    {"lpgbt-fec12-10g", "b6e47928a616d74d396ee8a3a5704324a42f43d27c0dc3f08422257cf43090f4",
     "b6e479203674d74d396ee8a3a5704324a82f43d27c0dc3f0c422257cf43090f4"}};

class Frames : public InShell, public testing::WithParamInterface<std::string> {
 protected:
  std::string coded(const std::string& words, const std::string& digits) {
    return ok(
        fmt::format("echo {} | xxd -r -p | gfec {} --engine {} >out && xxd -p out | tr -d '\\n'",
                    digits, words, GetParam()));
  }
};

TEST_P(Frames, OfTheUplinkAreRepairedAndMadeAgain) {
  for (const auto& [preset, sent, damaged] : kUplinks) {
    EXPECT_EQ(coded(fmt::format("decode {} --keep-parity", preset), damaged), sent);
    EXPECT_EQ(
        coded(fmt::format("encode {}", preset), coded(fmt::format("decode {}", preset), damaged)),
        sent);
  }
}

TEST_P(Frames, OfTheDownlinkHaveTheirDataByCodeword) {
  EXPECT_EQ(coded("encode lpgbt-downlink", "1234567890"), "82d68b18593bc382");
  EXPECT_EQ(coded("decode lpgbt-downlink", "82d68b18593bcc7d"), "1234567890");
}

TEST_P(Frames, OfGbtDoToo) {
  EXPECT_EQ(ok("echo 50123456789abcdef01234 | gfec encode gbt --format hex --engine " + GetParam() +
               " | tr -d ' '"),
            "5a0b1c2d3e4f5061728394d794c35f\n");
}

TEST_P(Frames, OfPcie6EndInTheirSixChecks) {
  std::string counting;
  for (unsigned i = 0; i < 250; ++i) counting += fmt::format("{:02x}", i);
  for (const auto& [data, checks] :
       std::map<std::string, std::string>{{"01" + std::string(498, '0'), "00006b000001"},
                                          {counting, "b2775d52affc"},
                                          {std::string(500, 'f'), "a2a241ffff00"}}) {
    EXPECT_EQ(coded("encode pcie6-flit", data), data + checks);
    EXPECT_EQ(coded("decode pcie6-flit", data.substr(0, 496) + "5aa577" + checks.substr(2)), data);
  }
}

INSTANTIATE_TEST_SUITE_P(Model, Frames, testing::Values("model"), named_by_value);
INSTANTIATE_TEST_SUITE_P(Slow, Frames, testing::Values("rtl"), named_by_value);

TEST(FrameRules, AWrongHeaderIsNeitherCorrectedNorAFailure) {
  const auto codec = make_codec("lpgbt-downlink");
  Word frame = codec->encode(Word(36, 1));
  for (const std::size_t place : {0U, 2U, 4U, 6U}) frame[place] ^= 1U;
  const Word received = frame;
  const Decoding decoding = codec->decode(frame);
  EXPECT_TRUE(decoding.ok);
  EXPECT_EQ(frame, received);
  EXPECT_EQ(codec->message_of(frame), Word(36, 1));
}

// The top symbol of FEC5 has only its lowest bit on the line.
TEST(FrameRules, ACorrectionInBitsThatAreNotSentFails) {
  const auto inner = make_codec("rs:n=26,k=24,m=5,fcr=0,fill=after,order=ascending");
  const auto codec = make_codec("lpgbt-fec5");
  for (const Symbol top : Word{1, 2, 3}) {
    Word message(24);
    message[0] = top;
    const Word block = inner->encode(message);
    Word frame = codec->encode(Word(116));
    for (std::size_t i = 0; i < 10; ++i) frame[118 + i] = block[24 + i / 5] >> (4 - i % 5) & 1U;
    const Decoding decoding = codec->decode(frame);
    EXPECT_EQ(decoding.ok, top == 1);
    EXPECT_EQ(decoding.positions, top == 1 ? Positions{2} : Positions{});
  }
}

TEST(FrameRules, ErasedBitsEraseTheirSymbols) {
  const auto codec = make_codec("lpgbt-fec5");
  const Word sent = codec->encode(internal::Random(1).word(116, 2));
  Word frame = sent;
  for (const std::size_t place : {3U, 7U, 127U}) frame[place] ^= 1U;
  EXPECT_TRUE(codec->decode(frame, {3, 4, 127}).ok);
  EXPECT_EQ(frame, sent);
  EXPECT_FALSE(codec->decode(frame, {3, 8, 127}).ok);
}

TEST(FrameRules, TwoSumsFollowTheDecodingRule) {
  for (const char* const name :
       {"rs:n=6,k=4,m=3,fcr=0,parity=sums", "rs:n=5,k=3,m=3,fcr=4,prim=2,parity=sums,mask=5"}) {
    for (const std::size_t length : {3U, 5U})
      expect_follows_the_rule(*make_codec(name), length, 2000);
  }
}

using FramesInTheCommand = InShell;

TEST_F(FramesInTheCommand, AreWholeAndHaveNoErrorRates) {
  EXPECT_THAT(refused("head -c 300 /dev/zero | gfec encode pcie6-flit -o out"),
              HasSubstr("cannot be shortened, so 250 symbols are needed, not 50"));
  EXPECT_THAT(refused("gfec ber lpgbt-fec5 --ebn0 8"),
              HasSubstr("use the code inside, rs:n=26,k=24"));
  EXPECT_EQ(json("gfec info lpgbt-fec12")["frame_bits"], 128);
  EXPECT_THAT(
      shell("echo 84a2c831729f429a8e9141944c9c38b8 | gfec decode lpgbt-fec5 --format hex --explain")
          .err,
      HasSubstr("38 39 41 42"));
}

}  // namespace
}  // namespace gfec::test
