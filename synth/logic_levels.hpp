// The depth of a Xilinx netlist.
#pragma once

#include <cstddef>
#include <nlohmann/json.hpp>

namespace gfec::flow {

/// The most LUTs on a path from a register, block RAM or port to the next, in a flat module of
/// Yosys's JSON. An inverter is a LUT, and so is the read of a LUT RAM or shift register. Carry
/// chains and wide multiplexers add nothing, but do not end a path.
std::size_t logic_levels(const nlohmann::json& module);

}  // namespace gfec::flow
