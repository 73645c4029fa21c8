// What follows from the ports that a core lacks: the stimulus it gets, and the checks it misses.
#pragma once

#include "gfec/internal/core_design.hpp"
#include "verify/port_adapter.hpp"

namespace gfec::flow {

/// Completes a PortAdapter that is wired. Throws if the ports and the protocol do not go together.
PortAdapter with_protocol(PortAdapter adapter, const Protocol& asked, const Codec& codec,
                          const internal::CoreDesign& design);

}  // namespace gfec::flow
