// Internal. The clock-accurate models of the stages that a layout puts before or after a core.
#pragma once

#include "clocked/stream_parts.hpp"

namespace gfec::internal {

/// The second takes what the first gives.
StreamModel one_after_another(const StreamModel& first, const StreamModel& second);
StreamModel with_mask(const StreamModel& core, const Word& mask, Role role,
                      const CoreOptions& options);

}  // namespace gfec::internal
