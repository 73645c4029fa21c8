#include "gfec/analysis.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "gfec/channel.hpp"
#include "gfec/codes.hpp"
#include "gfec/field_theory.hpp"
#include "gfec/rs_codec.hpp"
#include "support/codebook.hpp"

namespace gfec::test {
namespace {

TEST(Analysis, RsWeightsAreThoseOfItsCodewords) {
  for (const char* code : {"rs:n=7,k=3", "rs:n=5,k=3,m=4", "rs:n=6,k=4,p=7", "rs:n=7,k=1"}) {
    const auto codec = make_codec(code);
    const Codebook book(*codec, codec->block_length());
    std::vector<int> counts(codec->block_length() + 1);
    for (const Word& codeword : book.codewords())
      ++counts[differences(codeword, book.codewords()[0]).size()];
    for (std::size_t w = 0; w < counts.size(); ++w)
      EXPECT_EQ(weight_distribution(*codec).at(w), std::to_string(counts[w])) << code;
  }
}

TEST(Analysis, EveryGIsOrthogonalToEveryH) {
  for (const char* code : {"rs:n=7,k=3", "rs:n=8,k=4,p=3", "ccsds:n=40", "bch:n=15,k=7,flash=1",
                           "golay:systematic=0", "secded:k=8"}) {
    const auto codec = make_codec(code);
    const auto* rs = dynamic_cast<const RsCodec*>(codec.get());
    const Field field = rs == nullptr ? Field({1}) : rs->field();
    for (const Matrix& h : {check_matrix(*codec), systematic_check_matrix(*codec)}) {
      EXPECT_EQ(matrix::reduce(field, h).rows.size(), codec->parity_length());
      for (const Matrix& g : {generator_matrix(*codec), systematic_generator_matrix(*codec),
                              shifted_generator_matrix(*codec)}) {
        for (const Word& row : g)
          EXPECT_EQ(matrix::multiply(field, row, matrix::transposed(h)), Word(h.size())) << code;
      }
    }
  }
}

// Every error pattern goes through the decoder, weighted by its probability.
TEST(Analysis, ChancesAreThoseOfDecodingEveryPattern) {
  constexpr double kP = 0.1;
  for (const char* code :
       {"rs:n=5,k=2", "bch:n=15,k=7", "secded:k=4", "cyclic:n=9,gen=0x49,complete=1"}) {
    const auto codec = make_codec(code);
    const Word zero(codec->block_length());
    std::array<double, 4> sums{};  // failed, miscorrected, undetected, wrong bits
    for (Word errors = zero; next_word(errors, codec->alphabet_size());) {
      const auto weight = static_cast<double>(differences(errors, zero).size());
      const double chance = std::pow(kP / (codec->alphabet_size() - 1), weight) *
                            std::pow(1 - kP, static_cast<double>(zero.size()) - weight);
      Word word = errors;
      const bool ok = codec->decode(word).ok;
      if (word != zero) sums.at(ok ? 1 : 0) += chance;
      if (ok && word == errors) sums[2] += chance;
      sums[3] += chance * static_cast<double>(differences(word, zero).size()) /
                 static_cast<double>(zero.size());
    }
    const ErrorChances chances = error_chances(*codec, kP);
    EXPECT_NEAR(chances.wrong_block, sums[0] + sums[1], 1e-10) << code;
    EXPECT_NEAR(chances.failed.value_or(-1), sums[0], 1e-10) << code;
    EXPECT_NEAR(chances.miscorrected.value_or(-1), sums[1], 1e-10) << code;
    EXPECT_NEAR(chances.undetected.value_or(-1), sums[2], 1e-10) << code;
    if (codec->alphabet_size() == 2 && sums[0] > 0) {
      const ErrorRates rates = theory_rates(*codec, Channel::binary_symmetric(kP));
      EXPECT_NEAR(rates.block, chances.wrong_block, 1e-10) << code;
      EXPECT_NEAR(rates.bit, sums[3], 1e-10) << code;
    }
  }
}

TEST(Analysis, KnowsThePerfectCodes) {
  for (const char* code : {"golay", "hamming:n=255", "bch:n=7,k=1"})
    EXPECT_TRUE(is_perfect(*make_codec(code))) << code;
  for (const char* code : {"hamming:n=6", "pocsag-inner", "dvb"})
    EXPECT_FALSE(is_perfect(*make_codec(code))) << code;
}

TEST(FieldTheory, FactorsMultiplyBackAndAreIrreducible) {
  for (const unsigned p : {2U, 3U, 7U}) {
    const Field field({1, std::nullopt, std::nullopt, p});
    for (unsigned n = 1; n <= 50; ++n) {
      Polynomial product{1};
      for (const Polynomial& factor : factors_of_x_n_plus_1(p, n)) {
        EXPECT_TRUE(is_irreducible(field, factor));
        product = poly::mul(field, product, factor);
      }
      Polynomial whole(n + 1);
      whole.front() = whole.back() = 1;
      EXPECT_EQ(product, whole) << p << ' ' << n;
    }
  }
}

// The counts are Gauss's formula, and phi(p^m - 1) / m.
TEST(FieldTheory, ListsAsManyPolynomialsAsThereAre) {
  EXPECT_EQ(irreducible_polynomials(2, 16, false).size(), 4080);
  EXPECT_EQ(irreducible_polynomials(2, 16, true).size(), 2048);
  EXPECT_EQ(irreducible_polynomials(3, 4, false).size(), 18);
  EXPECT_EQ(irreducible_polynomials(3, 4, true).size(), 8);
  EXPECT_EQ(irreducible_polynomials(5, 1, false).size(), 5);
  const std::vector<Polynomial> irreducible = irreducible_polynomials(2, 8, false);
  EXPECT_EQ(std::count_if(irreducible.begin(), irreducible.end(),
                          [](const Polynomial& a) { return is_primitive(Field({1}), a); }),
            16);
}

}  // namespace
}  // namespace gfec::test
