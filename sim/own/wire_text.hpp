// Bits of a module's ports, as a user names them: `a`, `!a`, `a[7:0]`, `a[0:7]`, `{a[3],b,?4}`.
#pragma once

#include "verilated/wiring.hpp"

namespace gfec::flow {

using ModulePorts = std::vector<ModulePort>;

/// In any case, unless the module has two that differ only in that. Null if there is none.
const ModulePort* port_named(const ModulePorts& ports, std::string_view name);

/// Bits count from 0 at a port's right-hand end, whatever its declared range.
Wire parse_wire(std::string_view text, const ModulePorts& ports);

/// NAME=VALUE. `option` and `form` are for the error.
std::pair<std::string, std::string> split_assignment(std::string_view text, std::string_view option,
                                                     std::string_view form);

}  // namespace gfec::flow
