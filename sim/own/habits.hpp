// What follows from the ports that a core lacks: the stimulus it gets, and the checks it misses.
#pragma once

#include "gfec/internal/core_design.hpp"
#include "verify/fit.hpp"

namespace gfec::sim {

/// Completes a Fit that is wired. Throws if the ports and the habits do not go together.
Fit with_habits(Fit fit, const Habits& asked, const Codec& codec,
                const internal::CoreDesign& design);

}  // namespace gfec::sim
