// Internal. Exact counts of a code's words.
#pragma once

#include "code/binary_weights.hpp"
#include "gfec/internal/code_view.hpp"

namespace gfec::internal {

BinaryWeights binary_weights(const CodeView& code);
std::vector<mpz_class> weights_of(const CodeView& code, bool of_the_dual = false);
/// The words within t of one word.
mpz_class sphere_of(const CodeView& code);
mpz_class cosets_of(const CodeView& code);

double log_of(const mpz_class& value);

}  // namespace gfec::internal
