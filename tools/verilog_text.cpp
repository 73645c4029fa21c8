#include "tools/verilog_text.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::flow {
namespace {

bool is_written_in_hex(const CoreDesign& design, const std::string& name) {
  const std::vector<internal::Parameter>& all = design.description->parameters;
  return std::any_of(all.begin(), all.end(), [&](const internal::Parameter& parameter) {
    return parameter.name == name && parameter.is_hex;
  });
}

}  // namespace

std::string range_of(const Port& port) {
  return port.bits == 1 ? "" : fmt::format("[{}:0] ", port.bits - 1);
}

std::string with_parameters(const CoreDesign& design, const std::string& indent,
                            const std::string& separator) {
  const internal::Module& module = design.module;
  if (module.parameters.empty()) return module.name;
  std::vector<std::string> lines;
  for (const auto& [name, value] : module.parameters) {
    lines.push_back(fmt::format(
        "{}    .{}({})", indent, name,
        is_written_in_hex(design, name) ? fmt::format("'h{:x}", std::stoul(value)) : value));
  }
  return fmt::format("{} #({}{}{}{})", module.name, separator, fmt::join(lines, "," + separator),
                     separator, indent);
}

std::string connections(const std::vector<std::string>& ports, const std::string& indent,
                        const std::map<std::string, std::string>& actual) {
  std::vector<std::string> lines;
  lines.reserve(ports.size());
  for (const std::string& port : ports) {
    lines.push_back(fmt::format("{}    .{}({})", indent, port,
                                actual.count(port) == 0 ? port : actual.at(port)));
  }
  return fmt::format("(\n{}\n{});\n", fmt::join(lines, ",\n"), indent);
}

std::string connections(const CoreDesign& design, const std::string& indent,
                        const std::map<std::string, std::string>& actual) {
  std::vector<std::string> ports;
  ports.reserve(design.ports.size());
  for (const Port& port : design.ports) ports.push_back(port.name);
  return connections(ports, indent, actual);
}

}  // namespace gfec::flow
