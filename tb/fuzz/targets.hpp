// What the fuzzers check, one target for each folder of seeds/.
#pragma once

#include <string_view>

namespace gfec::fuzz {

/// A parser may refuse its input. What it accepts must survive being written and read again,
/// or this throws std::logic_error.
bool accepts(std::string_view parser, std::string_view input);

}  // namespace gfec::fuzz
