// Internal. Random errors from a channel.
#pragma once

#include "gfec/channel.hpp"
#include "gfec/internal/error_rates.hpp"
#include "gfec/internal/random.hpp"

namespace gfec::internal {

/// The share of the time that the channel spends in its bad state.
double bad_share(const Channel& channel);

void add_noise(Word& block, unsigned symbol_bits, const Channel& channel, Random& random);

}  // namespace gfec::internal
