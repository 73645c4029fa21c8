// The expressions of `gfec field --calc`.
#pragma once

#include <string_view>

#include "gfec/field.hpp"
#include "report.hpp"

namespace gfec::cli {

/// A number, a polynomial in x, or a^N.
Symbol parse_element(const Field& field, std::string_view text);

/// Elements and polynomials in x, with + - * / ^, brackets, and P@A for a value. Factors may stand
/// side by side. A division that comes last may leave a remainder.
Json calculate(const Field& field, std::string_view expression);

}  // namespace gfec::cli
