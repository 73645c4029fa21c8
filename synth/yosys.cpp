#include "synth/yosys.hpp"

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <regex>
#include <sstream>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "synth/logic_levels.hpp"
#include "tools/cache.hpp"
#include "tools/process.hpp"
#include "tools/templates.hpp"
#include "tools/top.hpp"

namespace gfec::flow {
namespace {

namespace fs = std::filesystem;
using nlohmann::json;

Command yosys_with(Yosys yosys, const Command& arguments) {
  Command command = yosys == Yosys::current ? installed(kCurrentYosys) : Command{"yosys"};
  command.insert(command.end(), arguments.begin(), arguments.end());
  return command;
}

void run_script(const fs::path& folder, const SynthOptions& options) {
  // The current Yosys prints nothing once ABC has run, so a late error is only in its log.
  const bool needs_log = options.yosys == Yosys::current;
  Command command =
      yosys_with(options.yosys, needs_log ? Command{"-q", "-l", "../yosys.log", "../synth.ys"}
                                          : Command{"-q", "../synth.ys"});
  // ABC is started through a shell with the path of its temporary folder.
  command.insert(command.begin(), {"env", "TMPDIR=."});
  Finished finished = run(command, folder / "rtl", {}, options.deadline);
  // Debian's ABC aborts now and then, by the addresses that its memory happens to get.
  if (finished.status != 0 && finished.output.find("return code 134") != std::string::npos)
    finished = run(command, folder / "rtl", {}, options.deadline);
  if (finished.status != 0 && fs::exists(folder / "yosys.log"))
    finished.output += internal::read_file(folder / "yosys.log");
  require_success(command, finished);
  fs::remove(folder / "yosys.log");
}

// It has no area yet.
Netlist run_yosys(const RtlSources& sources, const std::string& commands,
                  const std::string& purpose, const SynthOptions& options,
                  const std::string& afterwards = "") {
  const std::string script = commands + "\nwrite_json ../netlist.json\n" + afterwards;
  const std::string version = checked_version(yosys_with(options.yosys, {"-V"}), "0.23");
  const fs::path done =
      cached("yosys", {version, script, sources.content()}, [&](const fs::path& to) {
        const internal::Stage stage(purpose);
        sources.copy_to(to / "rtl");
        internal::write_file(to / "synth.ys", script);
        run_script(to, options);
        require_json(to / "netlist.json", "modules", "yosys");
      });
  return {done / "netlist.json", version_number(version), {}, {}};
}

Area area_of_primitive(const Target& target, const std::string& type) {
  for (const auto& [prefix, area] : target.primitives) {
    if (type.compare(0, prefix.size(), prefix) == 0) return area;
  }
  return {};
}

void add(Area& total, const Area& part) {
  total.luts += part.luts;
  total.flip_flops += part.flip_flops;
  total.block_rams += part.block_rams;
  total.shift_register_luts += part.shift_register_luts;
  total.ram_luts += part.ram_luts;
}

bool is_ours(const std::string& type) { return type.find("gfec_") != std::string::npos; }

Area area_of(const Target& target, const json& modules, const std::string& type) {
  if (!is_ours(type)) return area_of_primitive(target, type);
  Area total;
  for (const json& cell : modules.at(type).at("cells"))
    add(total, area_of(target, modules, cell.at("type")));
  return total;
}

// Reads the sources, from their own folder, sets the parameters and ties the inputs.
std::string read_commands(const YosysJob& job) {
  std::string script =
      fmt::format("read_verilog -defer -I. {}\nchparam", fmt::join(job.sources.listed, " "));
  for (const auto& [name, value] : job.module.parameters)
    script += fmt::format(" -set {} {}", name, value);
  script += fmt::format(" {}\n", job.module.name);
  for (const internal::Port& input : job.tied_low)
    script += filled("yosys/tie_low.ys", fmt::arg("top", job.module.name),
                     fmt::arg("port", input.name), fmt::arg("bits", input.bits));
  if (!job.open.empty())
    script += fmt::format("hierarchy -top {0}\nrename -top {0}\n", job.module.name);
  for (const std::string& output : job.open)
    script += fmt::format("delete -output {}/{}\n", job.module.name, output);
  return script;
}

double latest_arrival_ns(const std::string& timing) {
  static const std::regex latest(R"(Latest arrival time in '.*' is (\d+):)");
  std::smatch picoseconds;
  if (std::regex_search(timing, picoseconds, latest)) return std::stod(picoseconds[1]) / 1000;
  if (timing.find("No timing paths found") == std::string::npos)
    internal::refuse("yosys ended with status 0, but its sta gave no arrival time");
  return 0;
}

}  // namespace

void require_json(const fs::path& file, const std::string& key, const std::string& tool) {
  if (!fs::exists(file) || !json::parse(internal::read_file(file), nullptr, false).contains(key))
    internal::refuse("{} ended with status 0, but its {} is missing or incomplete", tool,
                     file.filename().string());
}

std::string version_number(const std::string& text) {
  static const std::regex number(R"(\d+(\.\d+)+)");
  std::smatch found;
  return std::regex_search(text, found, number) ? found.str() : "unknown";
}

std::string synth_command(const Target& target, Yosys yosys, const std::string& top) {
  // Newer Yosys leaves $scopeinfo cells, which older nextpnr tries to place. The ? stands for
  // the $, which a shell would expand.
  std::string command =
      fmt::format("{} -top {}; delete t:?scopeinfo",
                  yosys == Yosys::current ? target.current_synth : target.synth, top);
  if (target.then.empty()) return command;
  std::istringstream lines(filled("yosys/" + target.then, fmt::arg("top", top)));
  for (std::string line; std::getline(lines, line);) {
    if (line[0] != '#') command += "; " + line;
  }
  return command;
}

YosysJob job_for(const RtlSources& sources, const internal::CoreDesign& design,
                 const SynthOptions& options) {
  const Buildable built = buildable(sources, design);
  YosysJob job{built.sources, built.module, idle_inputs(design), options.open};
  std::vector<std::string> outputs;
  std::size_t pins = 0;
  for (const internal::Port& port : design.ports) {
    if (!port.is_input()) outputs.push_back(port.name);
    if (std::count(job.open.begin(), job.open.end(), port.name) == 0) pins += port.bits;
  }
  for (const std::string& name : job.open) {
    if (std::count(outputs.begin(), outputs.end(), name) == 0) {
      internal::refuse("{} is no output of {}; they are {}", internal::in_quotes(name),
                       design.module.name, fmt::join(outputs, ", "));
    }
  }
  // A word-wide core is never alone on a chip, so a lack of pins is no misfit.
  const auto& router = options.target->router;
  job.has_pins = design.shape.has_beats || !router || router->pins == 0 || pins <= router->pins;
  return job;
}

Netlist map_with(const YosysJob& job, const SynthOptions& options, const std::string& script) {
  return run_yosys(job.sources,
                   read_commands(job) + filled(script, fmt::arg("top", job.module.name)),
                   "synthesising " + job.module.name, options);
}

Netlist map_to_cells(const YosysJob& job, const SynthOptions& options) {
  const Target& target = *options.target;
  const std::string& top = job.module.name;
  Netlist netlist = run_yosys(
      job.sources,
      read_commands(job) + synth_command(target, options.yosys, top) +
          (job.has_pins ? "" : fmt::format("\ndelete -port {0}/x:* {0}/clk %d", top)),
      "synthesising " + top, options, target.router ? "" : template_text("yosys/cell_delay.ys"));
  const json design = json::parse(internal::read_file(netlist.json));
  netlist.area = area_of(target, design.at("modules"), top);
  if (!target.router) {
    netlist.depth = {
        logic_levels(design.at("modules").at(top)),
        latest_arrival_ns(internal::read_file(netlist.json.parent_path() / "timing.txt"))};
  }
  return netlist;
}

std::vector<ModuleArea> area_by_module(const YosysJob& job, const SynthOptions& options) {
  const internal::Module& module = job.module;
  const Netlist netlist =
      run_yosys(job.sources,
                read_commands(job) + filled("yosys/keep_parts.ys", fmt::arg("top", module.name)) +
                    synth_command(*options.target, options.yosys, module.name),
                "area by module", options);
  const json modules = json::parse(internal::read_file(netlist.json)).at("modules");
  std::map<std::string, Area> parts;
  for (const auto& [name, cell] : modules.at(module.name).at("cells").items()) {
    const std::string type = cell.at("type");
    add(parts[is_ours(type) ? name.substr(name.rfind('.') + 1) : "(top)"],
        area_of(*options.target, modules, type));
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
