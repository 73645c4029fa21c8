// Internal. The clock-accurate models of the stages that a layout puts before or after a core.
#pragma once

#include "clocked/stream_parts.hpp"

namespace gfec::internal {

StreamModel with_mask(const StreamModel& core, const Word& mask, Role role,
                      const CoreOptions& options);

}  // namespace gfec::internal
