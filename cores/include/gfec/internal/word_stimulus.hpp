// Internal. Seeded test words for a word-wide core, each with what the plain codec makes of it.
#pragma once

#include "gfec/internal/stimulus.hpp"

namespace gfec::internal {

/// Its words are bits, whatever the code's symbols.
struct TestWord {
  Word in;
  WordOutputs expected;
  std::string kind;
  /// For a decoder: the codeword before its damage, and whether that is too much to undo.
  Word sent = {};
  bool is_beyond = false;
  bool is_sure_to_fail = false;
  std::vector<Bin> bins = {};
};

TestWord judged_word(const WordCode& code, Role role, Word in, Word sent = {});

/// A user's block of symbols. One that decodes is taken for that codeword.
TestWord replayed_word(const WordCode& code, Role role, const Word& symbols);
/// What a core owes for the word, in the form of its output.
WordOutputs in_its_form(const CoreDesign& design, const TestWord& word);

/// A message, or a codeword with any number of errors.
TestWord random_word(const WordCode& code, Role role, Random& random, bool is_within_t = false);

/// For a decoder: the damage that is aimed at its algebra, and then every pattern up to the weight
/// that the code is sure to detect, each on a codeword of its own.
class WordSweep {
 public:
  /// A weight with more patterns is left to chance, and stays a hole in the coverage.
  static constexpr std::uint64_t kMostPatterns = 4000000;
  /// The same for our closed-form cores, whose proof takes a fraction of the time.
  static constexpr std::uint64_t kMostBesideAProof = 100000;

  WordSweep(const WordCode& code, Role role, std::uint64_t seed, const Skips& skips = {});

  [[nodiscard]] std::uint64_t size() const { return size_; }
  /// With no hits yet.
  [[nodiscard]] const Coverage& coverage() const { return aims_.coverage; }
  /// Up to size() times.
  TestWord next();

 private:
  bool advance();

  const WordCode& code_;
  Random random_;
  std::optional<ErrorAlgebra> algebra_;
  Aims aims_;
  std::size_t aimed_ = 0;
  std::uint64_t size_ = 0;
  Positions places_;
  Word values_;
};

/// A word and a core's outputs, in the terms of a stream: an encoder's codeword, a decoder's data.
TestBlock as_block(const TestWord& word, Role role);
BlockOut as_block(const WordOutputs& outputs, Role role);

}  // namespace gfec::internal
