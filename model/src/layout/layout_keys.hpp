// Internal. A layout from the keys of a name.
#pragma once

#include "gfec/internal/layout.hpp"

namespace gfec::internal {

/// Takes its keys out of the name, and leaves there the length of the code itself.
Layout take_layout(CodeName& code);

}  // namespace gfec::internal
