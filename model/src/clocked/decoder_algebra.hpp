// Internal. What a decoder's stages compute, apart from when they compute it.
// This follows the Verilog's formulation, and shares no algorithm with the plain codecs.
#pragma once

#include "gfec/codec.hpp"
#include "gfec/internal/rates.hpp"
#include "gfec/polynomial.hpp"

namespace gfec::internal {

/// A block on its way through a decoder. Each stage fills in its part.
struct Job {
  Word received;
  Positions erasures;
  BlockRate rate;

  Word syndromes;

  Polynomial locator;
  Polynomial evaluator;
  std::size_t degree = 0;
  bool failed = false;

  Word errors;  // for each received symbol
  unsigned corrected = 0;

  /// Its codewords, if it has several. Then `errors` has only those that are to be applied.
  std::vector<Job> ways;
};

/// The cores see a block as padded with zeros to whole beats.
inline std::int64_t padded_length(const Job& job, unsigned lanes) {
  return static_cast<std::int64_t>((job.received.size() + lanes - 1) / lanes * lanes);
}

/// The coefficient of x^power in a * b.
inline Symbol product_term(const Field& field, const Polynomial& a, const Word& b,
                           std::size_t power) {
  Symbol term = 0;
  for (std::size_t i = 0; i < a.size() && i <= power; ++i) {
    if (power - i < b.size()) term ^= field.mul(a[i], b[power - i]);
  }
  return term;
}

/// The padded block's values at `roots`. `from_link` maps the received symbols into the field.
inline Word padded_syndromes(const Field& field, const Job& job, unsigned lanes,
                             const Word& from_link, const Word& roots) {
  const std::int64_t padding =
      padded_length(job, lanes) - static_cast<std::int64_t>(job.received.size());
  Word sums(roots.size());
  for (const Symbol symbol : job.received) {
    for (std::size_t i = 0; i < sums.size(); ++i)
      sums[i] = field.mul(sums[i], roots[i]) ^ from_link[symbol];
  }
  for (std::size_t i = 0; i < sums.size(); ++i)
    sums[i] = field.mul(sums[i], field.pow(roots[i], padding));
  return sums;
}

class DecoderAlgebra {
 public:
  virtual ~DecoderAlgebra() = default;
  virtual void find_syndromes(Job& job) const = 0;
  virtual void solve(Job& job) const = 0;
  /// A job that has already failed gets no errors.
  virtual void search(Job& job) const = 0;
};

}  // namespace gfec::internal
