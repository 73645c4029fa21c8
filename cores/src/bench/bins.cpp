// Which bins a code has, and what they are called.
#include "gfec/internal/bins.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

struct GroupText {
  std::string_view name;
  /// Of the indices of a list; a group that counts has one, with a place for the number.
  std::vector<std::string_view> labels;
};

const GroupText& words_for(Group group) {
  static const std::vector<GroupText> all{
      {"errors corrected", {"{}"}},
      {"a zero syndrome", {"S{}"}},
      {"leading zero syndromes", {"{}"}},
      {"one syndrome alone is not zero", {"S{}"}},
      {"a zero discrepancy", {"step {}"}},
      {"a jump in the locator's length", {"by {}"}},
      {"errors that fit all but the last syndrome", {"{}"}},
      {"a locator of too low a degree, with all its roots", {"degree {}"}},
      {"a locator that fails", {"a repeated root", "no root", "too few roots", "longer than t"}},
      {"a root in the shortened part", {"just before the block", "the farthest", "another"}},
      {"error values", {"t equal ones", "all bits"}},
      {"errors of one bit", {"bit {}"}},
      {"an error's place", {"first", "last of the message", "first of the parity", "last"}},
      {"an error's lane", {"{}"}},
      {"errors in beats", {"two in one", "as many as can be in one", "across two"}},
      {"near another codeword", {"decodes to it"}},
      {"a wrong overall parity bit", {"and {} errors"}},
      {"erasures, and errors up to the limit", {"{} erasures"}},
      {"erasures",
       {"only on right symbols", "on right and wrong symbols", "an error too many",
        "an erasure too many", "on all symbols", "a root on an erasure"}},
      {"every pattern of errors", {"weight {}"}}};
  return all.at(static_cast<std::size_t>(group));
}

class Listing {
 public:
  explicit Listing(const ErrorAlgebra& code)
      : code_(code), t_(code.t()), stride_(code.is_binary ? 2 : 1) {}

  // A binary code's other syndromes are squares, and their discrepancies are always zero.
  void add_the_solver() {
    const std::size_t checks = code_.checks;
    const bool has_one = checks <= stride_;
    for (std::size_t e = 0; e <= t_; ++e) add(Group::errors, e);
    for (std::size_t j = 0; j < checks; j += stride_) {
      const std::string_view alone = has_one ? "the code has only one syndrome" : "";
      const std::string_view few =
          t_ < (code_.is_binary && j == 0 ? 3U : 2U) ? kNeedsMoreErrors : alone;
      add_both(Group::zero_syndrome, j, few, alone);
      add(Group::lone_syndrome, j);
      add(Group::zero_discrepancy, j, Cross::failed, alone);
      // A zero at the last steps that lengthen the locator would leave it no time to reach t.
      const bool has_time = code_.is_binary ? j + 4 < 2 * t_ : j < 2 * t_ && j + 2 != 2 * t_;
      if (has_time) add(Group::zero_discrepancy, j, Cross::corrected);
      if (j > 0) add_both(Group::leading_zeros, j, j >= t_ ? kNeedsMoreErrors : "", "");
      if (j + 3 <= checks) add_both(Group::jump, j + 1, j + 2 > t_ ? kNeedsMoreErrors : "", "");
    }
    for (std::size_t e = 1; 2 * e + stride_ <= checks && (e < t_ || checks % 2 == 1); ++e) {
      if (checks + 1 - stride_ - e > t_) add(Group::last_syndrome_off, e);
    }
  }

  void add_the_roots(bool takes_short_blocks) {
    const std::string_view binary = code_.is_binary ? "a binary code's locator is never so" : "";
    for (std::size_t degree = 0; degree < t_; ++degree)
      add(Group::low_degree, degree, Cross::none, binary);
    add(Group::bad_roots, kRepeatedRoot, Cross::none, t_ < 2 ? kNeedsMoreErrors : binary);
    add(Group::bad_roots, kNoRoots, Cross::none, t_ < 2 ? kNeedsMoreErrors : "");
    add(Group::bad_roots, kTooFewRoots, Cross::none, t_ < 3 ? kNeedsMoreErrors : "");
    add(Group::bad_roots, kLongerThanT, Cross::none,
        code_.is_binary && t_ < 2 ? kNeedsMoreErrors : "");
    for (const std::size_t where : {kJustBefore, kFarthest, kAnywhereOutside}) {
      const auto unless_room = [&](std::size_t length) -> std::string_view {
        if (t_ == 0) return kNeedsMoreErrors;
        return code_.places < length + (where == kAnywhereOutside ? 3 : 1)
                   ? "the shortened part has no such place"
                   : "";
      };
      add(Group::root_outside, where, Cross::full_length, unless_room(code_.n));
      add(Group::root_outside, where, Cross::shortened,
          !takes_short_blocks           ? "the core decodes only full blocks"
          : code_.n == code_.parity + 1 ? "a shorter block holds no message"
                                        : unless_room(code_.parity + 1));
    }
    add(Group::other_codeword, 0, Cross::none, t_ == 0 ? kNeedsMoreErrors : "");
  }

