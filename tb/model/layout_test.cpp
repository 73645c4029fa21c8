#include "gfec/codes.hpp"
#include "gfec/fast_codec.hpp"
#include "gfec/gfec.h"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/rs_codec.hpp"
#include "support/codebook.hpp"
#include "support/random_codes.hpp"

namespace gfec::test {
namespace {

using internal::Random;

Word encoded(const std::string& code, const Word& message) {
  return make_codec(code)->encode(message);
}

// The bare codeword of 1 2 3 is 1 2 3 7 6 4 5.
TEST(Layout, EachKeyDoesWhatTheManualSays) {
  const std::string code = "rs:m=3,k=3,fcr=0,";
  const Word message = hex("1 2 3");
  EXPECT_EQ(encoded(code + "n=7,mask=0o1017", message), hex("1 2 3 6 6 5 2"));
  EXPECT_EQ(encoded(code + "n=7,mask=ones", message), hex("1 2 3 0 1 3 2"));
  EXPECT_EQ(encoded(code + "n=5,puncture=2", message), hex("1 2 3 7 6"));
  EXPECT_EQ(encoded(code + "n=7,parity=first", message), hex("7 6 4 5 1 2 3"));
  EXPECT_EQ(encoded(code + "n=7,order=ascending", hex("3 2 1")), hex("3 2 1 5 4 6 7"));
  EXPECT_EQ(encoded(code + "n=7,bitorder=lsb", hex("4 2 6")), hex("4 2 6 7 3 1 5"));
  EXPECT_EQ(encoded(code + "n=5,puncture=2,parity=first,mask=1", message), hex("7 6 1 2 2"));
  EXPECT_EQ(encoded("hamming:n=8,k=4,extend=1", bits("1000")), bits("10001011"));
}

TEST(Layout, AnExtendedCodewordEndsInItsValueAtTheNextRoot) {
  const RsCodec bare({15, 11, {4}, 3, 7});
  const Word message = Random(1).word(11, 16);
  Word expected = bare.encode(message);
  expected.push_back(poly::evaluate(bare.field(), reversed(expected), bare.field().exp(49)));
  EXPECT_EQ(encoded("rs:n=16,k=11,m=4,fcr=3,prim=7,extend=1", message), expected);
}

TEST(Layout, FillAfterIsTheFullCodeWithZerosAfterTheMessage) {
  for (const std::string field : {"rs:m=4,", "bch:m=4,t=2,"}) {
    const bool is_rs = field[0] == 'r';
    Word full = encoded(field + "n=15,k=7", is_rs ? hex("9 3 c 0 0 0 0") : bits("1010000"));
    full.erase(full.begin() + 3, full.begin() + 7);
    EXPECT_EQ(encoded(field + "n=11,k=3,fill=after", {full.begin(), full.begin() + 3}), full);
  }
}

std::shared_ptr<const Codec> small_code(Random& random) {
  const std::vector<std::string> others{"hamming:n=7", "hamming:k=6", "cyclic:n=15,gen=0x1d1",
                                        "secded:k=5", "linear:g=110100/011010/111001"};
  return accepted([&] {
    const std::size_t kind = random.below(4);
    const std::string name = kind == 0   ? others[random.below(others.size())]
                             : kind == 1 ? random_bch_name(random, {4, 5, 6, 2, 6})
                                         : random_rs_name(random, {3, 3, 2, 2, 5});
    return name + random_layout(random, 5);
  });
}

TEST(Layout, AnyMixFollowsTheDecodingRuleForTheBlockAsSent) {
  Random random(1);
  for (int tried = 0; tried < 300;) {
    const auto codec = small_code(random);
    if (codec->name().find("interleave") != std::string::npos) continue;
    SCOPED_TRACE(codec->name());
    ++tried;
    EXPECT_EQ(make_codec(codec->name())->name(), codec->name());
    const bool is_short = codec->can_shorten() && random.one_in(2);
    expect_follows_the_rule(*codec,
                            codec->parity_length() + (is_short ? 1 : codec->message_length()), 150);
  }
}

TEST(Layout, LinuxFillerBitsCountUnderTheRule) {
  expect_follows_the_rule(*make_codec("bch:k=8,t=2,m=5,layout=linux,flash=1"), 24, 2000);
}

std::shared_ptr<const Codec> larger_code(Random& random) {
  return accepted([&] {
    const std::string name = random.one_in(2) ? random_rs_name(random, {4, 10, 60, 2, 12})
                                              : random_bch_name(random, {7, 10, 100, 2, 12});
    return name + (random.one_in(8) ? ",layout=linux" : random_layout(random, 40));
  });
}

TEST(Layout, RepairsErrorsAndErasuresInShortenedAndInterleavedBlocks) {
  Random random(2);
  for (int trial = 0; trial < 400; ++trial) {
    const auto codec = larger_code(random);
    SCOPED_TRACE(codec->name());
    const Word message =
        random.word(random.between(1, codec->message_length()), codec->alphabet_size());
    const Word sent = codec->encode(message);
    const std::size_t errors = random.below((codec->distance() + 1) / 2);
    const Positions hit = random.sample(codec->distance() - 1 - errors, sent.size());
    Word block = sent;
    for (const std::size_t place : hit) block[place] ^= 1U;
    const Positions changed = differences(block, sent);
    const Decoding decoding =
        codec->decode(block, {hit.begin() + static_cast<std::ptrdiff_t>(errors), hit.end()});
    ASSERT_TRUE(decoding.ok);
    ASSERT_EQ(decoding.positions, changed);
    ASSERT_EQ(codec->message_of(block), message);
  }
}

std::string raw(const Codec& codec, const Word& word) {
  return format_block(word, {Format::raw, codec.alphabet_size(), 0, false, Lines::unsaid,
                             codec.is_low_bit_first()});
}

TEST(Layout, TheFastPathGivesThePlainResultsInRawBytes) {
  Random random(3);
  for (int trial = 0; trial < 3000; ++trial) {
    const FastCodec fast(larger_code(random));
    const Codec& plain = fast.plain();
    SCOPED_TRACE(plain.name());
    ASSERT_TRUE(fast.is_accelerated());
    const Word message = random.word(
        random.one_in(2) ? plain.message_length() : random.between(1, plain.message_length()),
        plain.alphabet_size());
    Word block = plain.encode(message);
    std::string bytes = raw(plain, message);
    bytes.resize(raw(plain, block).size());
    const auto data = [&] { return reinterpret_cast<std::uint8_t*>(bytes.data()); };
    fast.encode_raw(data(), message.size(), data());
    ASSERT_EQ(bytes, raw(plain, block));

    for (const std::size_t place : random.sample(random.below(plain.distance()), block.size()))
      block[place] ^= 1U;
    bytes = raw(plain, block);
    const Decoding expected = plain.decode(block);
    const Decoding got = fast.decode_raw(data(), block.size());
    ASSERT_EQ(got.ok, expected.ok);
    ASSERT_EQ(got.positions, expected.positions);
    ASSERT_EQ(bytes, raw(plain, block));
    ASSERT_EQ(fast.message_of_raw(data(), block.size()), message.size());
    ASSERT_THAT(bytes, testing::StartsWith(raw(plain, plain.message_of(block))));
  }
}

TEST(Layout, ReachesTheCApi) {
  gfec_codec* const codec = gfec_open("rs:m=3,n=5,k=3,fcr=0,puncture=2,parity=first");
  Word block = hex("1 2 3 0 0");
  ASSERT_NE(gfec_encode(codec, block.data(), 3, block.data()), GFEC_ERROR);
  EXPECT_EQ(block, hex("7 6 1 2 3"));
  block[0] = 0;
  EXPECT_EQ(gfec_decode(codec, block.data(), 5, nullptr, nullptr), GFEC_OK);
  EXPECT_EQ(block, hex("7 6 1 2 3"));
  gfec_close(codec);
}

TEST(Layout, WhatMeansNothingIsRefusedByName) {
  for (const auto& [code, cause] : std::vector<std::pair<std::string, std::string>>{
           {"pocsag-inner:puncture=1", "puncture is for rs codes"},
           {"dvb:puncture=2,extend=1", "extend=1 does not go with puncture"},
           {"rs:n=255,k=239,m=8,puncture=1", "the code itself has n=256"},
           {"dvb:layout=linux", "layout=linux is for bch"},
           {"nand-bch8:layout=linux,parity=first", "layout=linux does not go with"},
           {"hamming:n=7,mask=0x80", "mask has 8 bits"},
           {"hamming:n=7,mask=x^2", "mask must be ones, or a number"},
           {"hamming:n=7,systematic=0,mask=ones", "mask=ones needs a systematic code"},
           {"hamming:n=7,complete=1,extend=1", "complete=1"},
           {"secded:k=8,fill=after", "fill=after needs"},
           {"rs:p=7,n=6,k=2,mask=1", "mask needs symbols that are made of bits"},
           {"dvb:order=up", "order must be ascending or descending"}})
    EXPECT_THAT(refusal([&, code = code] { make_codec(code); }), HasSubstr(cause)) << code;
}

TEST(Layout, AWirePresetIsItsBareOneWithTheStandardsKeys) {
  EXPECT_EQ(make_codec("pocsag:extend=1")->name(), make_codec("pocsag-wire")->name());
  EXPECT_EQ(make_codec("qr-format-inner:mask=0x5412")->name(),
            make_codec("qr-format-wire")->name());
}

TEST(LongSyndrome, DecodesByTheRuleFromAPatternTable) {
  expect_follows_the_rule(*make_codec("cyclic:n=30,gen=0x1fff409"), 30, 600);
}

}  // namespace
}  // namespace gfec::test
