#include "own/wire_text.hpp"

#include <algorithm>
#include <regex>
#include <sstream>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::flow {
namespace {

using internal::in_quotes;
using internal::refuse;

constexpr unsigned kWidestWire = 1U << 16U;

// The top bit first.
std::vector<Wire::Bit> parse_item(const std::string& item, const ModulePorts& ports) {
  if (item.substr(0, 1) == "?") {
    return std::vector<Wire::Bit>(
        internal::parse_number(item.substr(1), "the count after ?", kWidestWire));
  }
  static const std::regex slice(
      R"(([^\[\]{}!]{1,999}?)\s*(?:\[([^:\]]{1,9})(?::([^\]]{1,9}))?\])?)");
  std::smatch match;
  if (!std::regex_match(item, match, slice))
    refuse("{} is not a port, PORT[BIT] or PORT[LEFT:RIGHT]", in_quotes(item));
  const ModulePort* const port = port_named(ports, match.str(1));
  if (port == nullptr) {
    std::vector<std::string> names;
    for (const ModulePort& any : ports) names.push_back(any.name);
    refuse("the module has no port {}{}", in_quotes(match.str(1)),
           internal::suggestion(match.str(1), names));
  }
  const auto bit = [&](int group) {
    const auto index = static_cast<unsigned>(internal::parse_number(match.str(group), "a bit"));
    if (index >= port->width)
      refuse("{} has no bit {}: its bits count from 0 to {}", port->name, index, port->width - 1);
    return index;
  };
  const unsigned left = match[2].matched ? bit(2) : port->width - 1;
  const unsigned right = match[3].matched ? bit(3) : match[2].matched ? left : 0;
  std::vector<Wire::Bit> bits{{port->name, left}};
  for (unsigned at = left; at != right;) bits.push_back({port->name, at < right ? ++at : --at});
  return bits;
}

}  // namespace

const ModulePort* port_named(const ModulePorts& ports, std::string_view name) {
  std::vector<const ModulePort*> alike;
  for (const ModulePort& port : ports) {
    if (port.name == name) return &port;
    if (internal::lower_case(port.name) == internal::lower_case(name)) alike.push_back(&port);
  }
  return alike.size() == 1 ? alike[0] : nullptr;
}

Wire parse_wire(std::string_view text, const ModulePorts& ports) {
  Wire wire;
  wire.is_inverted = text.substr(0, 1) == "!" || text.substr(0, 1) == "~";
  text = internal::trimmed(text.substr(wire.is_inverted ? 1 : 0));
  if (text.size() > 1 && text.front() == '{' && text.back() == '}')
    text = text.substr(1, text.size() - 2);
  std::istringstream items{std::string(text) + ','};
  for (std::string item; std::getline(items, item, ',');) {
    const std::vector<Wire::Bit> bits = parse_item(std::string(internal::trimmed(item)), ports);
    wire.bits.insert(wire.bits.end(), bits.begin(), bits.end());
  }
  std::reverse(wire.bits.begin(), wire.bits.end());
  return wire;
}

std::pair<std::string, std::string> split_assignment(std::string_view text, std::string_view option,
                                                     std::string_view form) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos || internal::trimmed(text.substr(0, equals)).empty())
    refuse("{} needs {}, not {}", option, form, in_quotes(text));
  return {std::string(internal::trimmed(text.substr(0, equals))),
          std::string(internal::trimmed(text.substr(equals + 1)))};
}

}  // namespace gfec::flow
