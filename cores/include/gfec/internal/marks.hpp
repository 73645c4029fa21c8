// Internal. What a decoder core makes of symbols that are marked as erased.
#pragma once

#include "gfec/codec.hpp"

namespace gfec::internal {

/// Decodes as a core without erasure logic does: each of the `interleave` codewords that has a mark
/// fails, and stays as it came.
Decoding decode_without_erasures(const Codec& codec, std::size_t interleave, Word& block,
                                 const Positions& marks);

}  // namespace gfec::internal
