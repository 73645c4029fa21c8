// Internal. Builds the codec that a parsed name describes.
#pragma once

#include <memory>

#include "codes/code_name.hpp"
#include "gfec/codec.hpp"

namespace gfec::internal {

std::shared_ptr<const Codec> make_codec(const CodeName& code);

}  // namespace gfec::internal
