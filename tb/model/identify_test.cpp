#include "gfec/internal/identify.hpp"

#include <map>

#include "gfec/codes.hpp"
#include "gfec/internal/code_view.hpp"
#include "gfec/internal/support.hpp"
#include "search.hpp"
#include "support/random_codes.hpp"
#include "support/shared_data.hpp"

namespace gfec::test {
namespace {

using internal::Random;
using internal::Samples;

Samples samples_of(const std::vector<Word>& blocks, const Codec& codec) {
  return {codec.alphabet_size() == 2 ? Samples::Kind::bits : Samples::Kind::numbers, blocks};
}

Word random_codeword(const Codec& codec, Random& random) {
  return codec.encode(random.word(codec.message_length(), codec.alphabet_size()));
}

// The bounded search may end before it comes to these, as docs/identify.md says.
bool may_be_missed(const Codec& codec) {
  const std::string name = codec.name();
  return codec.alphabet_size() > 256 &&
         !internal::is_usual_field(internal::view_of(codec).field->poly()) &&
         name.find("interleave") != std::string::npos && name.find("puncture") != std::string::npos;
}

// The name must stand for the same set of blocks, and not only for these samples.
void expect_found(const Codec& codec, const std::vector<Word>& blocks) {
  SCOPED_TRACE(codec.name());
  const auto identity = internal::identify(samples_of(blocks, codec));
  if (!identity && may_be_missed(codec)) return;
  if (!identity) FAIL() << "nothing was found";
  SCOPED_TRACE(identity->code);
  const auto found = make_codec(identity->code);
  ASSERT_EQ(found->block_length(), codec.block_length());
  ASSERT_EQ(found->message_length(), codec.message_length());
  Random random(1);
  for (int trial = 0; trial < 8; ++trial) {
    const Word fresh = random_codeword(codec, random);
    ASSERT_EQ(found->encode(found->message_of(fresh)), fresh);
  }
}

void expect_found_with_damage(const Codec& codec, Random& random, std::size_t count = 12) {
  std::vector<Word> blocks(count);
  for (Word& block : blocks) block = random_codeword(codec, random);
  for (const std::size_t which : random.sample(random.below(5), count)) {
    const std::size_t n = codec.block_length();
    for (const std::size_t place : random.sample(random.one_in(2) ? 1 : n / 2, n))
      blocks[which][place] ^= static_cast<Symbol>(random.between(1, codec.alphabet_size() - 1));
  }
  expect_found(codec, blocks);
}

template <typename Draw>
void expect_all_found(int count, const Draw& draw) {
  Random random(static_cast<std::uint64_t>(GTEST_FLAG_GET(random_seed)));
  while (count > 0) {
    const auto codec = accepted([&] { return draw(random) + random_layout(random, 20); });
    const std::string name = codec->name();
    const bool is_searched =
        name.find("puncture") == std::string::npos || name.find("fill") == std::string::npos;
    // Too few messages would give too few different blocks.
    if (!is_searched ||
        codec->message_length() * internal::bit_width(codec->alphabet_size() - 1) < 16)
      continue;
    expect_found_with_damage(*codec, random);
    --count;
  }
}

TEST(Identify, RandomReedSolomonCodesAndLayouts) {
  expect_all_found(12, [](Random& random) { return random_rs_name(random, {4, 8, 100, 4, 16}); });
}

TEST(Identify, RandomBchCodesAndLayouts) {
  expect_all_found(12, [](Random& random) { return random_bch_name(random, {7, 10, 120, 4, 16}); });
}

TEST(Identify, ManyMoreWithWideSymbolsAndNandPages) {
  expect_all_found(120, [](Random& random) { return random_rs_name(random, {4, 8, 230, 4, 32}); });
  expect_all_found(50, [](Random& random) { return random_bch_name(random, {7, 10, 120, 4, 16}); });
  // A name with extend=0 refuses the layouts that have extend=1, which is too rare for these
  // fields.
  expect_all_found(40, [](Random& random) {
    return random_rs_name(random, {9, 10, 500, 4, 30}) + ",extend=0";
  });
  expect_all_found(12, [](Random& random) {
    return random_bch_name(random, {13, 14, 8192, 8, 80});
  });
}

TEST(Identify, EveryPresetByItsName) {
  Random random(1);
  for (const Preset& preset : presets()) {
    if (preset.name == "qr" || preset.name == "datamatrix") continue;  // they have no size
    if (preset.code.find("frame=") != std::string::npos) continue;
    const auto codec = make_codec(preset.name);
    std::vector<Word> blocks(12);
    for (Word& block : blocks) block = random_codeword(*codec, random);
    const auto found =
        internal::identify(samples_of(blocks, *codec)).value_or(internal::Identity{});
    ASSERT_NE(found.preset, "") << preset.name << ": " << found.code;
    const Word message = random.word(codec->message_length(), codec->alphabet_size());
    EXPECT_EQ(make_codec(found.preset)->encode(message), codec->encode(message))
        << preset.name << ": " << found.preset;
  }
}

TEST(Identify, OtherFamilies) {
  Random random(1);
  for (const char* code :
       {"secded:k=64,mask=0x2a", "hamming:n=32,k=26,extend=1", "cyclic:n=80,gen=0x11021,mask=ones",
        "rs:p=929,n=30,k=22", "rs:n=40,k=30,poly=0x11b,alpha=3", "rs:n=30,k=24,m=16",
        "bch:k=240,t=24,poly=545,layout=linux"})
    expect_found_with_damage(*make_codec(code), random);
  expect_found_with_damage(*make_codec("linear:g=100000110101101/010000011110010/001000101011100/"
                                       "000100111000111/000010010111001/000001100110110"),
                           random, 60);
}

TEST(Identify, APlainSumOfBitFieldsInRandomData) {
  Random random(1);
  expect_found_with_damage(*make_codec("cyclic:n=68,gen=0x20001"), random);
}

TEST(Identify, ManyFilesOfNoise) {
  Random random(2);
  for (std::size_t length = 24; length < 3000; length += length / 2) {
    const Samples samples{Samples::Kind::stream, {random.word(length / 12 * 12, 256)}};
    EXPECT_EQ(internal::identify(samples).value_or(internal::Identity{}).code, "");
  }
}

TEST(Identify, FindsNothingInNoise) {
  Random random(1);
  for (const auto& [length, alphabet_size] :
       {std::pair{7U, 8U}, {15U, 2U}, {15U, 16U}, {23U, 2U}, {64U, 2U}, {8U, 256U}}) {
    for (const std::size_t count : {2, 12}) {
      Samples samples{alphabet_size == 2 ? Samples::Kind::bits : Samples::Kind::numbers, {}};
      while (samples.rows.size() < count)
        samples.rows.push_back(random.word(length, alphabet_size));
      EXPECT_EQ(internal::identify(samples).value_or(internal::Identity{}).code, "");
    }
  }
}

class IdentifyShared : public testing::TestWithParam<std::string> {};

TEST_P(IdentifyShared, FindsTheCodeOfEachSet) {
  GFEC_NEEDS_SHARED_DATA();
  std::map<std::string, std::vector<Word>> sets;
  for (const Vector& vector : read_vectors(GetParam()))
    sets[vector.code].push_back(vector.received);
  ASSERT_FALSE(sets.empty());
  for (const auto& [code, blocks] : sets) expect_found(*make_codec(code), blocks);
}

INSTANTIATE_TEST_SUITE_P(, IdentifyShared,
                         testing::Values("bch_dvbs2_full", "bch_galois", "bch_p25_nid",
                                         "bch_qr_format", "bch_snet", "ccsds_ao73",
                                         "ccsds_astrocast", "ccsds_by701", "ccsds_meteor_n22_80k",
                                         "ccsds_noaa21", "ccsds_queqiao", "ccsds_snpp_7",
                                         "ccsds_snpp_noisy", "isdbt_204_196", "rs_galois"),
                         named_by_value);

}  // namespace
}  // namespace gfec::test
