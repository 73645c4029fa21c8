// Faults that other binary codecs have had, and textbook words, on the model and the Verilog.
#include <sstream>

#include "gfec/codes.hpp"
#include "gfec/internal/bits.hpp"
#include "support/engines.hpp"

namespace gfec::test {
namespace {

class BinaryPitfalls : public OnBothEngines {};

TEST_P(BinaryPitfalls, ARootInTheShortenedPartFails) {
  for (const char* code : {"bch:n=15,k=7", "bch:n=12,k=4"})
    expect_fails(code, bit_block("000000111010"));
}

TEST_P(BinaryPitfalls, AnErasedPageNeedsTheFlashMask) {
  const Word erased(12, 1);
  const Result plain = run_blocks(GetParam(), "bch:n=12,k=4", Role::decoder, {{erased, {}}}).at(0);
  EXPECT_TRUE(plain.ok);
  EXPECT_NE(plain.symbols, erased);
  EXPECT_EQ(encode("bch:n=12,k=4,flash=1", Word(4, 1)), erased);
  expect_decodes("bch:n=12,k=4,flash=1", bit_block("011111111101"), erased, 2);
}

TEST_P(BinaryPitfalls, TheParityIsAsLongAsTheGenerator) {
  EXPECT_EQ(encode("bch:n=127,t=10", Word(64)).size(), 127);
  EXPECT_EQ(encode("qr-format-inner", bits("00001")), bits("00001 0100110111"));
}

TEST_P(BinaryPitfalls, SecdedCorrectsEveryFlipAndFlagsEveryPair) {
  const Word codeword = encode("secded:k=64", internal::as_bits(0x0123456789abcdef, 64));
  std::vector<Block> blocks;
  for (std::size_t i = 0; i < 72; ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      blocks.push_back({codeword, {}});
      blocks.back().symbols[i] ^= 1U;
      blocks.back().symbols[j] = codeword[j] ^ 1U;
    }
  }
  const std::vector<Result> results = run_blocks(GetParam(), "secded:k=64", Role::decoder, blocks);
  std::size_t at = 0;
  for (std::size_t i = 0; i < 72; ++i) {
    for (std::size_t j = 0; j <= i; ++j, ++at) {
      ASSERT_EQ(results.at(at).ok, i == j);
      ASSERT_EQ(results[at].symbols, i == j ? codeword : blocks[at].symbols);
    }
  }
}

TEST_P(BinaryPitfalls, TheHammingCodeHasItsTextbookWords) {
  EXPECT_EQ(encode("hamming:n=7,k=4", bits("0001")), bits("0001011"));
  EXPECT_EQ(encode("hamming:n=7,k=4", bits("1000")), bits("1000101"));
  expect_decodes("hamming:n=7,k=4", bit_block("0101011"), bits("0001011"), 1);
  std::istringstream products(
      "0000000 0001011 0010110 0011101 0101100 0100111 0111010 0110001 "
      "1011000 1010011 1001110 1000101 1110100 1111111 1100010 1101001");
  std::uint64_t message = 0;
  for (std::string product; products >> product; ++message)
    EXPECT_EQ(encode("hamming:n=7,systematic=0", internal::as_bits(message, 4)), bits(product));
  EXPECT_EQ(message, 16);
}

TEST_P(BinaryPitfalls, TheParityFirstCodeHasItsTextbookWords) {
  const std::string code = "linear:g=1101000/0110100/1110010/1010001";
  EXPECT_EQ(encode(code, bits("1101")), bits("0001101"));
  expect_decodes(code, bit_block("1001001"), bits("1001011"), 1);
}

TEST_P(BinaryPitfalls, GolayCorrectsThreeAlsoWhenShortened) {
  expect_decodes("golay", bit_block("10000100000 110001110100"), bits("00000000000 110001110101"),
                 3);
  expect_decodes("golay", bit_block("1 010001110100"), bits("0 110001110101"), 3);
}

INSTANTIATE_TEST_SUITE_P(, BinaryPitfalls, both_engines(), named_by_value);

}  // namespace
}  // namespace gfec::test
