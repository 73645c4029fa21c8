// The decoding rule, applied by looking at every codeword.
#pragma once

#include <optional>

#include "gfec/codec.hpp"
#include "support/words.hpp"

namespace gfec::test {

class Codebook {
 public:
  /// Lists the codewords of this length, and finds their distance by itself.
  Codebook(const Codec& codec, std::size_t length);

  [[nodiscard]] const std::vector<Word>& codewords() const { return codewords_; }
  [[nodiscard]] std::size_t distance() const { return distance_; }
  /// The codeword with 2e + f < d, if there is one.
  [[nodiscard]] std::optional<Word> decode(const Block& received, std::size_t d) const;

 private:
  std::vector<Word> codewords_;
  std::size_t distance_ = SIZE_MAX;
};

/// Counts up in base `alphabet_size`; false when it wraps round to zero.
bool next_word(Word& word, unsigned alphabet_size);
Positions differences(const Word& a, const Word& b);

/// Holds the codec to a Codebook on random words near and far from codewords, with erasures.
void expect_follows_the_rule(const Codec& codec, std::size_t length, int trials);

}  // namespace gfec::test
