#include "analysis/code_view.hpp"

#include <cmath>

#include "gfec/bch_codec.hpp"
#include "gfec/fast_codec.hpp"
#include "gfec/linear_codec.hpp"
#include "gfec/rs_codec.hpp"
#include "linear/linear_code.hpp"
#include "rs/algebraic_decoder.hpp"
#include "support.hpp"

namespace gfec::internal {
namespace {

const Codec& plain_codec(const Codec& codec) {
  const auto* fast = dynamic_cast<const FastCodec*>(&codec);
  return fast == nullptr ? codec : fast->plain();
}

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

CodeView::CodeView(const Codec& codec)
    : plain(plain_codec(codec)),
      field(&binary_field()),
      n(codec.block_length()),
      k(codec.message_length()) {
  if (const auto* rs = dynamic_cast<const RsCodec*>(&plain)) {
    field = &rs->field();
    n = rs->params().n;
    k = rs->params().k;
    is_rs = true;
    generator = rs->generator();
  } else if (const auto* bch = dynamic_cast<const BchCodec*>(&plain)) {
    generator = bch->generator();
  } else if (const auto* linear = dynamic_cast<const LinearCodec*>(&plain)) {
    generator = linear->generator_polynomial();
    is_complete = linear->options().complete;
  } else {
    refuse("{} is not one of gfec's own codes", codec.name());
  }
}

Word CodeView::encode(const Word& message) const {
  if (dynamic_cast<const LinearCodec*>(&plain) != nullptr) return plain.encode(message);
  Word word = message;
  for (const Symbol symbol : parity_of(*field, generator, message)) word.push_back(symbol);
  return word;
}

Matrix CodeView::check_matrix() const {
  if (const auto* linear = dynamic_cast<const LinearCodec*>(&plain)) return linear->check_matrix();
  if (!is_rs) return LinearCode(n, generator, true).h();
  Matrix rows;
  for (const Symbol root : dynamic_cast<const RsCodec&>(plain).roots()) {
    Word& row = rows.emplace_back(n);
    for (std::size_t j = 0; j < n; ++j)
      row[n - 1 - j] = field->pow(root, static_cast<std::int64_t>(j));
  }
  return rows;
}

BinaryWeights CodeView::binary_weights() const {
  return internal::binary_weights(
      n, k, [&](const Word& message) { return encode(message); }, [&] { return check_matrix(); });
}

std::vector<mpz_class> CodeView::weights(bool of_the_dual) const {
  constexpr std::size_t kLongest = 4096;
  if (n > kLongest)
    refuse("the weight distribution is too costly to list: n must be at most {}, not {}", kLongest,
           n);
  if (is_rs) return mds_weights(n, of_the_dual ? k + 1 : n - k + 1, field->size());
  BinaryWeights source = binary_weights();
  source.of_the_dual = source.of_the_dual != of_the_dual;
  std::vector<mpz_class> all;
  source.for_each([&](std::size_t, const mpz_class& count) {
    all.push_back(count);
    return true;
  });
  return all;
}

mpz_class CodeView::sphere() const {
  mpz_class words = 0;
  mpz_class at_distance = 1;
  for (std::size_t errors = 0; errors <= t(); ++errors) {
    words += at_distance;
    at_distance = at_distance * (n - errors) * (field->size() - 1) / (errors + 1);
  }
  return words;
}

mpz_class CodeView::cosets() const {
  mpz_class count;
  mpz_ui_pow_ui(count.get_mpz_t(), field->size(), n - k);
  return count;
}

double log_of(const mpz_class& value) {
  std::int64_t exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, value.get_mpz_t());
  return std::log(mantissa) + static_cast<double>(exponent) * std::log(2.0);
}

}  // namespace gfec::internal
