// A run's functional coverage, as text and as JSON.
#pragma once

#include "gfec/internal/coverage.hpp"
#include "json.hpp"

namespace gfec::cli {

/// Its counts, and for each bin its group, name, cross, state, hits and reason.
Json coverage_json(const internal::Coverage& coverage);
/// A line of counts, and one for each group with bins that could be hit, and were not.
std::string coverage_text(const internal::Coverage& coverage);

}  // namespace gfec::cli
