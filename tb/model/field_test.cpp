#include "gfec/field.hpp"

#include <tuple>

#include "gfec/internal/random.hpp"
#include "gfec/polynomial.hpp"
#include "support/words.hpp"

namespace gfec::test {
namespace {

Word powers(const Field& field) {
  Word all;
  for (unsigned i = 0; i + 1 < field.size(); ++i) all.push_back(field.exp(i));
  return all;
}

unsigned shift_and_add(unsigned a, unsigned b, const Field& field) {
  unsigned product = 0;
  for (; b != 0; b >>= 1U) {
    if (b % 2 == 1) product ^= a;
    a <<= 1U;
    if (a >= field.size()) a ^= field.poly();
  }
  return product;
}

TEST(Field, HasTheTextbookPowers) {
  EXPECT_EQ(powers(Field({3, 0xb})), (Word{1, 2, 4, 3, 6, 7, 5}));
  EXPECT_EQ(powers(Field({4, 0x13})), (Word{1, 2, 4, 8, 3, 6, 12, 11, 5, 10, 7, 14, 15, 13, 9}));
  EXPECT_EQ(powers(Field({4, 0x13, 5})), (Word{1, 5, 2, 10, 4, 7, 8, 14, 3, 15, 6, 13, 12, 9, 11}));
  EXPECT_EQ(powers(Field({1, std::nullopt, 8, 11})), (Word{1, 8, 9, 6, 4, 10, 3, 2, 5, 7}));
  EXPECT_EQ(Field({8, 0x187}).exp(11), 173);
  EXPECT_EQ(Field({8, 0x11b, 3}).mul(0x57, 0x83), 0xc1);  // the example in the AES standard
}

TEST(Field, DefaultsToMatlabsPolynomials) {
  unsigned m = 2;
  for (const unsigned poly : {7U, 11U, 19U, 37U, 67U, 137U, 285U, 529U, 1033U, 2053U, 4179U, 8219U,
                              17475U, 32771U, 69643U}) {
    EXPECT_EQ(Field({m++}).poly(), poly);
  }
}

TEST(Field, AgreesWithShiftAndAddAtEverySize) {
  internal::Random random(1);
  for (unsigned m = 2; m <= 16; ++m) {
    const Field field({m});
    for (int trial = 0; trial < 300; ++trial) {
      const auto a = static_cast<Symbol>(random.below(field.size()));
      const auto b = static_cast<Symbol>(random.between(1, field.size() - 1));
      ASSERT_EQ(field.mul(a, b), shift_and_add(a, b, field));
      ASSERT_EQ(shift_and_add(field.div(a, b), b, field), a);
      ASSERT_EQ(field.exp(field.log(b)), b);
    }
  }
}

// Gauss's formula gives 30 irreducible polynomials of degree 8, 9 of degree 6, and 18 over GF(3).
TEST(Field, AcceptsExactlyTheIrreduciblePolynomials) {
  for (const auto& [p, m, size, count] :
       {std::tuple{2U, 8U, 256U, 30}, {2U, 6U, 64U, 9}, {3U, 4U, 81U, 18}}) {
    int irreducible = 0;
    for (unsigned poly = size; poly < 2 * size; ++poly) {
      const FieldParams params{m, poly, std::nullopt, p};
      irreducible +=
          refusal([&] { return Field(params); }).find("irreducible") == std::string::npos ? 1 : 0;
    }
    EXPECT_EQ(irreducible, count);
  }
}

TEST(Field, RefusesByName) {
  EXPECT_THAT(refusal([] { return Field({17}); }), HasSubstr("at most 65536"));
  EXPECT_THAT(refusal([] { return Field({8, 0x1d}); }), HasSubstr("top term"));
  EXPECT_THAT(refusal([] { return Field({8, 0x11b}); }), HasSubstr("alpha=2 is not; alpha=3 is"));
  EXPECT_THAT(refusal([] {
                return Field({1, std::nullopt, std::nullopt, 9});
              }),
              HasSubstr("prime"));
  EXPECT_THAT(refusal([] { return Field({3}).inverse(0); }), HasSubstr("no inverse"));
}

TEST(Polynomial, DividesWithRemainder) {
  const Field field({1, std::nullopt, std::nullopt, 7});
  // x^3 + 2x + 5 = (x^2 + 4x + 4)(x + 3), modulo 7.
  EXPECT_EQ(poly::divide(field, {5, 2, 0, 1}, {3, 1}),
            std::pair(Polynomial{4, 4, 1}, Polynomial{}));
  EXPECT_EQ(poly::divide(field, {6, 2, 0, 1}, {3, 1}).second, Polynomial{1});
  EXPECT_EQ(poly::derivative(field, {5, 2, 0, 1}), (Polynomial{2, 0, 3}));
  EXPECT_EQ(poly::evaluate(field, {5, 2, 0, 1}, 4), 0);
}

}  // namespace
}  // namespace gfec::test
