// Internal. Any codec as one codeword of a linear code over its symbols' field.
#pragma once

#include "analysis/binary_weights.hpp"
#include "gfec/polynomial.hpp"

namespace gfec::internal {

struct CodeView {
  explicit CodeView(const Codec& codec);

  /// Without a flash mask or a dual basis.
  [[nodiscard]] Word encode(const Word& message) const;
  [[nodiscard]] Matrix check_matrix() const;
  [[nodiscard]] BinaryWeights binary_weights() const;
  [[nodiscard]] std::vector<mpz_class> weights(bool of_the_dual = false) const;
  /// The words within t of one word.
  [[nodiscard]] mpz_class sphere() const;
  [[nodiscard]] mpz_class cosets() const;
  [[nodiscard]] std::size_t interleave() const { return plain.block_length() / n; }
  [[nodiscard]] std::size_t t() const { return (plain.distance() - 1) / 2; }

  const Codec& plain;
  const Field* field;
  std::size_t n;
  std::size_t k;
  bool is_rs = false;
  bool is_complete = false;
  Polynomial generator;  // empty if there is none
};

double log_of(const mpz_class& value);

}  // namespace gfec::internal
