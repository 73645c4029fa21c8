// A core of either kind, as a list of ports, for the files that are written about it.
#pragma once

#include <map>

#include "clocked/word_design.hpp"

namespace gfec::sim {

/// Text by relative path.
using Files = std::map<std::string, std::string>;

struct Port {
  enum Kind { control_in, control_out, payload_in, payload_out };

  [[nodiscard]] bool is_input() const { return kind == control_in || kind == payload_in; }
  /// "[7:0] ", or nothing for one bit.
  [[nodiscard]] std::string range() const;

  std::string name;
  std::size_t width;
  Kind kind;
};

struct CorePorts {
  CorePorts(const Codec& codec, Role core_role, const CoreOptions& options);

  /// `module #(.A(1), ...)`, one parameter a line.
  [[nodiscard]] std::string with_parameters(const std::string& indent,
                                            const std::string& separator = "\n") const;
  /// `(.port(port), ...);`. Ports in `actual` are connected to those expressions instead.
  [[nodiscard]] std::string connections(
      const std::string& indent, const std::map<std::string, std::string>& actual = {}) const;

  Role role;
  std::string role_name;
  bool is_stream;
  internal::Module module;
  CoreTiming timing;
  std::vector<Port> ports;
};

}  // namespace gfec::sim
