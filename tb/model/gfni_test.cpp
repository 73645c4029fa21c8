// The GFNI kernel on SIMDe's emulation of the instructions, so that every machine tests it.
#define SIMDE_ENABLE_NATIVE_ALIASES
#define SIMDE_NO_NATIVE
#include <simde/x86/gfni.h>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

#define GFEC_GFNI_TARGET
#include "fast/gfni_products.hpp"
#include "fast/raw_coder.hpp"
#include "fast/rows.hpp"
#include "gfec/codes.hpp"
#include "gfec/internal/random.hpp"
#include "support/batches.hpp"
#include "support/words.hpp"

namespace gfec::test {
namespace {

TEST(Gfni, MultipliesEveryPairOfElements) {
  const Field field({8, 0x187});
  const internal::Kernel kernel = internal::with_gfni(internal::plain_kernel());
  Word elements(256);
  std::iota(elements.begin(), elements.end(), Symbol{0});
  const auto times = internal::multiplications(field, elements, elements, kernel);
  internal::Aligned<std::uint8_t, 256> row{};
  std::iota(row.begin(), row.end(), std::uint8_t{0});
  for (const std::uint8_t factor : row) {
    auto sum = row;
    kernel.add_multiple(times[factor], row.data(), row.data(), sum.data(), 256);
    for (const std::uint8_t element : row)
      ASSERT_EQ(sum[element], field.mul(factor, element) ^ element);
  }
}

TEST(Gfni, CodesAsThePlainCodecDoes) {
  internal::Random random(1);
  for (const char* code : {"ccsds", "dvb", "rs:n=100,k=30,m=7"}) {
    const auto plain = make_codec(code);
    const auto coder = internal::make_byte_rs_coder(dynamic_cast<const RsCodec&>(*plain),
                                                    internal::with_gfni(internal::plain_kernel()));
    for (std::size_t errors = 0; errors <= plain->distance() / 2; ++errors) {
      const Word sent = plain->encode(random.word(plain->message_length(), plain->alphabet_size()));
      std::vector<std::uint8_t> block(sent.begin(), sent.begin() + plain->message_length());
      block.resize(sent.size());
      coder->encode(block.data(), plain->message_length());
      for (const std::size_t at : random.sample(errors, block.size())) block[at] ^= 0x55U;
      EXPECT_EQ(coder->decode(block.data(), block.size(), {}).positions.size(), errors);
      ASSERT_EQ(Word(block.begin(), block.end()), sent) << code;
    }
  }
}

TEST(Gfni, CodesRowsAsThePlainCodecDoes) {
  internal::Random random(2);
  for (const char* code : {"ccsds", "dvb", "rs:n=127,k=90"}) {
    SCOPED_TRACE(code);
    const auto plain = make_codec(code);
    const auto coder = internal::make_byte_rs_coder(dynamic_cast<const RsCodec&>(*plain),
                                                    internal::with_gfni(internal::plain_kernel()));
    const std::size_t n = plain->block_length();
    const std::size_t k = plain->message_length();
    const std::size_t count = 31;
    const PlainBatch it(*plain, random, k, count, false);
    RawBytes blocks = it.sent;
    for (std::size_t row = 0; row < count; ++row) std::fill_n(&blocks[row * n + k], n - k, 1);
    coder->encode_rows({blocks.data(), n, count}, k);
    ASSERT_EQ(blocks, it.sent);
    blocks = it.received;
    std::vector<Decoding> decodings(count);
    coder->decode_rows({blocks.data(), n, count}, n, decodings.data());
    it.expect_decoded(decodings, blocks);
  }
}

}  // namespace
}  // namespace gfec::test
