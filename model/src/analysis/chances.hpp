// Internal. The ways in which errors carry a word into another codeword's decoding sphere.
#pragma once

#include "analysis/weights.hpp"

namespace gfec::internal {

struct Miscorrections {
  double undetected = 0;
  double probability = 0;
  /// The mean number of wrong symbols that the decoder adds, over all words.
  double added_errors = 0;
};

/// Nothing if the weights are too costly.
std::optional<std::vector<mpz_class>> affordable_weights(const CodeView& code);
Miscorrections miscorrections(const CodeView& code, const std::vector<mpz_class>& weights,
                              double p);

}  // namespace gfec::internal
