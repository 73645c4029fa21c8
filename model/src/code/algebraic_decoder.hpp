// Internal. Errors-and-erasures decoding of any code whose generator has consecutive roots.
#pragma once

#include "gfec/working.hpp"

namespace gfec::internal {

inline constexpr const char* kTooShort = "the block is too short to hold a message";

/// The roots beta^(first + i), i = 0..count-1.
struct RootRun {
  Symbol beta;
  unsigned first;
  std::size_t count;
};

Word roots_of(const Field& field, const RootRun& run);

/// The product of x - root.
Polynomial generator_of(const Field& field, const RootRun& run);

/// Syndromes, Berlekamp-Massey, a search for the locator's roots, and Forney's formula.
Working find_errors(const Field& field, const RootRun& run, const Word& received,
                    const Positions& erasures, bool keep_steps);

/// The `degree(generator)` symbols that follow a message in its codeword.
Word parity_of(const Field& field, const Polynomial& generator, const Word& message);

}  // namespace gfec::internal
