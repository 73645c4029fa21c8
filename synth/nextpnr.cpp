#include "synth/nextpnr.hpp"

#include <algorithm>
#include <filesystem>
#include <nlohmann/json.hpp>
#include <regex>
#include <string>
#include <vector>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/parallel.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "tools/cache.hpp"
#include "tools/process.hpp"
#include "tools/templates.hpp"

namespace gfec::flow {
namespace {

namespace fs = std::filesystem;
using nlohmann::json;

Command nextpnr_with(const Router& router, const std::vector<Command>& arguments) {
  Command command =
      router.package != nullptr ? installed(*router.package) : Command{router.program};
  for (const Command& part : arguments) command.insert(command.end(), part.begin(), part.end());
  return command;
}

json run_nextpnr(const Netlist& netlist, const SynthOptions& options, const std::string& version,
                 const Command& extra) {
  const Router& router = *options.target->router;
  const Command command = nextpnr_with(
      router, {router.options,
               extra,
               {"--json", "netlist.json", "--report", "report.json", "--timing-allow-fail"}});
  std::vector<std::string> ingredients{version, shell_text(command),
                                       netlist.json.parent_path().filename()};
  if (!router.constraints.empty())
    ingredients.push_back(template_text("nextpnr/" + router.constraints));
  const fs::path done = cached("nextpnr", ingredients, [&](const fs::path& to) {
    fs::copy_file(netlist.json, to / "netlist.json");
    if (!router.constraints.empty())
      internal::write_file(to / router.constraints, ingredients.back());
    run_checked(command, to, options.deadline);
    require_json(to / "report.json", "utilization", "nextpnr");
    fs::remove(to / "netlist.json");
  });
  return json::parse(internal::read_file(done / "report.json"));
}

// Yosys names a mapped net after a source net, then appends the cells on the way to it.
std::string source_name(const std::string& net) {
  static const std::regex appended(
      R"((_(SB_|LUT[1-4]_|TRELLIS_|CCU2C_|PFUMX_|L6MUX21_|DFF[A-Z]*_|ALU_|RAM16)|\$).*)");
  return std::regex_replace(net, appended, " (logic)", std::regex_constants::format_first_only);
}

std::vector<PathStep> critical_path(const json& report) {
  std::vector<PathStep> steps;
  for (const json& path : report.at("critical_paths")) {
    if (path.at("from") != path.at("to") || path.at("from") == "<async>") continue;
    double arrival = 0;
    for (const json& step : path.at("path")) {
      arrival += step.at("delay").get<double>();
      if (step.contains("net")) steps.push_back({source_name(step.at("net")), arrival});
    }
    steps.push_back({"(setup)", arrival});
  }
  return steps;
}

json packed(const Netlist& netlist, const SynthOptions& options, const std::string& version) {
  const internal::Stage stage("packing");
  return run_nextpnr(netlist, options, version, {"--pack-only"}).at("utilization");
}

double mhz_of(const json& report) {
  const json& clocks = report.at("fmax");
  return clocks.empty() ? 0.0 : clocks.front().at("achieved").get<double>();
}

}  // namespace

Placement place_and_route(const Netlist& netlist, const SynthOptions& options) {
  const Router& router = *options.target->router;
  const unsigned seeds = options.seeds;
  Placement placement;
  const std::string version = run_checked(nextpnr_with(router, {{"--version"}}));
  placement.router_version = version_number(version);
  const json usage = packed(netlist, options, version);
  const json& logic = usage.at(router.cell);
  placement.cells = logic.at("used");
  placement.device_cells = logic.at("available");
  for (const auto& [resource, count] : usage.items()) {
    const std::size_t used = count.at("used");
    const std::size_t available =
        resource == router.pin ? router.pins : count.at("available").get<std::size_t>();
    // No core uses a resource that its device lacks altogether.
    if (used > 0 && available == 0)
      internal::refuse(
          "nextpnr does not know the {} cells that Yosys has made; use versions of the two that go "
          "together",
          resource);
    if (used > available && placement.misfit.empty()) {
      placement.misfit =
          fmt::format("it needs {} {}, and the device has {}", used, resource, available);
    }
  }
  if (seeds == 0 || !placement.misfit.empty()) return placement;

  std::vector<json> reports(seeds);
  try {
    internal::Stage stage("placing and routing", seeds);
    internal::parallel_for(seeds, 0, [&](std::size_t i) {
      reports[i] = run_nextpnr(netlist, options, version, {"--seed", std::to_string(i + 1)});
      stage.step();
    });
  } catch (const OutOfTime&) {
    placement.is_out_of_time = true;
    return placement;
  }
  for (const json& report : reports) placement.mhz_by_seed.push_back(mhz_of(report));
  std::sort(reports.begin(), reports.end(),
            [](const json& a, const json& b) { return mhz_of(a) < mhz_of(b); });
  const json& median = reports[(seeds - 1) / 2];
  placement.mhz = mhz_of(median);
  placement.critical_path = critical_path(median);
  return placement;
}

}  // namespace gfec::flow
