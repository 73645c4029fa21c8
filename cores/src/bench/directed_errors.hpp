// Internal. For each bin, a way to choose the syndromes or the locator, and to solve for the
// errors.
#pragma once

#include <functional>

#include "gfec/internal/bins.hpp"
#include "gfec/internal/random.hpp"

namespace gfec::internal {

class DirectedErrors {
 public:
  DirectedErrors(const ErrorAlgebra& code, const DecoderTraits& traits, Random& random)
      : code_(code), traits_(traits), random_(random), t_(code.t()) {}

  /// One try, which may miss.
  std::optional<Damage> try_for(const Bin& bin);

 private:
  /// Given a step, and the syndrome that would have no discrepancy: its syndrome, or none for any.
  using Choice = std::function<std::optional<Symbol>(std::size_t, Symbol)>;

  Symbol any_value();
  Pattern any_errors(std::size_t count, std::size_t length);
  Word syndromes_by(const Choice& choose, std::size_t count);
  Word syndromes_by(const Polynomial& locator);
  std::optional<Pattern> with_syndromes(const Word& syndromes, std::size_t length);
  std::optional<Pattern> correctable_that_start(const Word& syndromes);
  std::optional<Pattern> with_a_zero(const Bin& bin);
  std::optional<Pattern> binary_with_a_zero(const Bin& bin);
  std::optional<Pattern> with_a_gap(std::size_t from, std::size_t zeros, bool is_corrected);
  std::optional<Pattern> with_bad_roots(std::size_t kind);
  std::optional<Pattern> near_another_codeword();
  std::optional<Pattern> pattern_for(const Bin& bin);
  std::optional<Damage> with_a_root_outside(const Bin& bin);
  Damage at_places(const Bin& bin);
  std::optional<Damage> with_erasures(const Bin& bin);

  const ErrorAlgebra& code_;
  DecoderTraits traits_;
  Random& random_;
  std::size_t t_;
  /// Of a binary code: what one search for zeros has found.
  std::optional<std::map<Bin, Pattern>> zeros_;
};

}  // namespace gfec::internal
