// The steps of decoding a block, for `decode --explain`.
#pragma once

#include "io/block_format.hpp"
#include "json.hpp"

namespace gfec::cli {

/// An object for each of the block's codewords. Polynomials have their highest power first.
Json explain(const Codec& codec, const internal::Block& block);
std::string explanation_text(const Json& codewords, std::uint64_t block_number);

}  // namespace gfec::cli
