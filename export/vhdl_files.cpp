#include "export/package.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::flow {
namespace {

constexpr const char* kLibraries = "library ieee;\nuse ieee.std_logic_1164.all;\n";

// A plain VHDL name has no two underscores in a row.
std::string identifier(const std::string& name) {
  return name.find("__") == std::string::npos ? name : '\\' + name + '\\';
}

std::string port_list(const std::vector<TopPin>& pins, const std::string& indent) {
  std::vector<std::string> lines;
  lines.reserve(pins.size());
  for (const TopPin& pin : pins) {
    lines.push_back(
        fmt::format("{}  {:25} : {} std_logic{}", indent, pin.name, pin.is_input ? "in " : "out",
                    pin.is_vector ? fmt::format("_vector({} downto 0)", pin.bits - 1) : ""));
  }
  return fmt::format("{0}port (\n{1}\n{0});\n", indent, fmt::join(lines, ";\n"));
}

std::string component_of(const Top& top) {
  return fmt::format("\n  component {} is\n{}  end component;\n", identifier(top.name),
                     port_list(top.pins, "    "));
}

std::string example_of(const Package& package) {
  std::vector<TopPin> ports;
  std::string instances;
  for (const ExportedCore& core : package.cores) {
    const Top& top = core.strict ? *core.strict : core.plain;
    const std::string role = internal::name_of(core.design.role);
    std::vector<std::string> lines;
    for (const TopPin& pin : top.pins) {
      ports.emplace_back(pin).name = role + '_' + pin.name;
      lines.push_back(fmt::format("      {:15} => {}", pin.name, ports.back().name));
    }
    instances += fmt::format("\n  {} : {}\n    port map (\n{}\n    );\n", role,
                             identifier(top.name), fmt::join(lines, ",\n"));
  }
  return fmt::format(
      "-- The cores of {name}.md in a VHDL design.\n{libraries}use work.{package}.all;\n\nentity "
      "{entity} is\n{ports}end entity;\n\n"
      "architecture structure of {entity} is\nbegin{instances}end architecture;\n",
      fmt::arg("name", package.name), fmt::arg("libraries", kLibraries),
      fmt::arg("package", identifier(package.name + "_pkg")),
      fmt::arg("entity", identifier(package.name + "_example")),
      fmt::arg("ports", port_list(ports, "  ")), fmt::arg("instances", instances));
}

}  // namespace

Files vhdl_files(const Package& package) {
  std::string components;
  for (const ExportedCore& core : package.cores)
    components += component_of(core.plain) + (core.strict ? component_of(*core.strict) : "");
  const std::string text = fmt::format(
      "-- The Verilog cores of {}.md, as VHDL components.\n{}\npackage {} is{}end package;\n",
      package.name, kLibraries, identifier(package.name + "_pkg"), components);
  return {{package.name + "_pkg.vhd", text}, {package.name + "_example.vhd", example_of(package)}};
}

}  // namespace gfec::flow
