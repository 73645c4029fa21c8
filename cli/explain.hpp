// The steps of decoding a block, for `decode --explain`.
#pragma once

#include "gfec/internal/code_view.hpp"

namespace gfec::cli {

std::string explanation_text(const std::vector<internal::Facts>& codewords,
                             std::uint64_t block_number, bool in_powers);

}  // namespace gfec::cli