  void add_the_corrections(std::size_t lanes) {
    if (t_ == 0) return;
    for (const std::size_t place : {kFirst, kLastOfTheMessage, kFirstOfTheParity, kLast})
      add(Group::place, place);
    for (std::size_t e = t_ - 1; code_.is_extended && e <= t_; ++e) add(Group::overall_parity, e);
    if (!code_.is_binary) {
      add(Group::values, kEqualValues, Cross::none, t_ < 2 ? kNeedsMoreErrors : "");
      add(Group::values, kAllOnes);
      for (std::size_t bit = 0; bit < code_.field.m(); ++bit) add(Group::one_bit_values, bit);
    }
    const std::size_t length = code_.n * code_.depth;
    for (std::size_t lane = 0; lanes > 1 && lane < std::min(lanes, length); ++lane)
      add(Group::lane, lane);
    const std::string_view one = t_ * code_.depth < 2 ? kNeedsMoreErrors : "";
    for (const std::size_t kind : {kTwoInABeat, kMostInABeat})
      add(Group::beat, kind, Cross::none, lanes == 1 ? "a beat has one symbol" : one);
    add(Group::beat, kAcrossBeats, Cross::none, lanes >= length ? "a block is one beat" : one);
  }

  void add_the_erasures() {
    const std::size_t checks = code_.checks;
    for (std::size_t f = 1; f <= checks; ++f) add(Group::erasures_at_the_limit, f);
    for (const std::size_t kind : {kOnlyRightSymbols, kOneErasureTooMany, kAllErased})
      add(Group::erasure_case, kind);
    for (const std::size_t kind : {kRightAndWrongSymbols, kOneErrorTooMany, kRootOnAnErasure})
      add(Group::erasure_case, kind, Cross::none,
          checks < (kind == kRootOnAnErasure ? 3U : 2U) ? "the code has too little parity" : "");
  }

  std::map<Bin, std::string_view> bins;

 private:
  static constexpr std::string_view kNeedsMoreErrors =
      "it takes more errors than the code corrects";

  void add(Group group, std::size_t index, Cross cross = Cross::none,
           std::string_view why_not = "") {
    bins[{group, index, cross}] = why_not;
  }
  void add_both(Group group, std::size_t index, std::string_view not_corrected,
                std::string_view not_failed) {
    add(group, index, Cross::corrected, not_corrected);
    add(group, index, Cross::failed, not_failed);
  }

  const ErrorAlgebra& code_;
  std::size_t t_;
  std::size_t stride_;
};

}  // namespace

bool Bin::is_beyond_t() const {
  return cross == Cross::failed || group == Group::lone_syndrome ||
         (group >= Group::last_syndrome_off && group <= Group::root_outside) ||
         group == Group::other_codeword ||
         (group == Group::erasure_case && index >= kOneErrorTooMany);
}

bool Bin::follows_from_syndromes() const {
  return group <= Group::root_outside && cross != Cross::shortened;
}

std::string_view name_of(Group group) { return words_for(group).name; }

std::string_view name_of(Cross cross) {
  constexpr std::array<std::string_view, 5> kNames{"", "corrected", "failed", "full block",
                                                   "short block"};
  return kNames.at(static_cast<std::size_t>(cross));
}

std::string label_of(const Bin& bin, bool is_binary) {
  const std::vector<std::string_view>& labels = words_for(bin.group).labels;
  if (labels.size() > 1) return std::string(labels.at(bin.index));
  // BCH's syndromes are known by their roots' powers, which start at 1.
  const bool is_a_syndrome = bin.group == Group::zero_syndrome || bin.group == Group::lone_syndrome;
  return fmt::format(fmt::runtime(labels[0]), bin.index + (is_binary && is_a_syndrome ? 1 : 0));
}

std::map<Bin, std::string_view> all_bins(const ErrorAlgebra& code, const DecoderTraits& traits) {
  Listing listing(code);
  listing.add_the_solver();
  listing.add_the_roots(traits.takes_short_blocks);
  listing.add_the_corrections(traits.lanes);
  if (traits.takes_erasures) listing.add_the_erasures();
  return std::move(listing.bins);
}

}  // namespace gfec::internal
