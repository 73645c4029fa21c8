#include "directed_errors.hpp"

#include <algorithm>
#include <iterator>

#include "gfec/internal/support.hpp"
#include "gfec/matrix.hpp"

namespace gfec::internal {
namespace {

Positions places_of(const Pattern& pattern) {
  Positions places;
  for (const auto& [place, value] : pattern) places.push_back(place);
  return places;
}

Word discrepancies_of(const Word& syndromes, ShiftRegister& solver) {
  solver.clear();
  Word discrepancies = syndromes;
  for (Symbol& it : discrepancies) it = solver.take(it);
  return discrepancies;
}

}  // namespace

Symbol DirectedErrors::any_value() {
  return static_cast<Symbol>(random_.between(1, code_.field.size() - 1));
}

Pattern DirectedErrors::any_errors(std::size_t count, std::size_t length) {
  Pattern pattern;
  while (pattern.size() < std::min(count, length))
    pattern[random_.below(length)] = code_.is_binary ? Symbol{1} : any_value();
  return pattern;
}

Word DirectedErrors::syndromes_by(const Choice& choose, std::size_t count) {
  ShiftRegister solver(code_.field);
  for (std::size_t j = 0; j < count; ++j) {
    std::optional<Symbol> syndrome = code_.implied(solver.syndromes());
    if (!syndrome) syndrome = choose(j, solver.predicted());
    solver.take(syndrome ? *syndrome
                         : code_.allowed(j, random_.one_in(code_.field.size()) ? 0 : any_value()));
  }
  return solver.syndromes();
}

// Any start will do for RS. A binary code's follows from Newton's identities.
Word DirectedErrors::syndromes_by(const Polynomial& locator) {
  Word syndromes(code_.checks);
  for (std::size_t j = 0; j < syndromes.size(); ++j) {
    for (std::size_t i = 1; i < locator.size() && i <= j; ++i)
      syndromes[j] ^= code_.field.mul(locator[i], syndromes[j - i]);
    if (j + 1 < locator.size())
      syndromes[j] ^= !code_.is_binary ? any_value() : j % 2 == 0 ? locator[j + 1] : Symbol{0};
  }
  return syndromes;
}

std::optional<Pattern> DirectedErrors::with_syndromes(const Word& syndromes, std::size_t length) {
  if (code_.is_binary) return code_.solve(syndromes);
  return code_.solve(syndromes, places_of(any_errors(code_.checks, length)));
}

// In RS, t values can give any t syndromes. Bits have no values, so some of the places are drawn,
// and the rest must be what a decoder finds; that has a fair chance only for a few.
std::optional<Pattern> DirectedErrors::correctable_that_start(const Word& syndromes) {
  if (!code_.is_binary) {
    Word start = syndromes;
    while (start.size() < t_) start.push_back(any_value());
    return code_.solve(start, places_of(any_errors(t_, code_.n)));
  }
  constexpr std::size_t kMostToFind = 4;
  constexpr std::size_t kMostWork = 200000;
  const std::size_t to_find = div_up(syndromes.size(), 2);
  ShiftRegister solver(code_.field);
  for (std::size_t work = 0; to_find <= kMostToFind && work < kMostWork; work += code_.n + 100) {
    Pattern pattern = any_errors(t_ - to_find, code_.n);
    const Word drawn = code_.syndromes_of(pattern);
    solver.clear();
    for (std::size_t j = 0; j < 2 * to_find; ++j)
      solver.take(j % 2 == 0 ? drawn[j] ^ syndromes[j] : solver.predicted());
    const Positions roots = code_.roots_of(solver.locator(), code_.n);
    if (roots.size() != solver.length()) continue;
    for (const std::size_t place : roots) pattern[place] ^= 1U;
    return pattern;
  }
  return std::nullopt;
}

// As a function of one error's value, a syndrome or a discrepancy is a quotient of two quadratics.
// So five values show where it is zero.
std::optional<Pattern> DirectedErrors::with_a_zero(const Bin& bin) {
  constexpr std::size_t kUnknowns = 5;
  const Field& field = code_.field;
  Pattern pattern = any_errors(t_, code_.n);
  Symbol& y = pattern.begin()->second;
  ShiftRegister solver(field);
  Matrix equations;
  while (equations.size() < kUnknowns) {
    y = any_value();
    const Word syndromes = code_.syndromes_of(pattern);
    const Symbol seen =
        (bin.group == Group::zero_syndrome ? syndromes
                                           : discrepancies_of(syndromes, solver))[bin.index];
    if (seen == 0) return pattern;
    const Symbol square = field.mul(y, y);
    equations.push_back({1, y, square, field.mul(seen, y), field.mul(seen, square), seen});
  }
  const matrix::Echelon solved = matrix::reduce(field, equations);
  Polynomial above(3);
  for (std::size_t i = 0; i < solved.pivots.size() && solved.pivots[i] < above.size(); ++i)
    above[solved.pivots[i]] = solved.rows[i][kUnknowns];
  for (unsigned value = 1; value < field.size(); ++value) {
    y = static_cast<Symbol>(value);
    if (poly::evaluate(field, above, y) == 0) return pattern;
  }
  return std::nullopt;
}

// One random pattern in q has each zero, so one search serves them all.
std::optional<Pattern> DirectedErrors::binary_with_a_zero(const Bin& bin) {
  constexpr std::size_t kRounds = 16;
  if (!zeros_) {
    zeros_.emplace();
    ShiftRegister solver(code_.field);
    const std::size_t possible = t_ == 2 ? 1 : 2 * t_ - 2;
    for (std::size_t i = 0; i < kRounds * code_.field.size() && zeros_->size() < possible; ++i) {
      const Pattern pattern = any_errors(t_, code_.n);
      const Word syndromes = code_.syndromes_of(pattern);
      const Word discrepancies = discrepancies_of(syndromes, solver);
      for (std::size_t j = 0; j < code_.checks; j += 2) {
        if (syndromes[j] == 0)
          zeros_->emplace(Bin{Group::zero_syndrome, j, Cross::corrected}, pattern);
        if (discrepancies[j] == 0 && j + 4 < code_.checks)
          zeros_->emplace(Bin{Group::zero_discrepancy, j, Cross::corrected}, pattern);
      }
    }
  }
  const auto found = zeros_->extract(bin);
  return found ? std::optional(found.mapped()) : std::nullopt;
}

// So many discrepancies are zero, from a step on, and the next is not.
std::optional<Pattern> DirectedErrors::with_a_gap(std::size_t from, std::size_t zeros,
                                                  bool is_corrected) {
  const Choice choose = [&](std::size_t j, Symbol predicted) -> std::optional<Symbol> {
    if (j >= from && j < from + zeros) return predicted;
    return j == from + zeros ? std::optional<Symbol>(predicted ^ code_.allowed(j, any_value()))
                             : std::nullopt;
  };
  return is_corrected ? correctable_that_start(syndromes_by(choose, from + zeros))
                      : with_syndromes(syndromes_by(choose, code_.checks), code_.n);
}

std::optional<Pattern> DirectedErrors::with_bad_roots(std::size_t kind) {
  if (kind == kLongerThanT)
    return with_a_gap(t_ / 2 * 2, code_.checks - t_ / 2 * 2 - (code_.is_binary ? 2 : 1), false);
  const std::size_t degree =
      kind == kNoRoots ? 2 : random_.between(kind == kTooFewRoots ? 3 : 2, t_);
  Positions places = places_of(any_errors(degree - (kind == kRepeatedRoot ? 1 : 2), code_.n));
  if (kind == kRepeatedRoot) places.push_back(places[0]);
  // Half of all quadratics have no root.
  const Polynomial more =
      kind == kRepeatedRoot ? Polynomial{1} : Polynomial{1, any_value(), any_value()};
  return with_syndromes(syndromes_by(poly::mul(code_.field, code_.locator_of(places), more)),
                        code_.n);
}

// A codeword without t of its symbols. In RS that is one of the lightest.
std::optional<Pattern> DirectedErrors::near_another_codeword() {
  Pattern pattern = any_errors(code_.is_binary ? t_ : code_.checks + 1, code_.n);
  if (code_.is_binary) return code_.solve(code_.syndromes_of(pattern));
  const Pattern one{*pattern.begin()};
  pattern.erase(pattern.begin());
  pattern = code_.solve(code_.syndromes_of(one), places_of(pattern));
  pattern.insert(*one.begin());
  for (std::size_t i = 0; i < t_; ++i)
    pattern.erase(
        std::next(pattern.begin(), static_cast<std::ptrdiff_t>(random_.below(pattern.size()))));
  return pattern;
}

std::optional<Pattern> DirectedErrors::pattern_for(const Bin& bin) {
  const std::size_t index = bin.index;
  const bool is_corrected = bin.cross == Cross::corrected;
  const std::size_t stride = code_.is_binary ? 2 : 1;
  const auto off_at = [&](std::size_t errors, std::size_t j) {
    Word syndromes = code_.syndromes_of(any_errors(errors, code_.n));
    syndromes[j] ^= code_.allowed(j, any_value());
    return with_syndromes(syndromes, code_.n);
  };
  switch (bin.group) {
    case Group::zero_syndrome:
    case Group::zero_discrepancy: {
      if (is_corrected) return code_.is_binary ? binary_with_a_zero(bin) : with_a_zero(bin);
      // The last step counts only where the locator is already too long, after leading zeros.
      const std::size_t leading = index + stride >= code_.checks &&
                                          bin.group == Group::zero_discrepancy && random_.one_in(2)
                                      ? t_
                                      : 0;
      const Choice choose = [&](std::size_t j, Symbol predicted) -> std::optional<Symbol> {
        if (j != index && j >= leading) return std::nullopt;
        return bin.group == Group::zero_syndrome ? 0 : predicted;
      };
      return with_syndromes(syndromes_by(choose, code_.checks), code_.n);
    }
    case Group::leading_zeros:
      return with_a_gap(0, index, is_corrected);
    case Group::jump: {
      const std::size_t room =
          is_corrected ? (code_.is_binary ? 1 : (t_ + 1 - index) / 2) : (code_.checks - index) / 2;
      return with_a_gap(2 * random_.between(1, room), index - 1, is_corrected);
    }
    case Group::lone_syndrome:
      return off_at(0, index);
    case Group::last_syndrome_off:
      return off_at(index, code_.checks - stride);
    case Group::low_degree:
      return off_at(index, 0);
    case Group::bad_roots:
      return with_bad_roots(index);
    case Group::other_codeword:
      return near_another_codeword();
    default:
      return any_errors(index, code_.n);
  }
}

std::optional<Damage> DirectedErrors::with_a_root_outside(const Bin& bin) {
  const std::size_t length =
      bin.cross == Cross::full_length ? code_.n : random_.between(code_.parity + 1, code_.n - 1);
  const std::size_t place = bin.index == kJustBefore ? length
                            : bin.index == kFarthest ? code_.places - 1
                                                     : random_.between(length, code_.places - 1);
  Pattern pattern = any_errors(random_.one_in(2) ? 0 : t_ - 1, length);
  pattern[place] = code_.is_binary ? Symbol{1} : any_value();
  const std::optional<Pattern> inside = with_syndromes(code_.syndromes_of(pattern), length);
  if (!inside) return std::nullopt;
  return code_.damage_of(*inside, length, random_.below(code_.depth));
}

Damage DirectedErrors::at_places(const Bin& bin) {
  Damage damage = code_.damage_of({}, code_.n, 0);
  const std::size_t size = code_.n * code_.depth;
  const std::size_t message = size - code_.parity * code_.depth;
  const std::size_t lanes = traits_.lanes;
  const auto hit = [&](std::size_t at, std::size_t count) {
    for (std::size_t i = at; i < std::min(at + count, size); ++i)
      damage.errors[i] = code_.is_binary ? Symbol{1} : any_value();
  };
  const std::size_t beat = lanes * random_.below(div_up(size, lanes));
  if (bin.group == Group::place) {
    hit(Positions{0, message - 1, message, size - 1}.at(bin.index), 1);
  } else if (bin.group == Group::lane) {
    hit(beat + bin.index, std::min(t_, lanes));
  } else if (bin.group == Group::beat) {
    const std::size_t count = bin.index == kMostInABeat ? std::min(lanes, t_ * code_.depth) : 2;
    hit(bin.index == kAcrossBeats ? beat + lanes - 1 : beat + random_.between(0, lanes - count),
        count);
  } else {
    const bool is_extension = bin.group == Group::overall_parity;
    damage = code_.damage_of(any_errors(is_extension ? bin.index : t_, code_.n), code_.n,
                             random_.below(code_.depth));
    const Symbol value = is_extension                         ? Symbol{1}
                         : bin.group == Group::one_bit_values ? static_cast<Symbol>(1U << bin.index)
                         : bin.index == kAllOnes ? static_cast<Symbol>(code_.field.size() - 1)
                                                 : any_value();
    std::replace_if(
        damage.errors.begin(), damage.errors.end(), [](Symbol it) { return it != 0; }, value);
    if (is_extension) damage.errors.back() = 1;
  }
  return damage;
}

std::optional<Damage> DirectedErrors::with_erasures(const Bin& bin) {
  const std::size_t checks = code_.checks;
  const bool is_a_case = bin.group == Group::erasure_case;
  const auto is = [&](ErasureCase kind) { return is_a_case && bin.index == kind; };
  const std::size_t erased = !is_a_case               ? bin.index
                             : is(kOneErasureTooMany) ? checks + 1
                             : is(kAllErased)         ? code_.n
                             : is(kOneErrorTooMany)
                                 ? checks + 1 - 2 * random_.between(1, checks / 2)
                             : is(kRootOnAnErasure) ? random_.between(1, checks - 2)
                                                    : random_.between(1, checks);
  const std::size_t errors = erased > checks || is(kOnlyRightSymbols)
                                 ? 0
                                 : (checks - erased + (is(kOneErrorTooMany) ? 1 : 0)) / 2;
  const Positions places = random_.sample(erased + errors, code_.n);
  Pattern pattern;
  for (std::size_t i = 0; i < places.size(); ++i) {
    if (i >= erased || (!is(kOnlyRightSymbols) && !random_.one_in(3)))
      pattern[places[i]] = any_value();
  }
  if (is(kRootOnAnErasure))
    pattern = with_syndromes(syndromes_by(code_.locator_of({places[0], places[0]})), code_.n)
                  .value_or(Pattern{});
  const std::size_t which = random_.below(code_.depth);
  Damage damage = code_.damage_of(pattern, code_.n, which);
  for (std::size_t i = 0; i < erased; ++i)
    damage.erasures.push_back((code_.n - 1 - places[i]) * code_.depth + which);
  std::sort(damage.erasures.begin(), damage.erasures.end());
  return damage;
}

std::optional<Damage> DirectedErrors::try_for(const Bin& bin) {
  if (bin.group >= Group::erasures_at_the_limit) return with_erasures(bin);
  if (bin.group == Group::root_outside) return with_a_root_outside(bin);
  if (bin.group >= Group::values && bin.group != Group::other_codeword) return at_places(bin);
  const std::optional<Pattern> pattern = pattern_for(bin);
  if (!pattern) return std::nullopt;
  return code_.damage_of(*pattern, code_.n, random_.below(code_.depth));
}

}  // namespace gfec::internal
