// The one-operation expressions of `gfec field --calc`.
#pragma once

#include <string_view>

#include "gfec/field.hpp"
#include "report.hpp"

namespace gfec::cli {

/// A number, a polynomial in x, or a^N.
Symbol parse_element(const Field& field, std::string_view text);

/// "A op B" on elements, with + - * / ^; or "(P) op (Q)" on polynomials, with + - * / and "(P) @
/// A".
Json calculate(const Field& field, std::string_view expression);

}  // namespace gfec::cli
