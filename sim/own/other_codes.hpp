// The codes that a core is often built for by mistake, or by another convention.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "gfec/codec.hpp"

namespace gfec::flow {

using KeyChanges = std::map<std::string, std::string>;

/// Keys to set in the codec's name, the likeliest first. Some may give no code.
std::vector<KeyChanges> other_conventions(const Codec& codec);

}  // namespace gfec::flow
