#pragma once

#include <string>

#include "gfec/codec.hpp"
#include "gfec/polynomial.hpp"

namespace gfec {

/// The state after Berlekamp-Massey has taken one syndrome.
struct SolverStep {
  std::size_t syndrome = 0;
  Symbol discrepancy = 0;
  std::size_t length = 0;
  Polynomial locator;
};

/// How one codeword was decoded, in the conventional basis. Positions are within the codeword.
struct Working {
  Word syndromes;
  Polynomial erasure_locator;
  std::vector<SolverStep> steps;
  Polynomial locator;
  Polynomial evaluator;
  /// Where the locator has roots, and what is subtracted there.
  Positions positions;
  Word values;
  /// Why decoding failed; empty if it did not.
  std::string failure;
};

}  // namespace gfec
