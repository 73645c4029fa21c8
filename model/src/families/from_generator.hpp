// Internal. The keys of an RS or BCH code, worked out from its key gen.
#pragma once

#include "gfec/internal/code_name.hpp"
#include "gfec/polynomial.hpp"

namespace gfec::internal {

/// A polynomial, or a list of its coefficients in brackets, the highest first.
Polynomial parse_generator(std::string_view text, unsigned base);

/// Both give the same name without gen. They throw if no such code has that generator.
CodeName rs_keys_from_generator(CodeName code);
CodeName bch_keys_from_generator(CodeName code);

}  // namespace gfec::internal
