// The files of templates/: the Verilog, C++ and scripts that gfec writes or compiles.
#pragma once

#include <fmt/format.h>

#include <map>
#include <string>

namespace gfec::flow {

std::string template_text(const std::string& name);

/// The value of `name` takes the place of __NAME__, and of a whole line that is the comment
/// "insert __NAME__". A value stays text: nothing in it is replaced.
std::string substituted(const std::string& text, const std::map<std::string, std::string>& values);

/// The arguments are fmt::arg's.
template <typename... Arguments>
std::string filled_text(const std::string& text, const Arguments&... arguments) {
  return substituted(text, {{arguments.name, fmt::to_string(arguments.value)}...});
}

template <typename... Arguments>
std::string filled(const std::string& name, const Arguments&... arguments) {
  return filled_text(template_text(name), arguments...);
}

}  // namespace gfec::flow
