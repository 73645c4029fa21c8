#include "code/binary_weights.hpp"

#include <algorithm>

#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

// The Walsh-Hadamard transform of how often each column occurs is n - 2 * weight, for every word.
std::vector<std::uint32_t> span_weights(const Matrix& rows) {
  std::vector<std::int32_t> sums(std::size_t{1} << rows.size());
  for (const Word& column : matrix::transposed(rows)) ++sums[as_number(column)];
  for (std::size_t half = 1; half < sums.size(); half *= 2) {
    for (std::size_t start = 0; start < sums.size(); start += 2 * half) {
      for (std::size_t i = start; i < start + half; ++i) {
        sums[i + half] = sums[i] - sums[i + half];
        sums[i] = 2 * sums[i] - sums[i + half];
      }
    }
  }
  const auto n = static_cast<std::int32_t>(rows[0].size());
  std::vector<std::uint32_t> counts(rows[0].size() + 1);
  for (const std::int32_t sum : sums) ++counts[static_cast<std::size_t>((n - sum) / 2)];
  return counts;
}

}  // namespace

Matrix rows_of_encoder(const Field& field, std::size_t k,
                       const std::function<Word(const Word&)>& encode) {
  const Word offset = encode(Word(k));
  Matrix rows;
  for (std::size_t i = 0; i < k; ++i) {
    Word unit(k);
    unit[i] = 1;
    Word& row = rows.emplace_back(encode(unit));
    for (std::size_t j = 0; j < row.size(); ++j) row[j] = field.sub(row[j], offset[j]);
  }
  return rows;
}

BinaryWeights binary_weights(std::size_t n, std::size_t k,
                             const std::function<Word(const Word&)>& encode,
                             const std::function<Matrix()>& check_matrix) {
  const std::size_t dimensions = std::min(k, n - k);
  if (dimensions > BinaryWeights::kMostDimensions) {
    refuse(
        "the weights and the true distance are too costly to find: k or n-k must be at most {}, "
        "but they are {} and {}",
        BinaryWeights::kMostDimensions, k, n - k);
  }
  const bool dual = dimensions < k;
  return {span_weights(dual ? check_matrix() : rows_of_encoder(binary_field(), k, encode)),
          dimensions, dual};
}

// MacWilliams: A[w] is the mean over the dual's words of the Krawtchouk polynomial K[w](weight),
// and (w+1) K[w+1] = (n - 2 weight) K[w] - (n-w+1) K[w-1].
void BinaryWeights::for_each(const std::function<bool(std::size_t, const mpz_class&)>& take) const {
  struct Term {
    std::int64_t slope;
    mpz_class before, now;
  };
  const std::size_t n = counts.size() - 1;
  std::vector<Term> terms;
  for (std::size_t weight = 0; of_the_dual && weight <= n; ++weight) {
    if (counts[weight] != 0)
      terms.push_back({static_cast<std::int64_t>(n) - 2 * static_cast<std::int64_t>(weight), 0,
                       counts[weight]});
  }
  for (std::size_t w = 0; w <= n; ++w) {
    mpz_class sum = 0;
    for (Term& term : terms) {
      sum += term.now;
      term.before = (term.slope * term.now - (n - w + 1) * term.before) / (w + 1);
      term.before.swap(term.now);
    }
    if (!take(w, of_the_dual ? mpz_class(sum >> dimensions) : mpz_class(counts[w]))) return;
  }
}

unsigned BinaryWeights::distance() const {
  unsigned least = 0;
  for_each([&](std::size_t weight, const mpz_class& count) {
    if (count != 0) least = static_cast<unsigned>(weight);
    return least == 0;
  });
  return least;
}

}  // namespace gfec::internal
