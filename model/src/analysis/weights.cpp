#include "analysis/weights.hpp"

#include <cmath>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

mpz_class choose(std::size_t n, std::size_t k) {
  mpz_class ways;
  mpz_bin_uiui(ways.get_mpz_t(), n, k);
  return ways;
}

// A[w] = C(n,w) (q-1) s[w], where s[d] = 1 and s[w+1] = (q-1) s[w] + (-1)^(w+1-d) C(w-1, d-2).
std::vector<mpz_class> mds_weights(std::size_t n, std::size_t d, unsigned q) {
  std::vector<mpz_class> weights(n + 1);
  weights[0] = 1;
  mpz_class sum = 1;
  for (std::size_t w = d; w <= n; ++w) {
    weights[w] = choose(n, w) * (q - 1) * sum;
    sum = sum * (q - 1) + ((w - d) % 2 == 0 ? -1 : 1) * choose(w - 1, d - 2);
  }
  return weights;
}

}  // namespace

BinaryWeights binary_weights(const CodeView& code) {
  return binary_weights(code.n, code.k, code.encode, code.check_matrix);
}

std::vector<mpz_class> weights_of(const CodeView& code, bool of_the_dual) {
  constexpr std::size_t kLongest = 4096;
  const std::size_t n = code.n;
  if (n > kLongest)
    refuse("the weight distribution is too costly to list: n must be at most {}, not {}", kLongest,
           n);
  if (code.is_mds)
    return mds_weights(n, of_the_dual ? code.k + 1 : n - code.k + 1, code.field->size());
  BinaryWeights source = binary_weights(code);
  source.of_the_dual = source.of_the_dual != of_the_dual;
  std::vector<mpz_class> all;
  source.for_each([&](std::size_t, const mpz_class& count) {
    all.push_back(count);
    return true;
  });
  return all;
}

mpz_class sphere_of(const CodeView& code) {
  mpz_class words = 0;
  mpz_class at_distance = 1;
  for (std::size_t errors = 0; errors <= code.t(); ++errors) {
    words += at_distance;
    at_distance = at_distance * (code.n - errors) * (code.field->size() - 1) / (errors + 1);
  }
  return words;
}

mpz_class cosets_of(const CodeView& code) {
  mpz_class count;
  mpz_ui_pow_ui(count.get_mpz_t(), code.field->size(), code.n - code.k);
  return count;
}

double log_of(const mpz_class& value) {
  std::int64_t exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, value.get_mpz_t());
  return std::log(mantissa) + static_cast<double>(exponent) * std::log(2.0);
}

}  // namespace gfec::internal
