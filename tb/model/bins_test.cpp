// The aimed damage, judged by sums and searches that share nothing with the code that aims it.
#include <algorithm>
#include <array>
#include <set>
#include <tuple>
#include <utility>

#include "gfec/codes.hpp"
#include "gfec/fast_codec.hpp"
#include "gfec/internal/coverage.hpp"
#include "gfec/internal/word_stimulus.hpp"
#include "support/words.hpp"

namespace gfec::test {
namespace {

using internal::Aims;
using internal::Coverage;
using internal::Damage;
using internal::ErrorAlgebra;

ErrorAlgebra algebra_of(const Codec& codec) {
  std::optional<ErrorAlgebra> code = ErrorAlgebra::of(codec);
  if (!code) throw Error(codec.name() + " has no algebra");
  return *code;
}

Aims aims_for(const ErrorAlgebra& code, const internal::Skips& skips = {}) {
  internal::Random random(1);
  return aim_at_the_bins(code, {4, !code.is_binary, true}, skips, random);
}

class Aimed : public testing::TestWithParam<std::string> {};

TEST_P(Aimed, HitsEveryBinAndTheFastCodecAgrees) {
  const auto plain = make_codec(GetParam());
  const ErrorAlgebra code = algebra_of(*plain);
  Aims aims = aims_for(code);
  internal::Random random(2);
  std::vector<FastCodec> fast;
  for (const std::string& set : FastCodec::instruction_sets()) fast.emplace_back(plain, set);
  for (const Damage& damage : aims.damages) {
    const std::vector<internal::Bin> bins = bins_hit(code, {4, !code.is_binary, true}, damage);
    aims.coverage.add(bins);
    Word received = plain->encode(
        random.word(damage.errors.size() - plain->parity_length(), plain->alphabet_size()));
    for (std::size_t i = 0; i < received.size(); ++i) received[i] ^= damage.errors[i];
    Word decoded = received;
    const bool ok = plain->decode(decoded, damage.erasures).ok;
    for (const internal::Bin& bin : bins) {
      if (bin.cross == internal::Cross::none || code.is_extended) continue;
      EXPECT_EQ(ok, bin.cross == internal::Cross::corrected) << name_of(bin.group);
    }
    for (const FastCodec& codec : fast) {
      Word word = received;
      ASSERT_EQ(codec.decode(word, damage.erasures).ok, ok);
      ASSERT_EQ(word, decoded);
    }
  }
  EXPECT_EQ(aims.coverage.counts().holes, 0);
  // Some long runs of zeros would need the lightest words of a BCH code.
  EXPECT_LE(aims.coverage.counts().unsolved, code.is_binary ? code.t() / 2 : 0);
}

INSTANTIATE_TEST_SUITE_P(, Aimed,
                         testing::Values("rs:n=7,k=4", "rs:n=15,k=9", "dvb", "ccsds:interleave=2",
                                         "kp4", "g709:puncture=3", "dvb:bitorder=lsb",
                                         "ccsds:bitorder=lsb", "rs:n=51,k=41,m=8,prim=5,mask=ones",
                                         "rs:n=300,k=280,m=16", "hamming:n=12", "pocsag-wire",
                                         "bch:n=255,t=4", "nand-bch8:flash=1", "dvbs2-short"),
                         named_by_value);

// Each syndrome is a plain sum here, and a word is corrected if it has at most 8 errors.
TEST(AimedDamage, HasEachZeroSyndromeAndEachRunOfThem) {
  const auto dvb = make_codec("dvb");
  const Field field({8, 0x11d});
  std::array<std::set<std::size_t>, 2> zeros;
  std::array<std::set<std::size_t>, 2> runs;
  for (const Damage& damage : aims_for(algebra_of(*dvb)).damages) {
    Word syndromes(16);
    for (std::size_t j = 0; j < syndromes.size(); ++j) {
      for (const Symbol symbol : damage.errors)
        syndromes[j] = field.mul(syndromes[j], field.exp(static_cast<std::int64_t>(j))) ^ symbol;
    }
    const auto weight = std::count_if(damage.errors.begin(), damage.errors.end(),
                                      [](Symbol it) { return it != 0; });
    if (weight == 0 || !damage.erasures.empty()) continue;
    const std::size_t is_beyond = weight > 8 ? 1 : 0;
    for (std::size_t j = 0; j < syndromes.size(); ++j) {
      if (syndromes[j] == 0) zeros.at(is_beyond).insert(j);
    }
    runs.at(is_beyond).insert(
        std::find_if(syndromes.begin(), syndromes.end(), [](Symbol it) { return it != 0; }) -
        syndromes.begin());
  }
  EXPECT_EQ(std::tuple(zeros[0].size(), zeros[1].size(), runs[0].size(), runs[1].size()),
            std::tuple(16, 16, 8, 16));
}

TEST(AimedDamage, IsImpossibleOnlyWhereNoWordHasIt) {
  for (const char* name : {"rs:n=7,k=6", "rs:n=7,k=5", "rs:n=6,k=3", "rs:n=5,k=1", "bch:n=15,k=5",
                           "bch:n=12,k=4", "hamming:n=6"}) {
    const auto codec = make_codec(name);
    const ErrorAlgebra code = algebra_of(*codec);
    Coverage coverage = aims_for(code).coverage;
    const std::size_t free = std::min<std::size_t>(code.n, code.is_binary ? 15 : 5);
    Word errors(code.n);
    for (std::size_t carry = 0; carry < free;) {
      coverage.add(bins_hit(code, {4, false, true}, {errors}));
      for (carry = 0; carry < free && ++errors[carry] == codec->alphabet_size(); ++carry)
        errors[carry] = 0;
    }
    for (const auto& [bin, entry] : coverage.bins) {
      EXPECT_FALSE(entry.state == Coverage::State::impossible && entry.hits > 0)
          << name << ": " << name_of(bin.group) << ' ' << label_of(bin, code.is_binary);
    }
  }
}

TEST(AimedDamage, LeavesOutWhatIsSkippedAndSaysSo) {
  const auto dvb = make_codec("dvb");
  internal::Skips skips;
  skips.beyond = skips.short_blocks = true;
  const Aims aims = aims_for(algebra_of(*dvb), skips);
  for (const Damage& damage : aims.damages) {
    Word word = damage.errors;
    EXPECT_TRUE(dvb->decode(word, damage.erasures).ok);
    EXPECT_EQ(word, Word(204));
  }
  EXPECT_GT(aims.coverage.counts().waived, 90);
}

TEST(WordSweep, HasEveryPatternThatTheCodeIsSureToDetectOnce) {
  for (const auto& [name, patterns] : {std::pair{"secded:k=16", 1 + 22 + 22 * 21 / 2},
                                       {"golay", 2048},
                                       {"rs:n=7,k=4", 1 + 7 * 7 + 21 * 49}}) {
    const auto codec = make_codec(name);
    const auto code = internal::WordCode::of_any(codec);
    internal::WordSweep sweep(*code, Role::decoder, 1);
    Coverage coverage = sweep.coverage();
    std::set<Word> seen;
    for (std::uint64_t left = sweep.size(); left > 0; --left) {
      internal::TestWord word = sweep.next();
      coverage.add(word.bins);
      for (std::size_t i = 0; i < word.in.size(); ++i) word.in[i] ^= word.sent[i];
      if (left > static_cast<std::uint64_t>(patterns)) continue;
      EXPECT_EQ(word.is_sure_to_fail, word.expected.uncorrectable);
      seen.insert(word.in);
    }
    EXPECT_EQ(seen.size(), patterns) << name;
    EXPECT_EQ(coverage.counts().holes, 0) << name;
  }
}

}  // namespace
}  // namespace gfec::test
