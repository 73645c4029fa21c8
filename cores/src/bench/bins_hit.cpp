// Which bins a damaged block falls into.
#include <algorithm>

#include "gfec/internal/bins.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/remainders.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

// The different roots in the whole field, which are those that it shares with x^q - x.
std::size_t roots_in_the_field(const Field& field, const Polynomial& locator) {
  const Polynomial power = power_mod(field, {0, 1}, field.size(), locator);
  return gcd(field, locator, poly::add(field, power, {0, 1})).size() - 1;
}

class Sorter {
 public:
  Sorter(const ErrorAlgebra& code, std::vector<Bin>& bins, const Damage& part,
         const Working& working)
      : code_(code),
        bins_(bins),
        part_(part),
        working_(working),
        stride_(code.is_binary ? 2 : 1),
        outcome_(working.failure.empty() ? Cross::corrected : Cross::failed),
        length_(working.steps.empty() ? 0 : working.steps.back().length) {}

  void add_without_erasures() {
    if (outcome_ == Cross::corrected) bins_.push_back({Group::errors, length_});
    if (length_ == 0) return;
    add_the_syndromes();
    add_the_steps();
    if (outcome_ == Cross::failed) return add_the_failure();
    Word left = part_.errors;
    for (std::size_t i = 0; i < length_; ++i) left[working_.positions[i]] ^= working_.values[i];
    // No fewer errors than these can lead there. A BCH code's lightest words are not known.
    const bool is_nearest =
        code_.is_binary || weight_of(part_.errors) + length_ == code_.checks + 1;
    if (weight_of(left) > 0 && length_ == code_.t() && is_nearest)
      bins_.push_back({Group::other_codeword, 0});
  }

  void add_with_erasures() {
    const std::size_t erased = part_.erasures.size();
    const auto right = static_cast<std::size_t>(
        std::count_if(part_.erasures.begin(), part_.erasures.end(),
                      [&](std::size_t at) { return part_.errors[at] == 0; }));
    const std::size_t errors = weight_of(part_.errors) - (erased - right);
    const auto add = [&](bool is_so, ErasureCase kind) {
      if (is_so) bins_.push_back({Group::erasure_case, kind});
    };
    add(erased == code_.checks + 1, kOneErasureTooMany);
    add(erased == part_.errors.size(), kAllErased);
    if (erased > code_.checks) return;
    if (errors == (code_.checks - erased) / 2)
      bins_.push_back({Group::erasures_at_the_limit, erased});
    const bool is_within = 2 * errors + erased <= code_.checks;
    add(is_within && right == erased && errors == 0, kOnlyRightSymbols);
    add(is_within && right > 0 && right < erased, kRightAndWrongSymbols);
    add(outcome_ == Cross::failed && 2 * errors + erased == code_.checks + 1, kOneErrorTooMany);
    if (outcome_ == Cross::corrected || 2 * length_ > code_.checks + erased) return;
    const Polynomial slope = poly::derivative(code_.field, working_.locator);
    add(std::any_of(
            part_.erasures.begin(), part_.erasures.end(),
            [&](std::size_t at) { return code_.is_root(slope, part_.errors.size() - 1 - at); }),
        kRootOnAnErasure);
  }

 private:
  void add_the_syndromes() {
    Positions not_zero;
    for (std::size_t j = 0; j < code_.checks; j += stride_) {
      if (working_.syndromes[j] == 0) {
        bins_.push_back({Group::zero_syndrome, j, outcome_});
      } else {
        not_zero.push_back(j);
      }
    }
    if (not_zero.front() > 0) bins_.push_back({Group::leading_zeros, not_zero.front(), outcome_});
    if (not_zero.size() == 1) bins_.push_back({Group::lone_syndrome, not_zero.front()});
  }

  // Once a locator is whole, all discrepancies are zero; those do not count.
  void add_the_steps() {
    std::size_t before = 0;
    for (const SolverStep& step : working_.steps) {
      if (step.discrepancy == 0 && step.syndrome % stride_ == 0 && 2 * length_ > step.syndrome)
        bins_.push_back({Group::zero_discrepancy, step.syndrome, outcome_});
      if (before > 0 && step.length > before)
        bins_.push_back({Group::jump, step.length - before, outcome_});
      before = step.length;
    }
  }

