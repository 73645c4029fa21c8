#include "gfec/rs_codec.hpp"

#include <array>

#include "gfec/codes.hpp"
#include "gfec/internal/parallel.hpp"
#include "gfec/internal/random.hpp"
#include "support/codebook.hpp"

namespace gfec::test {
namespace {

Word generator(const std::string& code) {
  return reversed(dynamic_cast<const RsCodec&>(*make_codec(code)).generator());
}

TEST(RsCodec, HasThePublishedGenerators) {
  EXPECT_EQ(generator("rs:n=15,k=9"), (Word{1, 7, 9, 3, 12, 10, 12}));
  EXPECT_EQ(generator("ccsds-e8"),
            (Word{1, 165, 105, 27, 159, 104, 152, 101, 74, 101, 152, 104, 159, 27, 105, 165, 1}));
  EXPECT_EQ(generator("ccsds"),
            (Word{1,  91,  127, 86, 16, 30, 13,  235, 97,  165, 8,  42, 54, 86,  171, 32, 113,
                  32, 171, 86,  54, 42, 8,  165, 97,  235, 13,  30, 16, 86, 127, 91,  1}));
  EXPECT_EQ(generator("dvb"),
            (Word{1, 59, 13, 104, 189, 68, 209, 30, 8, 163, 65, 41, 229, 98, 50, 36, 59}));
  EXPECT_EQ(generator("kr4"),
            (Word{1, 904, 6, 701, 32, 656, 925, 900, 614, 391, 592, 265, 945, 290, 432}));
  EXPECT_EQ(generator("kp4"),
            (Word{1,   575, 552, 187, 230, 552, 1,   108, 565, 282, 249, 593, 132, 94,  720, 495,
                  385, 942, 503, 883, 361, 788, 610, 193, 392, 127, 185, 158, 128, 834, 523}));
}

class RsRule : public testing::TestWithParam<std::string> {};

TEST_P(RsRule, MatchesASearchOverAllCodewords) {
  const auto codec = make_codec(GetParam());
  expect_follows_the_rule(*codec, codec->block_length(), 1500);
  expect_follows_the_rule(*codec, codec->parity_length() + 1, 500);
}

INSTANTIATE_TEST_SUITE_P(, RsRule,
                         testing::Values("rs:n=3,k=1", "rs:n=3,k=2", "rs:n=7,k=3,fcr=0",
                                         "rs:n=7,k=2,fcr=6,prim=3", "rs:n=5,k=2,m=4,prim=3",
                                         "rs:n=15,k=2,poly=0x1f,alpha=3", "rs:n=6,k=2,p=7",
                                         "rs:n=8,k=3,p=3,fcr=0", "rs:n=12,k=2,p=5,prim=2"),
                         named_by_value);

// The worked example of ISO/IEC 15438, PDF417.
TEST(RsCodec, EncodesPdf417) {
  EXPECT_EQ(make_codec("rs:p=929,n=9,k=5")->encode({5, 453, 178, 121, 239}),
            (Word{5, 453, 178, 121, 239, 452, 327, 657, 619}));
}

TEST(RsCodec, ShowsItsWorking) {
  // Errors of 1 at x^6 and x^0: the locator is (1 + 5x)(1 + x), and S[i] = 5^i + 1.
  const Working working = RsCodec({7, 3, {3}, 0}).explain(hex("0 2 3 7 6 4 4")).at(0);
  EXPECT_EQ(working.syndromes, (Word{0, 4, 6, 7}));
  EXPECT_EQ(working.locator, (Polynomial{1, 4, 5}));
  EXPECT_EQ(working.evaluator, (Polynomial{0, 4}));
  EXPECT_EQ(working.positions, (Positions{0, 6}));
  EXPECT_EQ(working.values, (Word{1, 1}));
  EXPECT_EQ(working.steps.size(), 4);
  EXPECT_EQ(working.failure, "");
}

TEST(RsCodec, CorrectsTheGoodCodewordsOfAFailedInterleavedBlock) {
  Word block = hex("0 0  0 2  0 3  6 7  3 6  7 4  3 4");
  const Decoding decoding = make_codec("rs:n=7,k=3,fcr=0,interleave=2")->decode(block);
  EXPECT_FALSE(decoding.ok);
  EXPECT_EQ(decoding.positions, (Positions{1, 13}));
  EXPECT_EQ(block, hex("0 1  0 2  0 3  6 7  3 6  7 4  3 5"));
}

TEST(RsCodec, RoundTripsEveryInterleavedLengthThroughABurst) {
  const auto codec = make_codec("rs:n=15,k=11,interleave=3");
  internal::Random random(1);
  for (std::size_t length = 1; length <= 33; ++length) {
    const Word message = random.word(length, 16);
    Word block = codec->encode(message);
    const std::size_t start = random.below(block.size() - 5);
    for (std::size_t i = 0; i < 6; ++i) block[start + i] ^= 9U;
    EXPECT_EQ(codec->decode(block).positions.size(), 6);
    EXPECT_EQ(codec->message_of(block), message);
  }
}

TEST(RsCodec, RefusesBadBlocks) {
  const auto codec = make_codec("rs:n=7,k=3");
  Word block(7);
  EXPECT_THAT(refusal([&] {
                return codec->encode({1, 2, 3, 4});
              }),
              HasSubstr("1 to 3 symbols, not 4"));
  EXPECT_THAT(refusal([&] { return codec->encode({1, 8}); }), HasSubstr("position 1 holds 8"));
  EXPECT_THAT(refusal([&] { codec->decode(block, {7}); }), HasSubstr("position 7"));
  EXPECT_TRUE(codec->decode(block, {1, 1, 1, 1, 1}).ok) << "one erasure, named five times";
}

TEST(RsCodec, IsSharedBetweenThreads) {
  const std::array codecs{make_codec("ccsds"), make_codec("kp4")};
  internal::parallel_for(200, 4, [&](std::size_t i) {
    const Codec& codec = *codecs.at(i % 2);
    const Word sent = codec.encode(internal::Random(i).word(100, 256));
    Word block = sent;
    block[i % 100] ^= 1U;
    EXPECT_EQ(codec.decode(block).positions, Positions{i % 100});
    EXPECT_EQ(block, sent);
  });
}

}  // namespace
}  // namespace gfec::test
