#include "synth/yosys.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "tools/cache.hpp"
#include "tools/process.hpp"
#include "tools/templates.hpp"

namespace gfec::flow {
namespace {

namespace fs = std::filesystem;
using nlohmann::json;

fs::path run_yosys(const RtlSources& sources, const std::string& commands,
                   const std::string& purpose, const Deadline& deadline) {
  const std::string script = commands + "\nwrite_json ../netlist.json\n";
  const std::string version = checked_version({"yosys", "-V"}, "0.23");
  return cached(
             "yosys", {version, script, sources.content()},
             [&](const fs::path& to) {
               const internal::Stage stage(purpose);
               sources.copy_to(to / "rtl");
               internal::write_file(to / "synth.ys", script);
               // ABC is started through a shell with the path of its temporary folder.
               run_checked({"env", "TMPDIR=.", "yosys", "-q", "../synth.ys"}, to / "rtl", deadline);
               require_json(to / "netlist.json", "modules", "yosys");
             }) /
         "netlist.json";
}

// What one primitive uses. Distributed RAMs and shift registers are LUTs too.
Area area_of_primitive(const std::string& type) {
  static const std::vector<std::pair<std::string, Area>> by_prefix{
      {"SB_LUT4", {1, 0, 0}}, {"SB_DFF", {0, 1, 0}},     {"SB_RAM", {0, 0, 1}},
      {"CCU2C", {2, 0, 0}},   {"TRELLIS_FF", {0, 1, 0}}, {"TRELLIS_DPR", {6, 0, 0}},
      {"DP16KD", {0, 0, 1}},  {"PDPW16KD", {0, 0, 1}},   {"LUT", {1, 0, 0}},
      {"INV", {1, 0, 0}},     {"SRL", {1, 0, 0}},        {"FD", {0, 1, 0}},
      {"RAMB18", {0, 0, 1}},  {"RAMB36", {0, 0, 2}},     {"RAM32M", {4, 0, 0}},
      {"RAM64M", {4, 0, 0}},  {"RAM128X1D", {4, 0, 0}},  {"RAM256X1S", {4, 0, 0}},
      {"RAM", {2, 0, 0}}};
  for (const auto& [prefix, area] : by_prefix) {
    if (type.compare(0, prefix.size(), prefix) == 0) return area;
  }
  return {};
}

void add(Area& total, const Area& part) {
  total.luts += part.luts;
  total.flip_flops += part.flip_flops;
  total.block_rams += part.block_rams;
}

bool is_ours(const std::string& type) { return type.find("gfec_") != std::string::npos; }

Area area_of(const json& modules, const std::string& type) {
  if (!is_ours(type)) return area_of_primitive(type);
  Area total;
  for (const json& cell : modules.at(type).at("cells"))
    add(total, area_of(modules, cell.at("type")));
  return total;
}

// Reads the sources, from their own folder, and sets the parameters.
std::string read_commands(const RtlSources& sources, const internal::Module& module) {
  std::string script =
      fmt::format("read_verilog -defer -I. {}\nchparam", fmt::join(sources.listed, " "));
  for (const auto& [name, value] : module.parameters)
    script += fmt::format(" -set {} {}", name, value);
  return script + fmt::format(" {}\n", module.name);
}

std::string tie_commands(const std::string& top, const std::vector<internal::Port>& inputs) {
  std::string script;
  for (const internal::Port& input : inputs)
    script += filled("yosys/tie_low.ys", fmt::arg("top", top), fmt::arg("port", input.name),
                     fmt::arg("bits", input.bits));
  return script;
}

}  // namespace

void require_json(const fs::path& file, const std::string& key, const std::string& tool) {
  if (!fs::exists(file) || !json::parse(internal::read_file(file), nullptr, false).contains(key))
    internal::refuse("{} ended with status 0, but its {} is missing or incomplete", tool,
                     file.filename().string());
}

std::string synth_command(Target target, const std::string& top) {
  const char* const command = target == Target::ice40  ? "synth_ice40"
                              : target == Target::ecp5 ? "synth_ecp5 -nowidelut"
                                                       : "synth_xilinx -family xc7 -flatten";
  // Newer Yosys leaves $scopeinfo cells, which older nextpnr tries to place. The ? stands for
  // the $, which a shell would expand.
  return fmt::format("{} -top {}; delete t:?scopeinfo", command, top);
}

Netlist map_to_cells(const RtlSources& sources, const internal::Module& module,
                     const SynthOptions& options) {
  const fs::path netlist =
      run_yosys(sources,
                read_commands(sources, module) + tie_commands(module.name, options.tied_low) +
                    synth_command(options.target, module.name),
                "synthesising " + module.name, options.deadline);
  return {netlist, area_of(json::parse(internal::read_file(netlist)).at("modules"), module.name)};
}

std::vector<ModuleArea> area_by_module(const RtlSources& sources, const internal::Module& module,
                                       const SynthOptions& options) {
  const fs::path netlist =
      run_yosys(sources,
                read_commands(sources, module) + tie_commands(module.name, options.tied_low) +
                    filled("yosys/keep_parts.ys", fmt::arg("top", module.name)) +
                    synth_command(options.target, module.name),
                "area by module", options.deadline);
  const json modules = json::parse(internal::read_file(netlist)).at("modules");
  std::map<std::string, Area> parts;
  for (const auto& [name, cell] : modules.at(module.name).at("cells").items()) {
    const std::string type = cell.at("type");
    add(parts[is_ours(type) ? name.substr(name.rfind('.') + 1) : "(top)"], area_of(modules, type));
  }
  std::vector<ModuleArea> rows;
  for (const auto& [name, area] : parts) {
    if (area.luts + area.flip_flops + area.block_rams > 0) rows.push_back({name, area});
  }
  std::stable_sort(rows.begin(), rows.end(), [](const ModuleArea& a, const ModuleArea& b) {
    return a.area.luts > b.area.luts;
  });
  return rows;
}

}  // namespace gfec::flow
