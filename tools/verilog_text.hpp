// Pieces of Verilog about a design, for the files that are written about it.
#pragma once

#include <map>

#include "gfec/internal/core_design.hpp"

namespace gfec::flow {

using internal::CoreDesign;
using internal::Port;

/// Text by relative path.
using Files = std::map<std::string, std::string>;

/// "[7:0] ", or nothing for one bit.
std::string range_of(const Port& port);

/// `module #(.A(1), ...)`, one parameter a line.
std::string with_parameters(const CoreDesign& design, const std::string& indent,
                            const std::string& separator = "\n");
/// `(.port(port), ...);`. Ports in `actual` are connected to those expressions instead.
std::string connections(const std::vector<std::string>& ports, const std::string& indent,
                        const std::map<std::string, std::string>& actual = {});
std::string connections(const CoreDesign& design, const std::string& indent,
                        const std::map<std::string, std::string>& actual = {});

}  // namespace gfec::flow
