// Packing, placing and routing with nextpnr.
#pragma once

#include "synth/yosys.hpp"

namespace gfec::flow {

std::string device_name(Target target);
Command device_options(Target target);
Placement place_and_route(const Netlist& netlist, const SynthOptions& options);

}  // namespace gfec::flow
