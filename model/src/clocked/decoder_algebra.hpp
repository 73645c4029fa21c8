// Internal. What a decoder's stages compute, apart from when they compute it.
// This follows the Verilog's formulation, and shares no algorithm with the plain codecs.
#pragma once

#include "gfec/codec.hpp"
#include "gfec/polynomial.hpp"

namespace gfec::internal {

/// A block on its way through a decoder. Each stage fills in its part.
struct Job {
  Word received;
  Positions erasures;

  Word syndromes;

  Polynomial locator;
  Polynomial evaluator;
  std::size_t degree = 0;
  bool failed = false;

  Word errors;  // for each received symbol
  unsigned corrected = 0;
};

class DecoderAlgebra {
 public:
  virtual ~DecoderAlgebra() = default;
  virtual void find_syndromes(Job& job) const = 0;
  virtual void solve(Job& job) const = 0;
  /// A job that has already failed gets no errors.
  virtual void search(Job& job) const = 0;
};

}  // namespace gfec::internal
