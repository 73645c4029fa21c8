#include "fast/roots.hpp"
#include "gfec/polynomial.hpp"
#include "support/words.hpp"

namespace gfec::test {
namespace {

// Every monic polynomial up to the fourth degree, in fields with and without cube roots of 1.
TEST(FastCodec, ClosedFormsFindTheRootsThatASearchFinds) {
  for (const unsigned m : {2U, 3U, 4U}) {
    const Field field({m});
    const internal::LogTables tables(field);
    for (std::size_t degree = 1; degree <= internal::kMostClosedDegree; ++degree) {
      for (std::size_t terms = 0; terms >> m * degree == 0; ++terms) {
        Polynomial polynomial(degree + 1, 1);
        for (std::size_t i = 0; i < degree; ++i)
          polynomial[i] = static_cast<Symbol>((terms >> m * i) % field.size());
        Word searched;
        for (unsigned element = 0; element < field.size(); ++element) {
          const auto x = static_cast<Symbol>(element);
          if (poly::evaluate(field, polynomial, x) == 0) searched.push_back(x);
        }
        internal::ShortPolynomial given{{}, degree + 1};
        std::copy(polynomial.begin(), polynomial.end(), given.terms.begin());
        internal::ShortPolynomial roots{};
        const bool splits = internal::add_closed_roots(tables, given, roots);
        ASSERT_EQ(splits, searched.size() == degree) << m << " " << terms;
        Word found(roots.terms.begin(), roots.terms.begin() + degree);
        std::sort(found.begin(), found.end());
        ASSERT_TRUE(!splits || found == searched) << m << " " << terms;
      }
    }
  }
}

}  // namespace
}  // namespace gfec::test