  void add_the_failure() {
    const std::size_t size = part_.errors.size();
    if (length_ > code_.t()) {
      bins_.push_back({Group::bad_roots, kLongerThanT});
      if (code_.checks <= stride_) return;
      const SolverStep& before = working_.steps[code_.checks - stride_ - 1];
      if (before.length <= code_.t() &&
          code_.roots_of(before.locator, size).size() == before.length)
        bins_.push_back({Group::last_syndrome_off, before.length});
      return;
    }
    const Polynomial& locator = working_.locator;
    const std::size_t degree = locator.size() - 1;
    const std::size_t inside = working_.positions.size();
    if (degree < length_) {
      if (inside == degree) bins_.push_back({Group::low_degree, degree});
      return;
    }
    const std::size_t roots = roots_in_the_field(code_.field, locator);
    if (roots < degree) {
      const bool repeats =
          gcd(code_.field, locator, poly::derivative(code_.field, locator)).size() > 1;
      // With all its roots in the block, a search that counts them twice would be content.
      if (!repeats || inside + 1 == degree)
        bins_.push_back({Group::bad_roots, repeats      ? kRepeatedRoot
                                           : roots == 0 ? kNoRoots
                                                        : kTooFewRoots});
      return;
    }
    if (inside + 1 != degree) return;
    const Cross block = size == code_.n ? Cross::full_length : Cross::shortened;
    const bool is_just_before = code_.is_root(locator, size);
    const bool is_farthest = code_.is_root(locator, code_.places - 1) && code_.places > size;
    if (is_just_before) bins_.push_back({Group::root_outside, kJustBefore, block});
    if (is_farthest) bins_.push_back({Group::root_outside, kFarthest, block});
    if (!is_just_before && !is_farthest)
      bins_.push_back({Group::root_outside, kAnywhereOutside, block});
  }

  const ErrorAlgebra& code_;
  std::vector<Bin>& bins_;
  const Damage& part_;
  const Working& working_;
  std::size_t stride_;
  Cross outcome_;
  std::size_t length_;
};

// Of a block all of whose errors are corrected.
void add_the_corrections(const ErrorAlgebra& code, std::size_t lanes, const Word& errors,
                         std::vector<Bin>& bins) {
  const std::size_t size = errors.size() - (code.is_extended ? 1 : 0);
  const std::size_t message = size - code.parity * code.depth;
  const auto add = [&](bool is_so, Group group, std::size_t index) {
    if (is_so) bins.push_back({group, index});
  };
  for (const auto& [place, at] : {std::pair{kFirst, std::size_t{0}},
                                  {kLastOfTheMessage, message - 1},
                                  {kFirstOfTheParity, message},
                                  {kLast, size - 1}})
    add(errors[at] != 0, Group::place, place);
  Word values;
  for (std::size_t at = 0, in_the_beat = 0; at < size; ++at) {
    if (at % lanes == 0) in_the_beat = 0;
    if (errors[at] == 0) continue;
    values.push_back(errors[at]);
    add(lanes > 1, Group::lane, at % lanes);
    add(++in_the_beat == 2, Group::beat, kTwoInABeat);
    add(in_the_beat == std::min({lanes, code.t() * code.depth}) && in_the_beat > 1, Group::beat,
        kMostInABeat);
    add(at % lanes == 0 && at > 0 && errors[at - 1] != 0, Group::beat, kAcrossBeats);
    add(!code.is_binary && count_ones(errors[at]) == 1, Group::one_bit_values,
        bit_width(errors[at]) - 1);
    add(!code.is_binary && count_ones(errors[at]) == code.field.m(), Group::values, kAllOnes);
  }
  add(!code.is_binary && values.size() >= std::max<std::size_t>(code.t(), 2) &&
          values == Word(values.size(), values[0]),
      Group::values, kEqualValues);
}

}  // namespace

std::vector<Bin> bins_hit(const ErrorAlgebra& code, const DecoderTraits& traits,
                          const Damage& damage) {
  std::vector<Bin> bins;
  std::vector<Bin> of_the_failure;
  std::size_t failures = 0;
  std::size_t most_errors = 0;
  for (std::size_t which = 0; which < code.depth; ++which) {
    const Damage part = code.part_of(damage, which);
    if (part.errors.size() <= code.parity) continue;
    const Working working = code.working_of(part);
    failures += working.failure.empty() ? 0 : 1;
    most_errors = std::max(most_errors, weight_of(part.errors));
    Sorter sorter(code, working.failure.empty() ? bins : of_the_failure, part, working);
    part.erasures.empty() ? sorter.add_without_erasures() : sorter.add_with_erasures();
  }
  const bool is_parity_bit_wrong = code.is_extended && damage.errors.back() != 0;
  if (is_parity_bit_wrong && most_errors <= code.t()) return {{Group::overall_parity, most_errors}};
  // A block has one flag, so one failure hides a second, and frees a core to leave the rest.
  if (failures > 0) return failures == 1 ? of_the_failure : std::vector<Bin>{};
  if (most_errors <= code.t() && damage.erasures.empty())
    add_the_corrections(code, traits.lanes, damage.errors, bins);
  return bins;
}

}  // namespace gfec::internal
