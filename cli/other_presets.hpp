// Advice for a stream whose blocks mostly fail: the presets of their size that do better.
#pragma once

#include "gfec/codec.hpp"

namespace gfec::cli {

/// `sample` has some of the `failed` blocks, each of the full length. Lines of text, or nothing.
std::string better_presets(const Codec& codec, const std::vector<Word>& sample,
                           std::uint64_t failed, std::uint64_t decoded);

}  // namespace gfec::cli
