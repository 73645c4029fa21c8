// One module, written again for one set of parameters: without parameters, generate blocks or
// constant functions, but with its names and comments.
#pragma once

#include <functional>

#include "export/verilog/constants.hpp"

namespace gfec::flow::verilog {

using Settings = std::map<std::string, Value>;
/// The name to use for a module with these parameters.
using NameOfVariant = std::function<std::string(const Token& module, const Settings&)>;

/// All that follows the module's name.
std::string unfolded(const ModuleSyntax& syntax, const Settings& settings,
                     const NameOfVariant& name_of);

}  // namespace gfec::flow::verilog
