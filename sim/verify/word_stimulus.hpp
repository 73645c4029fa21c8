// Seeded test words for a word-wide core, each with what the plain codec makes of it.
#pragma once

#include "gfec/internal/core_design.hpp"
#include "gfec/internal/random.hpp"

namespace gfec::sim {

struct TestWord {
  Word in;
  internal::WordOutputs expected;
  std::string kind;
};

/// Word `number` of a run. A decoder's first words have each single error in turn.
TestWord test_word(const internal::WordCode& code, Role role, std::size_t number,
                   internal::Random& random);

}  // namespace gfec::sim
