// The batch calls of FastCodec, held to the plain codec a block at a time.
#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <string>
#include <vector>

#include "gfec/codes.hpp"
#include "gfec/fast_codec.hpp"
#include "support/batches.hpp"

namespace gfec::test {
namespace {

void expect_same_batches(const std::string& code, internal::Random& random,
                         const std::vector<std::size_t>& counts) {
  const auto plain = make_codec(code);
  std::vector<FastCodec> codecs;
  for (const std::string& instruction_set : FastCodec::instruction_sets())
    codecs.emplace_back(plain, instruction_set);
  for (std::size_t trial = 0; trial < counts.size(); ++trial) {
    const std::size_t count = counts[trial];
    const std::size_t k = plain->message_length();
    const std::size_t message = trial % 2 == 1 && plain->can_shorten() ? random.between(1, k) : k;
    const std::size_t length = message + plain->parity_length();
    const PlainBatch it(*plain, random, message, count, trial % 3 == 2);
    for (std::size_t i = 0; i < codecs.size(); ++i) {
      SCOPED_TRACE(fmt::format("{} on {}: {} rows of {}", code, FastCodec::instruction_sets()[i],
                               count, length));
      RawBytes blocks(it.sent.size(), 0xa5);
      codecs[i].encode_batch(it.messages.data(), message, count, blocks.data());
      ASSERT_EQ(blocks, it.sent);
      blocks = it.received;
      it.expect_decoded(codecs[i].decode_batch(blocks.data(), length, count, it.erasures), blocks);
      RawBytes messages(it.messages.size(), 0xa5);
      EXPECT_EQ(codecs[i].messages_of_batch(it.sent.data(), length, count, messages.data()),
                message);
      ASSERT_EQ(messages, it.messages);
    }
  }
}

TEST(Batch, TakesAnyCountOfRows) {
  internal::Random random(1);
  expect_same_batches("ccsds", random, {0, 1, 2, 5, 13, 31, 32, 33, 63, 64, 77, 131});
}

// Each count of levels in the FFT, and parities on both sides of a power of two.
TEST(Batch, EqualsThePlainCodecAtEachSizeOfParity) {
  internal::Random random(2);
  for (const int parity : {1, 2, 3, 4, 5, 8, 9, 16, 17, 31, 33, 64, 65, 100})
    expect_same_batches(fmt::format("rs:n=255,k={}", 255 - parity), random, {45, 32});
  expect_same_batches("rs:n=255,k=100", random, {33});
}

TEST(Batch, EqualsThePlainCodecInSmallFields) {
  internal::Random random(3);
  for (int i = 0; i < 60; ++i) {
    const std::size_t m = random.between(i % 4 == 0 ? 2 : 6, 8);
    const std::size_t period = (std::size_t{1} << m) - 1;
    const std::size_t n = random.between(period / 2 + 1, period);
    std::size_t prim = random.between(1, period);
    while (std::gcd(prim, period) != 1) ++prim;
    const std::size_t parity = random.between(1, std::max<std::size_t>(n / 5, 1));
    expect_same_batches(fmt::format("rs:m={},n={},k={},fcr={},prim={}", m, n, n - parity,
                                    random.below(period + 1), prim),
                        random, {37, 32, 40});
  }
}

TEST(Batch, EqualsThePlainCodecInEachLayoutAndFamily) {
  internal::Random random(4);
  for (const char* code :
       {"dvb", "rs:n=31,k=27", "ccsds:interleave=3", "ccsds:mask=ones",
        "ccsds:parity=first,order=ascending,bitorder=lsb", "g709:interleave=2,parity=first",
        "kp4:mask=ones,interleave=2", "rs:n=40,k=30,m=8,puncture=4", "rs:n=16,k=10,m=4,extend=1",
        "bch:n=127,t=3", "bch:n=128,t=3,extend=1", "bch:n=255,t=5,bitorder=lsb,mask=ones",
        "bch:m=13,k=256,t=4,layout=linux", "golay", "secded:k=64"}) {
    expect_same_batches(code, random, {43, 33, 35});
  }
}

TEST(Batch, MayWriteOverItsOwnInput) {
  internal::Random random(5);
  const FastCodec codec(make_codec("dvb"));
  const PlainBatch it(codec.plain(), random, 188, 40, false);
  RawBytes rows = it.messages;
  rows.resize(it.sent.size());
  codec.encode_batch(rows.data(), 188, 40, rows.data());
  ASSERT_EQ(rows, it.sent);
  codec.messages_of_batch(rows.data(), 204, 40, rows.data() + 100);
  EXPECT_TRUE(std::equal(it.messages.begin(), it.messages.end(), rows.begin() + 100));
}

TEST(Batch, ARefusalNamesItsRowAndChangesNothing) {
  const FastCodec codec(make_codec("rs:n=63,k=55"));
  RawBytes rows(40 * 63);
  rows[1] = 1;  // an error that would be corrected
  rows[37 * 63 + 9] = 64;
  const RawBytes before = rows;
  RawBytes out(rows.size(), 7);
  const auto decode = [&](std::size_t length, std::size_t count,
                          const std::vector<Positions>& erasures) {
    return refusal([&] { codec.decode_batch(rows.data(), length, count, erasures); });
  };
  EXPECT_THAT(decode(63, 40, {}), AllOf(HasSubstr("row 37: "), HasSubstr("position 9 holds 64")));
  EXPECT_THAT(decode(63, 2, {{}, {63}}), AllOf(HasSubstr("row 1: "), HasSubstr("position 63")));
  EXPECT_THAT(decode(63, 2, {{}, {}, {}}), HasSubstr("each of the 2 blocks, not 3"));
  EXPECT_THAT(decode(64, 2, {}), HasSubstr("row 0: "));
  EXPECT_THAT(refusal([&] { codec.encode_batch(rows.data() + 9 * 55, 55, 35, out.data()); }),
              AllOf(HasSubstr("row 33: "), HasSubstr("position 30 holds 64")));
  EXPECT_THAT(refusal([&] { codec.encode_batch(rows.data(), 56, 2, out.data()); }),
              HasSubstr("row 0: "));
  EXPECT_EQ(rows, before);
  EXPECT_EQ(out, RawBytes(out.size(), 7));

  // The rows before the bad one are fine by themselves.
  EXPECT_EQ(codec.decode_batch(rows.data(), 63, 37)[0].positions, Positions{1});
}

}  // namespace
}  // namespace gfec::test
