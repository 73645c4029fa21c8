// Guesses a core's ports from their names, directions and widths.
#pragma once

#include "own/our_ports.hpp"
#include "own/wire_text.hpp"

namespace gfec::flow {

/// Lines of an options file, for those of ours that are still open and those of theirs that are
/// free.
std::string guessed_map(const std::vector<OurPort>& open, ModulePorts free, unsigned lanes,
                        const LaneOrder& order);

}  // namespace gfec::flow
