// Internal. Random errors from a channel.
#pragma once

#include "gfec/channel.hpp"
#include "random.hpp"

namespace gfec::internal {

/// The bits in a symbol. Throws unless the code's alphabet is a power of two.
unsigned channel_bits(const Codec& codec);
/// The share of the time that the channel spends in its bad state.
double bad_share(const Channel& channel);

void add_noise(Word& block, unsigned symbol_bits, const Channel& channel, Random& random);

}  // namespace gfec::internal
