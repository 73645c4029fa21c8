// The VPI module that lets gfec drive a top's ports in Icarus or GHDL. vpi_simulator.cpp is its
// other side.
#pragma once

#include <filesystem>

namespace gfec::flow {

/// Compiled once against the vpi_user.h in this folder.
std::filesystem::path vpi_bridge(const std::filesystem::path& include_folder);

}  // namespace gfec::flow
