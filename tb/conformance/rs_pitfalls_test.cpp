// Faults that other Reed-Solomon codecs have had, and textbook words, on the model and the Verilog.
#include "support/engines.hpp"

namespace gfec::test {
namespace {

constexpr const char* kCode = "rs:m=3,poly=0xb,n=7,k=3,fcr=0";
constexpr const char* kShortened = "rs:m=3,poly=0xb,n=5,k=1,fcr=0";
constexpr const char* kCodeword = "1 2 3 7 6 4 5";

class RsPitfalls : public OnBothEngines {};

TEST_P(RsPitfalls, NoSuccessOnAWordThatIsNoCodeword) {
  expect_fails(kCode, hex_block("0 0 0 6 3 7 3"));
  expect_fails(kCode, hex_block("0 0 0 2 5 1 6"));
}

TEST_P(RsPitfalls, ARepeatedRootFails) { expect_fails(kCode, hex_block("0 0 0 4 3 2 4")); }

TEST_P(RsPitfalls, ARootInTheShortenedPartFails) {
  for (const char* code : {kCode, kShortened}) expect_fails(code, hex_block("0 1 6 4 2"));
}

TEST_P(RsPitfalls, AWordBeyondTMayDecodeToAnotherCodeword) {
  expect_decodes(kCode, hex_block("0 0 0 0 7 7 5"), hex("0 0 1 4 7 7 5"), 2);
}

TEST_P(RsPitfalls, AnOddLastSyndromeCounts) {
  expect_fails("rs:n=7,k=4,fcr=0", hex_block("0 0 0 0 0 5 3"));
  expect_decodes("rs:n=7,k=4,fcr=0", hex_block("0? 2 3 4 5 0 0"), hex("1 2 3 4 4 0 0"), 2);
}

TEST_P(RsPitfalls, ErrorsAtTheEndsAndInTheParityAreCorrected) {
  expect_decodes(kCode, hex_block("0 2 3 7 6 4 4"), hex(kCodeword), 2);
  expect_decodes(kCode, hex_block("1 2 3 6 6 4 2"), hex(kCodeword), 2);
}

TEST_P(RsPitfalls, ErasuresArePlacedRightInShortenedAndLaterBlocks) {
  const Block erased = hex_block("0? 3? 6 4? 7");
  expect_decodes(kShortened, erased, hex("5 2 6 6 7"), 3);
  const Result later =
      run_blocks(GetParam(), kCode, Role::decoder, {hex_block("1 2 3 7? 6 4 5?"), erased}).at(1);
  EXPECT_EQ(later.symbols, hex("5 2 6 6 7"));
  EXPECT_EQ(later.positions, (Positions{0, 1, 3}));
}

TEST_P(RsPitfalls, AnErasureOnARightSymbolIsNoCorrection) {
  expect_decodes(kCode, hex_block("1? 2? 3 7 6 5 5"), hex(kCodeword), 1);
}

TEST_P(RsPitfalls, ErasuresDecodeUpToTheLimitOnly) {
  expect_decodes(kCode, hex_block("0? 0? 0? 0? 6 4 5"), hex(kCodeword), 4);
  expect_fails(kCode, hex_block("1? 2? 3? 7? 6? 4 5"));
  expect_fails(kCode, hex_block("1? 2? 3? 7? 6? 4? 5?"));
}

TEST_P(RsPitfalls, ABlockTooShortForAMessageFailsWhole) {
  expect_fails(kCode, hex_block("0 0 0 0"));
  expect_fails(kCode, hex_block("5"));
}

TEST_P(RsPitfalls, LeadingZerosOfTheParityStay) {
  EXPECT_EQ(encode(kCode, hex("0 1 7")), hex("0 1 7 0 5 7 4"));
}

TEST_P(RsPitfalls, FcrAndPrimChooseTheRoots) {
  EXPECT_EQ(encode("rs:n=7,k=3,fcr=2,prim=1", hex("1 2 3")), hex("1 2 3 7 7 3 2"));
  EXPECT_EQ(encode("rs:n=7,k=3,fcr=1,prim=2", hex("1 2 3")), hex("1 2 3 1 0 0 2"));
  EXPECT_EQ(encode("rs:n=7,k=3,fcr=6,prim=3", hex("1 2 3")), hex("1 2 3 4 2 5 3"));
}

TEST_P(RsPitfalls, TheDualBasisIsTheRightWayRound) {
  Word message(223);
  message.back() = 0x7b;
  const Word block = encode("ccsds", message);
  EXPECT_EQ(Word(&block[223], &block[227]), hex("47 32 5f 86"));
}

TEST_P(RsPitfalls, AStatusStaysWithItsBlock) {
  std::vector<std::pair<bool, std::size_t>> statuses;
  for (const Result& result : run_blocks(GetParam(), kCode, Role::decoder,
                                         {hex_block(kCodeword), hex_block("0 2 3 7 6 4 4"),
                                          hex_block("0 0 0 6 3 7 3"), hex_block(kCodeword)})) {
    statuses.emplace_back(result.ok, result.corrected);
  }
  EXPECT_EQ(statuses, (decltype(statuses){{true, 0}, {true, 2}, {false, 0}, {true, 0}}));
}

TEST_P(RsPitfalls, TheTextbookWordEncodesAndDecodes) {
  const Word codeword = hex("9 0 a c c 3 4 3 2 c d 2 6 6 6");
  EXPECT_EQ(encode("rs:n=15,k=9", hex("9 0 a c c 3 4 3 2")), codeword);
  expect_decodes("rs:n=15,k=9", hex_block("4 0 a c c 3 4 3 2 c d 2 6 6 6"), codeword, 1);
}

INSTANTIATE_TEST_SUITE_P(, RsPitfalls, both_engines(), named_by_value);

}  // namespace
}  // namespace gfec::test
