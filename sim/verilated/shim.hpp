// The C++ that is compiled with Verilator's own. simulation.cpp is its other side.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace gfec::sim {

/// runtime.h, core.cpp and rest.cpp: what all designs share.
std::map<std::string, std::string> runtime_sources();
/// The whole interface to one design. It includes design.h, which defines PINS.
std::string_view design_shim();

}  // namespace gfec::sim
