// Internal. The cases in which decoders break, as bins of functional coverage. Which of them a
// block falls into is read from the plain codec's working. docs/coverage.md describes each.
#pragma once

#include <string>
#include <string_view>
#include <tuple>

#include "gfec/internal/error_algebra.hpp"

namespace gfec::internal {

enum class Group {
  errors,
  zero_syndrome,
  leading_zeros,
  lone_syndrome,
  zero_discrepancy,
  jump,
  last_syndrome_off,
  low_degree,
  bad_roots,
  root_outside,
  values,
  one_bit_values,
  place,
  lane,
  beat,
  other_codeword,
  overall_parity,
  erasures_at_the_limit,
  erasure_case,
  /// For a word-wide core: all the patterns of one weight.
  every_pattern,
};

enum class Cross { none, corrected, failed, full_length, shortened };

// The indices of the groups that are lists of cases.
enum BadRoots : std::size_t { kRepeatedRoot, kNoRoots, kTooFewRoots, kLongerThanT };
enum RootOutside : std::size_t { kJustBefore, kFarthest, kAnywhereOutside };
enum ValueKind : std::size_t { kEqualValues, kAllOnes };
enum KeyPlace : std::size_t { kFirst, kLastOfTheMessage, kFirstOfTheParity, kLast };
enum InBeats : std::size_t { kTwoInABeat, kMostInABeat, kAcrossBeats };
enum ErasureCase : std::size_t {
  kOnlyRightSymbols,
  kRightAndWrongSymbols,
  kOneErrorTooMany,
  kOneErasureTooMany,
  kAllErased,
  kRootOnAnErasure,
};

struct Bin {
  bool operator<(const Bin& other) const {
    return std::tie(group, index, cross) < std::tie(other.group, other.index, other.cross);
  }
  bool operator==(const Bin& other) const { return !(*this < other || other < *this); }

  /// Whether the plain codec fails its blocks, or takes them to another codeword.
  [[nodiscard]] bool is_beyond_t() const;
  /// Whether the syndromes of a full block alone decide it.
  [[nodiscard]] bool follows_from_syndromes() const;

  Group group = Group::errors;
  std::size_t index = 0;
  Cross cross = Cross::none;
};

std::string_view name_of(Group group);
std::string_view name_of(Cross cross);
/// Of a bin within its group, without the cross.
std::string label_of(const Bin& bin, bool is_binary);

/// What the decoder has that makes for more bins.
struct DecoderTraits {
  std::size_t lanes = 1;
  bool takes_erasures = false;
  bool takes_short_blocks = true;
};

/// Every bin, each with the reason why it cannot occur, or with an empty one.
std::map<Bin, std::string_view> all_bins(const ErrorAlgebra& code, const DecoderTraits& traits);
/// In no order, and perhaps more than once. The block is long enough to hold a message.
std::vector<Bin> bins_hit(const ErrorAlgebra& code, const DecoderTraits& traits,
                          const Damage& damage);

}  // namespace gfec::internal
