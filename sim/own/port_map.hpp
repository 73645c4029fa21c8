// From --port and --tie to the wiring of a user's core.
#pragma once

#include "own/our_ports.hpp"
#include "own/wire_text.hpp"
#include "verify/port_adapter.hpp"

namespace gfec::flow {

struct PortMap {
  std::vector<std::string> ports;  // OURS=THEIRS
  std::vector<std::string> ties;   // THEIRS=VALUE
  LaneOrder order;
};

/// The PortAdapter's harness and names, and in `unchecked` the ports that are left over.
/// Throws with all the ports that are missing, and a guess at them.
PortAdapter wire_up(const internal::CoreDesign& design, const ModulePorts& theirs,
                    const PortMap& map);

}  // namespace gfec::flow
