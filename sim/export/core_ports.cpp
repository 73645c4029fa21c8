#include "export/core_ports.hpp"

#include "support.hpp"

namespace gfec::sim {
namespace {

std::vector<Port> stream_ports(const Codec& codec, bool decoder, std::size_t lanes) {
  const std::size_t data = lanes * internal::bit_width(codec.alphabet_size() - 1);
  std::vector<Port> ports{{"s_axis_tdata", data, Port::payload_in},
                          {"s_axis_tkeep", lanes, Port::payload_in},
                          {"s_axis_tlast", 1, Port::payload_in}};
  if (decoder && codec.alphabet_size() > 2)
    ports.push_back({"s_axis_tuser", lanes, Port::payload_in});
  ports.insert(ports.end(), {{"s_axis_tvalid", 1, Port::control_in},
                             {"s_axis_tready", 1, Port::control_out},
                             {"m_axis_tdata", data, Port::payload_out},
                             {"m_axis_tkeep", lanes, Port::payload_out},
                             {"m_axis_tlast", 1, Port::payload_out}});
  if (decoder)
    ports.insert(ports.end(),
                 {{"m_axis_tuser", 1, Port::payload_out}, {"m_corrected", 16, Port::payload_out}});
  ports.insert(ports.end(),
               {{"m_axis_tvalid", 1, Port::control_out}, {"m_axis_tready", 1, Port::control_in}});
  return ports;
}

std::vector<Port> word_ports(const LinearCodec& codec, bool decoder) {
  const std::size_t n = codec.block_length();
  const std::size_t k = codec.message_length();
  std::vector<Port> ports{{"in_valid", 1, Port::control_in},
                          {decoder ? "in_codeword" : "in_data", decoder ? n : k, Port::payload_in},
                          {"out_valid", 1, Port::control_out}};
  if (!decoder || codec.family() != "secded")
    ports.push_back({"out_codeword", n, Port::payload_out});
  if (decoder) {
    ports.insert(ports.end(), {{"out_data", k, Port::payload_out},
                               {"out_syndrome", n - k, Port::payload_out},
                               {"out_corrected", 1, Port::payload_out},
                               {"out_uncorrectable", 1, Port::payload_out}});
  }
  return ports;
}

}  // namespace

std::string Port::range() const { return width == 1 ? "" : fmt::format("[{}:0] ", width - 1); }

CorePorts::CorePorts(const Codec& codec, Role core_role, const CoreOptions& options)
    : role(core_role),
      role_name(role == Role::encoder ? "encoder" : "decoder"),
      is_stream(internal::has_stream_core(codec)) {
  internal::AnyDesign design = internal::any_design(codec, role, options);
  module = std::move(design.module);
  timing = design.timing;
  const bool decoder = role == Role::decoder;
  ports = is_stream ? stream_ports(codec, decoder, options.lanes)
                    : word_ports(dynamic_cast<const LinearCodec&>(codec), decoder);
  ports.insert(ports.begin(), {{"clk", 1, Port::control_in}, {"rst", 1, Port::control_in}});
}

std::string CorePorts::with_parameters(const std::string& indent,
                                       const std::string& separator) const {
  if (module.parameters.empty()) return module.name;
  std::vector<std::string> lines;
  for (const auto& [name, value] : module.parameters) {
    lines.push_back(fmt::format("{}    .{}({})", indent, name,
                                name == "POLY" ? fmt::format("'h{:x}", std::stoul(value)) : value));
  }
  return fmt::format("{} #({}{}{}{})", module.name, separator, fmt::join(lines, "," + separator),
                     separator, indent);
}

std::string CorePorts::connections(const std::string& indent,
                                   const std::map<std::string, std::string>& actual) const {
  std::vector<std::string> lines;
  for (const Port& port : ports) {
    lines.push_back(fmt::format("{}    .{}({})", indent, port.name,
                                actual.count(port.name) == 0 ? port.name : actual.at(port.name)));
  }
  return fmt::format("(\n{}\n{});\n", fmt::join(lines, ",\n"), indent);
}

}  // namespace gfec::sim
