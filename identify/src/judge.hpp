// Internal. How well a code accounts for the blocks, against what it takes to name it.
#pragma once

#include "search.hpp"

namespace gfec::internal {

struct Match {
  [[nodiscard]] double evidence() const { return fit - cost; }
  [[nodiscard]] double score() const { return evidence() + of_filler; }

  std::shared_ptr<const Codec> codec;
  const Reading* reading = nullptr;
  std::size_t clean = 0;
  std::size_t corrected = 0;
  std::size_t failed = 0;
  /// In bits: how much likelier the blocks are from this code than from noise,
  double fit = 0;
  /// and how unlikely the code is beforehand.
  double cost = 0;
  /// Zeros at the end of every block help to choose among codes, but are no sign that there is one.
  double of_filler = 0;
  /// It is convincing, and more than a plain sum.
  bool settles = false;
};

/// With the mask that suits the blocks best. Nothing if it accounts for less than half of them.
std::optional<Match> judge(const Candidate& candidate, const Reading& reading);

/// How wide the fields of bits in a binary code's sum may be.
enum class Fields { near_the_parity, any };
/// Whether the parity is a plain sum of symbols, or of fields of bits.
bool is_a_plain_sum(const Codec& codec, Fields fields);

}  // namespace gfec::internal
