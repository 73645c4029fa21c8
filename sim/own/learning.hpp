// Works a linear code out from a user's word-wide encoder, so that nobody types its matrix.
#pragma once

#include "own/own_core.hpp"

namespace gfec::flow {

/// The code's name. The word for zeros is the mask, and those for single bits are the rows of G.
/// Throws if its distance is below `least_distance`: the encoder would then be its own only judge.
std::string learn_code(const RtlSources& sources, const OwnRequest& encoder,
                       unsigned least_distance);

}  // namespace gfec::flow
