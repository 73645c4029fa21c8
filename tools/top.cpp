#include "tools/top.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::flow {
namespace {

using Connections = std::vector<std::pair<std::string, std::string>>;

std::string named_list(const Connections& all) {
  std::vector<std::string> lines;
  for (const auto& [name, value] : all) lines.push_back(fmt::format("      .{}({})", name, value));
  return fmt::format("(\n{}\n  )", fmt::join(lines, ",\n"));
}

std::string instance_of(const internal::Companion& companion, Connections connections) {
  connections.insert(connections.begin(), {{"clk", "clk"}, {"rst", "rst"}});
  for (const internal::PortDescription& port : companion.description->ports)
    connections.emplace_back(port.name, port.name);
  return fmt::format("\n  {} #{} {} {};\n", companion.module.name,
                     named_list(companion.module.parameters), companion.description->instance,
                     named_list(connections));
}

// A flex core's full block is shorter by its parity, or by what is punctured.
std::string full_beats(const CoreDesign& core) {
  const auto beats_at = [&](unsigned cut) {
    return internal::div_up(core.rates.of({cut, cut, cut}).longest, core.options.lanes);
  };
  const unsigned bits = internal::bit_width(beats_at(0));
  const unsigned most = core.flex ? std::max(core.flex->most.parity, core.flex->most.t) : 0;
  std::string choices;
  for (unsigned cut = 0; cut < most; ++cut) {
    if (beats_at(cut) == beats_at(cut + 1)) continue;
    const bool is_binary = core.flex && core.flex->most.t != 0;
    std::string condition = fmt::format("{} <= {}", is_binary ? "s_t" : "s_parity", cut);
    if (core.role == Role::decoder) condition += fmt::format(" || s_punctured <= {}", cut);
    choices += fmt::format("\n      {} ? {}'d{} :", condition, bits, beats_at(cut));
  }
  return fmt::format("  wire [{}:0] full_beats ={} {}'d{};\n", bits - 1, choices, bits,
                     beats_at(most));
}

std::string companions_of(const CoreDesign& core, std::map<std::string, std::string>& actual) {
  const std::string ready = core.options.back_pressure ? "m_axis_tready" : "1'b1";
  std::string text;
  for (const internal::Companion& companion : core.companions) {
    if (companion.description->instance == "sideband") {
      actual.insert({{"s_axis_tvalid", "core_tvalid"}, {"s_axis_tready", "core_tready"}});
      text += "  wire core_tvalid, core_tready;\n" + full_beats(core);
      text += instance_of(companion, {{"s_axis_tvalid", "s_axis_tvalid"},
                                      {"s_axis_tready", "s_axis_tready"},
                                      {"s_axis_tlast", "s_axis_tlast"},
                                      {"s_beats", "full_beats"},
                                      {"core_tvalid", "core_tvalid"},
                                      {"core_tready", "core_tready"},
                                      {"m_axis_tvalid", "m_axis_tvalid"},
                                      {"m_axis_tready", ready},
                                      {"m_axis_tlast", "m_axis_tlast"}});
    } else {
      text += instance_of(companion, {{"block_done", "m_axis_tvalid && m_axis_tlast && " + ready},
                                      {"block_failed", "m_axis_tuser"},
                                      {"block_corrected", "m_corrected"}});
    }
  }
  return text.empty() ? text : text + '\n';
}

}  // namespace

std::string top_text(const CoreDesign& core, const CoreDesign& top) {
  std::vector<std::string> declarations;
  std::map<std::string, std::string> actual;
  std::string padding;
  for (std::size_t i = 0; i < top.ports.size(); ++i) {
    const Port& port = top.ports[i];
    declarations.push_back(fmt::format("    {} wire {:9}{}", port.is_input() ? "input " : "output",
                                       range_of(port), port.name));
    const std::size_t used = core.ports[i].bits;
    if (used == port.bits) continue;
    actual[port.name] = fmt::format("{}[{}:0]", port.name, used - 1);
    const std::string spare = fmt::format("{}[{}:{}]", port.name, port.bits - 1, used);
    padding += port.is_input() ? fmt::format("\n  wire unused = |{};\n", spare)
                               : fmt::format("  assign {} = 0;\n", spare);
  }
  const std::string beside = companions_of(core, actual);
  CoreDesign alone = core;
  alone.ports.erase(std::find_if(alone.ports.begin(), alone.ports.end(),
                                 [](const Port& port) { return port.is_beside; }),
                    alone.ports.end());
  return fmt::format("module {} (\n{}\n);\n{}  {} core {}{}endmodule\n", top.module.name,
                     fmt::join(declarations, ",\n"), beside, with_parameters(core, "  "),
                     connections(alone, "  ", actual), padding);
}

Buildable buildable(const RtlSources& sources, const CoreDesign& design) {
  if (design.companions.empty()) return {sources, design.module};
  CoreDesign top = design;
  top.module = {design.module.name + "_top", {}};
  Buildable built{sources, top.module};
  built.sources.listed.push_back(top.module.name + ".v");
  built.sources.files[built.sources.listed.back()] = top_text(design, top);
  return built;
}

}  // namespace gfec::flow
