// Internal. Real data is no noise: it has counters, and fields that never change. A code gets no
// credit for parity that could have been told from the earlier blocks without it.
#pragma once

#include "gfec/internal/layout.hpp"

namespace gfec::internal {

class Novelty {
 public:
  Novelty(const Codec& codec, bool has_parity_first);

  /// The bits that it takes to tell this codeword's parity from that of the last few, from
  /// zeros, or from the symbols before it.
  double of_parity(const Word& codeword);
  /// The next two take a codeword of the full length, with the zeros of shortening.
  /// Whether its change from the last codeword is one pattern over and over, as in a row of
  /// counters. Such a change has roots in many fields.
  bool changes_in_step(const Word& codeword);
  /// Whether it is no sum of the earlier codewords, as a counter's next one often is.
  bool is_independent(Word codeword);
  /// Then all further codewords must be such sums.
  [[nodiscard]] bool spans_the_code() const {
    return basis_.size() >= message_length_ * field_.m();
  }
  /// Plain data has fields that never change; parity has few.
  [[nodiscard]] bool is_mostly_constant() const;

 private:
  const Field& field_;
  std::size_t message_length_;
  bool has_parity_first_;
  Matrix parities_;
  std::vector<bool> has_changed_;  // for each place in the parity
  Word first_;
  Word last_;
  std::vector<std::pair<std::size_t, Word>> basis_;  // of the differences, each with its pivot
};

}  // namespace gfec::internal
