// Internal. Seeded test words for a word-wide core, each with what the plain codec makes of it.
#pragma once

#include "gfec/internal/stimulus.hpp"

namespace gfec::internal {

struct TestWord {
  Word in;
  WordOutputs expected;
  std::string kind;
  /// For a decoder: the codeword before its damage, and whether that is too much to undo.
  Word sent = {};
  bool is_beyond = false;
};

TestWord judged_word(const WordCode& code, Role role, Word in, Word sent = {});

/// Word `number` of a run. A decoder's first words have each single error in turn.
TestWord test_word(const WordCode& code, Role role, std::size_t number, Random& random,
                   bool is_within_t = false);

/// A word and a core's outputs, in the terms of a stream: an encoder's codeword, a decoder's data.
TestBlock as_block(const TestWord& word, Role role);
BlockOut as_block(const WordOutputs& outputs, Role role);

}  // namespace gfec::internal
