// An entry for each strict top in the vendors' catalogues: IP-XACT 2009 for Vivado, and Tcl for
// Platform Designer.
#include <array>
#include <pugixml.hpp>
#include <sstream>

#include "export/package.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/templates.hpp"

namespace gfec::flow {
namespace {

using Node = pugi::xml_node;

Node add(Node parent, const std::string& name, const std::string& text = "") {
  Node node =
      parent.append_child((name.find(':') == std::string::npos ? "spirit:" + name : name).c_str());
  if (!text.empty()) node.text() = text.c_str();
  return node;
}

Node add_named(Node parent, const std::string& kind, const std::string& name) {
  const Node node = add(parent, kind);
  add(node, "name", name);
  return node;
}

void add_parameter(Node parameters, const std::string& name, const std::string& value,
                   const std::string& id) {
  add(add_named(parameters, "parameter", name), "value", value).append_attribute("spirit:id") =
      id.c_str();
}

using Pairs = std::vector<std::pair<std::string, std::string>>;

void add_interface(Node interfaces, const std::string& name, const std::string& type,
                   const Pairs& ports, const Pairs& settings) {
  const Node bus = add_named(interfaces, "busInterface", name);
  for (const auto& [kind, suffix] : Pairs{{"busType", ""}, {"abstractionType", "_rtl"}}) {
    Node node = add(bus, kind);
    for (const auto& [key, value] : Pairs{{"vendor", "xilinx.com"},
                                          {"library", type == "axis" ? "interface" : "signal"},
                                          {"name", type + suffix},
                                          {"version", "1.0"}})
      node.append_attribute(("spirit:" + key).c_str()) = value.c_str();
  }
  add(bus, name == "m_axis" ? "master" : "slave");
  const Node maps = add(bus, "portMaps");
  for (const auto& [logical, physical] : ports) {
    const Node map = add(maps, "portMap");
    add_named(map, "logicalPort", logical);
    add_named(map, "physicalPort", physical);
  }
  const Node parameters = settings.empty() ? Node() : add(bus, "parameters");
  for (const auto& [key, value] : settings)
    add_parameter(parameters, key, value,
                  fmt::format("BUSIFPARAM_VALUE.{}.{}", internal::upper_case(name), key));
}

void add_interfaces(Node interfaces, const Top& top) {
  for (const std::string stream : {"s_axis", "m_axis"}) {
    Pairs ports;
    for (const TopPin& pin : top.pins) {
      if (pin.stream() == stream) ports.emplace_back(internal::upper_case(pin.signal()), pin.name);
    }
    add_interface(interfaces, stream, "axis", ports, {});
  }
  add_interface(interfaces, "aclk", "clock", {{"CLK", "aclk"}},
                {{"ASSOCIATED_BUSIF", "s_axis:m_axis"}, {"ASSOCIATED_RESET", "aresetn"}});
  add_interface(interfaces, "aresetn", "reset", {{"RST", "aresetn"}}, {{"POLARITY", "ACTIVE_LOW"}});
}

const Pairs& vivado_views() {
  static const Pairs views{{"xilinx_anylanguagesynthesis", "synthesis"},
                           {"xilinx_anylanguagebehavioralsimulation", "simulation"}};
  return views;
}

void add_model(Node model, const Top& top) {
  const Node views = add(model, "views");
  for (const auto& [name, use] : vivado_views()) {
    const Node view = add_named(views, "view", name);
    add(view, "envIdentifier", ":vivado.xilinx.com:" + use);
    add(view, "language", "Verilog");
    add(view, "modelName", top.name);
    add(add(view, "fileSetRef"), "localName", name + "_view_fileset");
  }
  const Node ports = add(model, "ports");
  for (const TopPin& pin : top.pins) {
    const Node wire = add(add_named(ports, "port", pin.name), "wire");
    add(wire, "direction", pin.is_input ? "in" : "out");
    const Node vector = pin.is_vector ? add(wire, "vector") : Node();
    add(vector, "left", std::to_string(pin.bits - 1)).append_attribute("spirit:format") = "long";
    add(vector, "right", "0").append_attribute("spirit:format") = "long";
    const Node type = add(add(wire, "wireTypeDefs"), "wireTypeDef");
    add(type, "typeName", "wire");
    for (const auto& [name, use] : vivado_views()) add(type, "viewNameRef", name);
    // Left open, tkeep must mean whole beats.
    if (pin.name != "s_axis_tkeep") continue;
    add(add(wire, "driver"), "defaultValue",
        fmt::format("{:#x}{}", internal::low_bits((pin.bits - 1) % 4 + 1),
                    std::string((pin.bits - 1) / 4, 'f')));
  }
}

// Vivado hides a core from every family that it does not name. In front, a is automotive, q defence
// and qr space; behind, l is low voltage.
constexpr std::array kFamilies{
    // 7 series
    "spartan7", "aspartan7", "artix7", "artix7l", "aartix7", "qartix7", "kintex7", "kintex7l",
    "akintex7", "qkintex7", "qkintex7l", "virtex7", "qvirtex7", "zynq", "azynq", "qzynq",
    // UltraScale
    "kintexu", "qkintexu", "qrkintexu", "virtexu",
    // UltraScale+
    "spartanuplus", "artixuplus", "aartixuplus", "kintexuplus", "qkintexuplus", "virtexuplus",
    "qvirtexuplus", "virtexuplusHBM", "qvirtexuplusHBM", "virtexuplus58g", "zynquplus",
    "azynquplus", "qzynquplus", "zynquplusRFSOC", "qzynquplusRFSOC",
    // All of its series
    "versal"};

std::string component_xml(const Package& package, const Top& top) {
  pugi::xml_document document;
  Node component = add(document, "component");
  component.append_attribute("xmlns:spirit") =
      "http://www.spiritconsortium.org/XMLSchema/SPIRIT/1685-2009";
  component.append_attribute("xmlns:xilinx") = "http://www.xilinx.com";
  const std::string version = package.version.substr(0, package.version.rfind('.'));
  for (const auto& [key, value] :
       Pairs{{"vendor", "gfec"}, {"library", "fec"}, {"name", top.name}, {"version", version}})
    add(component, key, value);
  add_interfaces(add(component, "busInterfaces"), top);
  add_model(add(component, "model"), top);
  const Node sets = add(component, "fileSets");
  for (const auto& [name, use] : vivado_views()) {
    const Node set = add_named(sets, "fileSet", name + "_view_fileset");
    for (const std::string& file : package.sources)
      add(add_named(set, "file", "../../" + file), "fileType", "verilogSource");
  }
  add(component, "description", package.code);
  add_parameter(add(component, "parameters"), "Component_Name", top.name,
                "PARAM_VALUE.Component_Name");
  const Node core = add(add(component, "vendorExtensions"), "xilinx:coreExtensions");
  const Node families = add(core, "xilinx:supportedFamilies");
  for (const char* const family : kFamilies)
    add(families, "xilinx:family", family).append_attribute("xilinx:lifeCycle") = "Beta";
  add(add(core, "xilinx:taxonomies"), "xilinx:taxonomy", "/UserIP");
  add(core, "xilinx:displayName", top.name);
  add(core, "xilinx:coreRevision", "1");
  std::ostringstream text;
  document.save(text, "  ");
  return text.str();
}

std::string hw_tcl(const Package& package, const Top& top) {
  std::string text =
      filled("export/hw.tcl", fmt::arg("top", top.name), fmt::arg("name", package.name),
             fmt::arg("version", package.version), fmt::arg("code", package.code),
             fmt::arg("files", fmt::to_string(fmt::join(package.sources, "\n        "))));
  std::string open;
  for (auto pin = top.pins.begin() + 2; pin != top.pins.end(); ++pin) {
    const bool is_counter = pin->stream().empty();
    const std::string interface = is_counter ? "counters" : pin->stream();
    if (std::exchange(open, interface) != interface) {
      text += fmt::format(
          "\nadd_interface {0} {1} {2}\nset_interface_property {0} associatedClock "
          "clock\nset_interface_property {0} associatedReset reset\n",
          interface, is_counter ? "conduit" : "axi4stream",
          interface == "m_axis" ? "start" : "end");
    }
    text += fmt::format("add_interface_port {} {} {} {} {}\n", interface, pin->name,
                        is_counter ? pin->name : pin->signal(), pin->is_input ? "Input" : "Output",
                        pin->bits);
    if (pin->is_vector && pin->bits == 1)
      text += fmt::format("set_port_property {} VHDL_TYPE STD_LOGIC_VECTOR\n", pin->name);
  }
  return text;
}

}  // namespace

Files catalogue_files(const Package& package) {
  Files files;
  for (const Top* const top : package.strict_tops()) {
    files["ip/" + top->name + "/component.xml"] = component_xml(package, *top);
    files[top->name + "_hw.tcl"] = hw_tcl(package, *top);
  }
  return files;
}

}  // namespace gfec::flow
