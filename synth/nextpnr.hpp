// Packing, placing and routing with nextpnr.
#pragma once

#include "synth/yosys.hpp"

namespace gfec::flow {

/// The target must have a router.
Placement place_and_route(const Netlist& netlist, const SynthOptions& options);

}  // namespace gfec::flow
