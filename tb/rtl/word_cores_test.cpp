// The closed-form cores beyond what a proof covers: every syndrome, and the command round them.
#include <fmt/format.h>

#include "gfec/internal/core_choice.hpp"
#include "gfec/internal/word_stimulus.hpp"
#include "support/codebook.hpp"
#include "support/shell.hpp"
#include "verilated/core.hpp"

namespace gfec::test {
namespace {

class EverySyndrome : public testing::TestWithParam<std::string> {};

// All that a decoder does follows from the syndromes, and the check bits alone give each of them.
TEST_P(EverySyndrome, IsDecodedByTheRule) {
  const internal::CoreChoice choice =
      internal::choose_core(GetParam(), {"WORD=1", "REGISTER_INPUT=0", "REGISTER_OUTPUT=0"});
  const internal::CoreDesign design =
      internal::core_design(*choice.codec, Role::decoder, choice.options);
  const internal::WordCode& code = *design.word_code;
  flow::WordCore rtl(flow::RtlSources::load(), design);
  const internal::WordModel model(code, Role::decoder, design.options);
  const internal::Ports<internal::WordOutputs> ports(design);
  const Positions& data = code.wires().data;
  Positions checks;
  for (const internal::WordSymbol& symbol : code.symbols()) {
    if (symbol.codeword == 0 && std::count(data.begin(), data.end(), symbol.bits[0]) == 0)
      checks.insert(checks.end(), symbol.bits.begin(), symbol.bits.end());
  }
  Word values(checks.size());
  std::size_t failed = 0;
  do {
    Word word(code.wires().header.size());
    for (std::size_t i = 0; i < checks.size(); ++i) word[checks[i]] = values[i];
    const internal::WordOutputs owed = judged_word(code, Role::decoder, word).expected;
    rtl.drive({false, true, word});
    ASSERT_EQ(ports.difference(rtl.read(), "RTL", owed, "plain codec"), std::nullopt);
    ASSERT_EQ(ports.difference(model.outputs({false, true, word}), "model", owed, "plain codec"),
              std::nullopt);
    failed += owed.uncorrectable ? 1 : 0;
  } while (next_word(values, 2));
  EXPECT_GT(failed, 0U);
}

INSTANTIATE_TEST_SUITE_P(Small, EverySyndrome,
                         testing::Values("rs:n=7,k=2,fcr=6", "rs:n=8,k=5,m=3,extend=1",
                                         "dected:k=16", "bch:n=13,t=3,m=4,extend=1", "lpgbt-fec5"),
                         named_by_value);
INSTANTIATE_TEST_SUITE_P(Slow, EverySyndrome,
                         testing::Values("gbt", "rs:n=11,k=7,fcr=0", "rs:n=15,k=13", "dected",
                                         "bch:n=31,t=2", "bch:n=28,t=3", "chipkill-ddr5",
                                         "lpgbt-fec12-10g", "lpgbt-downlink",
                                         "rs:n=9,k=7,m=5,parity=sums"),
                         named_by_value);

using WordCores = InShell;

TEST_F(WordCores, DecodeAFileAsTheModelDoes) {
  write("in", random_bytes(16 * 40));
  ok("gfec encode chipkill-ddr4 in -o sent && gfec encode chipkill-ddr4 in -o by_rtl --engine rtl "
     "-P WORD=1 && cmp sent by_rtl");
  std::string line = read("sent");
  for (std::size_t at = 5; at < line.size(); at += 19) line[at] ^= '\x5a';
  write("line", line);
  const Ran ran =
      shell("gfec decode chipkill-ddr4 line -o out --engine rtl -P WORD=1 && cmp in out");
  EXPECT_EQ(ran.status, 0);
  EXPECT_THAT(ran.err, HasSubstr("38 symbols corrected"));
}

TEST_F(WordCores, AnEngineRefusesAShortenedBlockAndKeepsTheOnesBefore) {
  const Ran ran = shell(
      "printf '1 2 3\\n1 2\\n' | gfec encode rs:n=7,k=3,fcr=0 --format hex --engine rtl -P WORD=1");
  EXPECT_EQ(ran.status, 2);
  EXPECT_EQ(ran.out, "1 2 3 7 6 4 5\n");
  EXPECT_THAT(ran.err, HasSubstr("takes only full blocks, of 3 symbols, but this one has 2"));
}

TEST_F(WordCores, NameWhatTheyDoNotTake) {
  for (const auto& [words, cause] : std::map<std::string, std::string>{
           {"dvb -P WORD=1", "n-k of 2 to 5, not 16"},
           {"dected:k=513 -P WORD=1", "k must be 1 to 512"},
           {"bch:n=63,t=4 -P WORD=1", "t must be 1 to 3"},
           {"rs:n=255,k=253,interleave=4 -P WORD=1", "up to 1024 symbols and 4096 bits"},
           {"rs:n=12,k=9,m=4,puncture=1 -P WORD=1", "does not take puncture=1"},
           {"rs:n=16,k=12,m=4,extend=1 -P WORD=1", "extend=1 with n-k up to 3"},
           {"dected -P STAGES=1", "it goes with WORD=1"},
           {"dected -P WORD=1 -P STAGES=4", "STAGES must be 0 to 3"},
           {"dected -P WORD=1 -P LANES=2", "it takes a word a clock"},
           {"lpgbt-fec5:n=25", "frame=lpgbt-uplink needs the sizes"}})
    EXPECT_THAT(refused("gfec plan " + words), HasSubstr(cause)) << words;
}

TEST_F(WordCores, AHammingCodeGetsTheTableCore) {
  EXPECT_EQ(json("gfec plan hamming:n=15 -P WORD=1")[1]["module"], "gfec_linear_decoder");
  EXPECT_EQ(json("gfec plan secded:k=8 -P WORD=1")[1]["module"], "gfec_secded_decoder");
  EXPECT_EQ(json("gfec plan gbt")[1]["module"], "gfec_rs_word_decoder");
}

}  // namespace
}  // namespace gfec::test
