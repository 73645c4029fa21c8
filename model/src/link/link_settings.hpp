// Internal. Which code and randomiser a downlink was made with.
#pragma once

#include "gfec/fast_codec.hpp"
#include "gfec/rs_codec.hpp"
#include "link/frame_finder.hpp"

namespace gfec::internal {

/// Throws unless the code has byte symbols, as CADUs need.
const RsCodec& link_codec(const Codec& codec);

/// A probe for a FrameFinder. It refers to its arguments.
FrameFinder::Probe decodes_with(const FastCodec& codec, const RandomSequence& sequence);

struct LinkSettings {
  RsParams code;
  Randomiser randomiser;
};

/// Tries both bases, every depth and randomiser, and the length that the markers' spacing gives.
std::vector<LinkSettings> settings_that_decode(const RsParams& code, const std::string& sample);

}  // namespace gfec::internal
