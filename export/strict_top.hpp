// The top that keeps to AXI4-Stream as other people's blocks read it: whole bytes, and the status
// in tuser.
#pragma once

#include "export/package.hpp"

namespace gfec::flow {

/// It holds the plain top.
std::optional<Top> strict_top(const Codec& codec, const CoreDesign& core, const Top& plain);
/// For a binary flex core, the bits of the longest message at each t; else empty.
std::vector<std::size_t> longest_messages(const Codec& codec, const CoreDesign& core);
/// Whether a block's end may spill into a beat more, which costs a clock.
bool may_spill(const CoreDesign& core);
/// A core of a fixed length takes a block that lacks less than a beat for a full one.
bool may_miss_a_short_packet(const CoreDesign& core);
/// The clocks that it adds to the core's latency.
std::size_t strict_latency(const CoreDesign& core, const Codec& codec);
/// For a word-wide core: whether its strict top takes a word that lacks bytes as a shortened one.
bool fills_up_short_words(const Codec& codec, const CoreDesign& core);
/// Otherwise the symbols of a word lie in its bytes with no gaps.
bool has_raw_bytes(const CoreDesign& core);

}  // namespace gfec::flow
