#include "gfec/fast_codec.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "gfec/bch_codec.hpp"
#include "gfec/codes.hpp"
#include "gfec/gfec.h"
#include "gfec/internal/parallel.hpp"
#include "gfec/internal/random.hpp"
#include "support/words.hpp"

namespace gfec::test {
namespace {

using internal::Random;

void expect_same_block(const std::vector<FastCodec>& fast_codecs, Random& random, int trial) {
  const Codec& plain = fast_codecs.front().plain();
  const Word message = random.word(
      trial % 2 == 0 ? plain.message_length() : random.between(1, plain.message_length()),
      plain.alphabet_size());
  Word expected = plain.encode(message);
  const Word sent = expected;
  const std::size_t erased =
      random.one_in(3) ? std::min(random.below(plain.distance() + 1), expected.size()) : 0;
  const Positions erasures = random.sample(erased, expected.size());
  const std::size_t t = (plain.distance() - std::min<std::size_t>(erased, plain.distance())) / 2;
  const std::array counts{random.below(expected.size()), t, t, random.below(t + 2),
                          random.below(6)};
  const std::size_t errors = std::min(counts.at(random.below(counts.size())), expected.size());
  for (const std::size_t at : random.sample(errors, expected.size()))
    expected[at] ^= static_cast<Symbol>(random.between(1, plain.alphabet_size() - 1));
  for (const std::size_t at : erasures)
    expected[at] ^= static_cast<Symbol>(random.below(trial % 5 == 0 ? 1 : plain.alphabet_size()));
  const Word received = expected;
  const Decoding plain_result = plain.decode(expected, erasures);
  for (std::size_t i = 0; i < fast_codecs.size(); ++i) {
    SCOPED_TRACE(FastCodec::instruction_sets()[i]);
    const FastCodec& fast = fast_codecs[i];
    ASSERT_TRUE(fast.is_accelerated());
    ASSERT_EQ(fast.encode(message), sent);
    Word got = received;
    const Decoding fast_result = fast.decode(got, erasures);
    ASSERT_EQ(fast_result.ok, plain_result.ok);
    ASSERT_EQ(fast_result.positions, plain_result.positions);
    ASSERT_EQ(got, expected);
  }
}

std::string random_rs(Random& random, std::size_t m) {
  const std::size_t period = (std::size_t{1} << m) - 1;
  const std::size_t n = random.between(2, std::min<std::size_t>(period, 400));
  std::size_t prim = random.between(1, period);
  while (std::gcd(prim, period) != 1) ++prim;
  return fmt::format(
      "rs:m={},n={},k={},fcr={},prim={},interleave={}", m, n,
      n - random.between(1, std::min<std::size_t>(n - 1, random.one_in(8) ? 256 : 40)),
      random.below(period + 1), prim, random.one_in(4) ? random.between(2, 5) : 1);
}

// Each case runs on every instruction set, and on the same words.
void expect_same(const std::shared_ptr<const Codec>& plain, Random& random, int trials) {
  std::vector<FastCodec> fast;
  for (const std::string& instruction_set : FastCodec::instruction_sets())
    fast.emplace_back(plain, instruction_set);
  SCOPED_TRACE(plain->name());
  for (int trial = 0; trial < trials && !testing::Test::HasFailure(); ++trial)
    expect_same_block(fast, random, trial);
}

TEST(FastCodec, EqualsThePlainOneInSmallFields) {
  RecordProperty("instruction_sets",
                 fmt::format("{}", fmt::join(FastCodec::instruction_sets(), " ")));
  Random random(1);
  for (const char* code : {"ccsds", "ccsds:interleave=4", "dvb", "rs:n=255,k=1", "rs:n=255,k=254"})
    expect_same(make_codec(code), random, 60);
  for (int i = 0; i < 200; ++i)
    expect_same(make_codec(random_rs(random, random.between(2, 8))), random, 60);
}

TEST(FastCodec, EqualsThePlainOneInLargeFields) {
  Random random(2);
  for (const char* code : {"kp4", "kr4", "rs:n=300,k=44", "rs:n=2048,k=1848,m=12",
                           "rs:n=2049,k=2000,m=15", "rs:n=5000,k=4960,m=16"}) {
    expect_same(make_codec(code), random, 40);
  }
  for (int i = 0; i < 100; ++i)
    expect_same(make_codec(random_rs(random, random.between(9, 16))), random, 40);
}

// The tables take the last four steps of a message apart from the others, and odd bytes first.
TEST(FastCodec, EncodesShortMessagesOfEveryLength) {
  Random random(5);
  for (const char* code : {"kr4", "kp4", "rs:m=10,n=99,k=66", "rs:m=11,n=60,k=59",
                           "rs:m=16,n=80,k=48", "rs:m=16,n=99,k=50", "bch:m=10,k=440,t=30"}) {
    const auto plain = make_codec(code);
    for (const std::string& instruction_set : FastCodec::instruction_sets()) {
      const FastCodec fast(plain, instruction_set);
      const std::size_t longest = plain->alphabet_size() == 2 ? 440 : 40;
      for (std::size_t length = 1; length <= longest; ++length) {
        const Word message = random.word(length, plain->alphabet_size());
        ASSERT_EQ(fast.encode(message), plain->encode(message)) << code << ' ' << instruction_set;
      }
    }
  }
}

TEST(FastCodec, EqualsThePlainOneForBch) {
  Random random(3);
  for (const char* code : {"nand-bch8", "nand-bch4:flash=1", "dvbs2-short", "bch:n=2047,t=128"})
    expect_same(make_codec(code), random, 30);
  for (int i = 0; i < 300; ++i) {
    const auto m = static_cast<unsigned>(random.between(2, 14));
    const std::size_t n = random.between(m + 1, std::min((1U << m) - 1, i % 8 == 0 ? 900U : 300U));
    const std::vector<BchSize> sizes = bch_sizes(m, n);
    const auto t = static_cast<unsigned>(random.between(1, std::min(sizes.back().t, 128U)));
    expect_same(std::make_shared<BchCodec>(
                    BchParams{n, std::nullopt, t, m, std::nullopt, random.one_in(2)}),
                random, 40);
  }
}

TEST(FastCodec, EqualsThePlainOneInEachLayout) {
  Random random(4);
  for (const char* code :
       {"ccsds:parity=first,order=ascending,bitorder=lsb", "kp4:mask=ones,interleave=2",
        "rs:n=40,k=30,m=8,puncture=4", "rs:n=16,k=10,m=4,extend=1", "bch:n=128,t=3,extend=1",
        "nand-bch4:bitorder=lsb,mask=ones", "bch:m=13,k=256,t=4,layout=linux"}) {
    expect_same(make_codec(code), random, 100);
  }
}

TEST(FastCodec, TakesRawErasuresInAnyOrderButOnlyInTheBlock) {
  const FastCodec fast(make_codec("rs:n=7,k=3,fcr=0"));
  for (const Positions& erasures : {Positions{0, 1, 2, 3}, {3, 0, 2, 1}, {0, 1, 1, 2, 3}}) {
    std::array<std::uint8_t, 7> block{0, 0, 0, 0, 6, 4, 5};
    EXPECT_EQ(fast.decode_erased_raw(block.data(), 7, erasures).positions, (Positions{0, 1, 2, 3}));
    EXPECT_THAT(block, testing::ElementsAre(1, 2, 3, 7, 6, 4, 5));
    EXPECT_THAT(refusal([&] {
                  fast.decode_erased_raw(block.data(), 7, {2, 7});
                }),
                HasSubstr("one is at position 7"));
  }
}

TEST(FastCodec, RefusesRawSymbolsOutOfRange) {
  std::array<std::uint8_t, 2000> bytes{};
  bytes[9] = 16;
  EXPECT_THAT(refusal([&] { FastCodec(make_codec("rs:n=15,k=9")).decode_raw(bytes.data(), 15); }),
              HasSubstr("position 9 holds 16"));
  EXPECT_THAT(
      refusal([&] { FastCodec(make_codec("kp4")).encode_raw(bytes.data(), 514, bytes.data()); }),
      HasSubstr("position 4 holds 4096"));
}

TEST(FastCodec, IsSharedBetweenThreads) {
  const std::array codecs{FastCodec(make_codec("ccsds")), FastCodec(make_codec("kp4")),
                          FastCodec(make_codec("pocsag-inner")), FastCodec(make_codec("golay"))};
  internal::parallel_for(400, 4, [&](std::size_t i) {
    const Codec& codec = codecs.at(i % 4);
    Word block = codec.encode(Random(i).word(codec.message_length(), 2));
    block[i % 20] ^= 1U;
    EXPECT_EQ(codec.decode(block).positions, Positions{i % 20});
  });
}

TEST(CApi, ReportsErrorsAndVerdicts) {
  EXPECT_EQ(gfec_open("rs:n=7,k=9"), nullptr);
  EXPECT_THAT(gfec_last_error(), HasSubstr("k must be"));
  gfec_codec* const codec = gfec_open("rs:n=7,k=3,fcr=0");
  Word block = hex("0 0 0 0 6 4 5");
  const std::array<std::uint8_t, 7> erased{1, 1, 1, 1};
  int corrected = 0;
  EXPECT_EQ(gfec_decode(codec, block.data(), 7, erased.data(), &corrected), GFEC_OK);
  EXPECT_EQ(block, hex("1 2 3 7 6 4 5"));
  EXPECT_EQ(corrected, 4);
  block = hex("0 0 0 6 3 7 3");
  EXPECT_EQ(gfec_decode(codec, block.data(), 7, nullptr, nullptr), GFEC_UNCORRECTABLE);
  EXPECT_EQ(gfec_decode(codec, block.data(), -1, nullptr, nullptr), GFEC_ERROR);
  EXPECT_EQ(gfec_encode(codec, block.data(), 4, block.data()), GFEC_ERROR);
  EXPECT_EQ(gfec_block_length(nullptr), GFEC_ERROR);
  gfec_close(codec);
}

TEST(CApi, TooLittleRoomIsAnErrorThatChangesNothing) {
  gfec_codec* const codec = gfec_open("rs:n=7,k=3,fcr=0");
  const Word message = hex("1 2 3");
  Word block(7);
  EXPECT_EQ(gfec_encode_sized(codec, message.data(), 3, block.data(), 6), GFEC_ERROR);
  EXPECT_THAT(gfec_last_error(), HasSubstr("room for 7 symbols, but has it for 6"));
  EXPECT_EQ(gfec_message_of_sized(codec, message.data(), 3, block.data(), -1), GFEC_ERROR);
  EXPECT_EQ(block, Word(7));
  EXPECT_EQ(gfec_encode_sized(codec, message.data(), 3, block.data(), 7), 7);
  EXPECT_EQ(block, hex("1 2 3 7 6 4 5"));

  const Word received = block = hex("1 0 3 7 6 4 0");
  std::array<int, 2> positions{};
  int corrected = 0;
  const auto decode = [&](int room) {
    return gfec_decode_positions(codec, block.data(), 7, nullptr, &corrected, positions.data(),
                                 room);
  };
  EXPECT_EQ(decode(1), GFEC_ERROR);
  EXPECT_EQ(block, received);
  EXPECT_EQ(decode(2), GFEC_OK);
  EXPECT_THAT(positions, testing::ElementsAre(1, 6));
  EXPECT_EQ(corrected, 2);
  Word again(3);
  EXPECT_EQ(gfec_message_of_sized(codec, block.data(), 7, again.data(), 3), 3);
  EXPECT_EQ(again, message);
  gfec_close(codec);
}

}  // namespace
}  // namespace gfec::test
