// A trace of a module's ports, drawn in SVG.
#pragma once

#include <pugixml.hpp>

#include "verilated/simulation.hpp"

namespace gfec::cli {

/// Adds a picture of the names, and beside it a `div` with one of the waves. The last clock is
/// marked, a long stretch without a change is cut short, and the port `clock` is left out.
void draw_waves(pugi::xml_node parent, const flow::PortTrace& trace, const std::string& clock);

}  // namespace gfec::cli
