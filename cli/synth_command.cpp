#include <cmath>
#include <memory>
#include <string>
#include <vector>

#include "commands.hpp"
#include "core_arguments.hpp"
#include "gfec/internal/core_design.hpp"
#include "gfec/internal/support.hpp"
#include "json.hpp"
#include "synth/asic.hpp"
#include "synth_arguments.hpp"
#include "table.hpp"

namespace gfec::cli {
namespace {

constexpr const char* kAsic = "asic";

double rounded(double value) { return std::round(value * 100) / 100; }

Json area_json(const flow::Area& area) {
  return {{"luts", area.luts}, {"flip_flops", area.flip_flops}, {"block_rams", area.block_rams}};
}

void add_placement(Json& json, const flow::Placement& placement, double bits_per_clock) {
  json["nextpnr"] = placement.router_version;
  json["cells"] = placement.cells;
  json["device_cells"] = placement.device_cells;
  json["fits"] = placement.misfit.empty();
  if (!placement.misfit.empty()) json["misfit"] = placement.misfit;
  if (placement.is_out_of_time) json["out_of_time"] = true;
  if (placement.mhz == 0) return;
  json["mhz"] = rounded(placement.mhz);
  for (const double mhz : placement.mhz_by_seed) json["mhz_by_seed"].push_back(rounded(mhz));
  json["gbps"] = std::round(placement.mhz * bits_per_clock) / 1000;
  for (const flow::PathStep& step : placement.critical_path) {
    json["critical_path"].push_back({{"net", step.net}, {"ns", rounded(step.arrival_ns)}});
  }
}

void add_depth(Json& json, const flow::Area& area, const flow::Depth& depth) {
  json["logic_luts"] = area.logic_luts();
  json["shift_register_luts"] = area.shift_register_luts;
  json["ram_luts"] = area.ram_luts;
  json["logic_levels"] = depth.levels;
  json["cell_delay_ns"] = rounded(depth.cell_delay_ns);
}

std::string summary_text(const Json& json, std::vector<TableRow> rows, const std::string& tools) {
  if (json.contains("open"))
    rows.push_back({"left open", fmt::to_string(fmt::join(
                                     json.at("open").get<std::vector<std::string>>(), ", "))});
  rows.push_back({"clocks a block", json.at("clocks_per_block").dump()});
  rows.push_back({"latency", json.at("latency").dump() + " clocks"});
  rows.push_back({"tools", tools});
  return fmt::format("{} for {}\non {}\n{}", json.at("module").get<std::string>(),
                     json.at("code").get<std::string>(), json.at("device").get<std::string>(),
                     table_text(rows, "", "  "));
}

std::string asic_text(const Json& json) {
  const auto at = [&](const char* key) { return json.at(key).dump(); };
  return summary_text(json,
                      {{"area", at("area") + " in the library's unit, of which " +
                                    at("flip_flop_area") + " in flip-flops"},
                       {"cells", at("cells")},
                       {"flip-flops", at("flip_flops")},
                       {"delay", at("delay_ns") + " ns in gates, without wires and flip-flops"}},
                      "Yosys " + json.at("yosys").get<std::string>() + " and its ABC");
}

std::string text_of(const Json& json, const std::string& tools) {
  const auto at = [&](const char* key) { return json.at(key).dump(); };
  std::vector<TableRow> rows;
  if (json.contains("cells"))
    rows.push_back({"logic cells", at("cells") + " of " + at("device_cells")});
  rows.push_back({"LUTs", at("luts")});
  if (json.contains("logic_luts")) {
    rows.back().back() += fmt::format(": {} of logic, {} of shift registers, {} of RAM",
                                      at("logic_luts"), at("shift_register_luts"), at("ram_luts"));
  }
  rows.push_back({"flip-flops", at("flip_flops")});
  rows.push_back({"block RAMs", at("block_rams")});
  if (json.contains("logic_levels")) {
    rows.push_back({"logic levels", at("logic_levels")});
    rows.push_back({"cell delay", at("cell_delay_ns") + " ns, without wires"});
  }
  if (json.contains("misfit")) rows.push_back({"not routed", json.at("misfit")});
  if (json.contains("out_of_time")) rows.push_back({"not routed", "the time limit was reached"});
  if (json.contains("mhz")) {
    rows.push_back(
        {"clock", fmt::format("{} MHz, the median of {}", at("mhz"), at("mhz_by_seed"))});
    rows.push_back({"throughput", at("gbps") + " Gb/s, parity included"});
  }
  if (json.contains("pins"))
    rows.push_back({"pins", "only the clock has one; the package has too few"});
  std::string text = summary_text(json, rows, tools);
  if (json.contains("modules")) {
    rows = {{"part", "LUTs", "flip-flops", "block RAMs"}};
    for (const Json& part : json.at("modules")) {
      rows.push_back({part.at("instance"), part.at("luts").dump(), part.at("flip_flops").dump(),
                      part.at("block_rams").dump()});
    }
    text += "\narea by module, each optimised alone\n" + table_text(rows, "lrrr", "  ");
  }
  if (json.contains("critical_path")) {
    rows = {{"ns", "net"}};
    for (const Json& step : json.at("critical_path")) {
      rows.push_back({fmt::format("{:.2f}", step.at("ns").get<double>()), step.at("net")});
    }
    text += "\ncritical path\n" + table_text(rows, "r", "  ");
  }
  return text;
}

class Synth final : public Command {
  void declare(Arguments& arguments) override {
    core_.declare(arguments);
    core_.takes_links = true;
    arguments.choice("--core", role_, {"encoder", "decoder"}, "Which core to measure");
    std::vector<std::string> targets = flow::target_names();
    targets.emplace_back(kAsic);
    arguments.choice("--target", tools_.target, targets, "The FPGA family, or standard cells");
    arguments.text("--liberty", liberty_, "FILE", "The library of cells, for --target asic");
    arguments.repeated("--open", open_, "PORT", "Leave this output open, so that it costs nothing");
    tools_.declare(arguments, 0);
    arguments.flag("--totals", totals_, "Skip the second synthesis that gives the area by module");
    arguments.flag("--json", json_, kJsonHelp);
  }

  [[nodiscard]] flow::SynthOptions options() const {
    SynthArguments tools = tools_;
    if (tools.target == kAsic) tools.target = flow::target_names().front();
    flow::SynthOptions options = tools.options();
    options.by_module = !totals_;
    options.open = open_;
    return options;
  }

  Status run() override {
    if (liberty_.empty() == (tools_.target == kAsic))
      internal::refuse("--target asic and --liberty FILE go together");
    const CoreChoice choice = core_.resolve();
    const auto design = internal::core_design(*choice.codec, roles_named(role_)[0], choice.options);
    Json json{{"code", choice.codec->name()},
              {"core", role_},
              {"module", design.module.name},
              {"parameters", parameters_json(design.module.parameters)},
              {"target", tools_.target},
              {"device", ""},
              {"yosys", ""},
              {"clocks_per_block", design.timing.clocks_per_block},
              {"latency", design.timing.latency}};
    if (!open_.empty()) json["open"] = open_;
    add_companions(json, design);
    try {
      liberty_.empty() ? report_on_a_chip(json, *choice.codec, design)
                       : report_in_cells(json, design);
    } catch (const flow::OutOfTime&) {
      internal::refuse("synthesis {}", tools_.out_of_time());
    }
    return Status::ok;
  }

  void report_in_cells(Json& json, const internal::CoreDesign& design) const {
    const flow::AsicReport report =
        flow::synthesise_for_cells(flow::RtlSources::load(core_.rtl), design, liberty_, options());
    json.update({{"device", report.library},
                 {"yosys", report.yosys_version},
                 {"cells", report.cells},
                 {"flip_flops", report.flip_flops},
                 {"area", rounded(report.area)},
                 {"flip_flop_area", rounded(report.flip_flop_area)},
                 {"delay_ns", rounded(report.delay_ns)}});
    json_ ? print_json(json) : print(asic_text(json));
  }

  void report_on_a_chip(Json& json, const Codec& codec, const internal::CoreDesign& design) const {
    const flow::SynthReport report =
        flow::synthesise(flow::RtlSources::load(core_.rtl), design, options());
    json.update(
        {{"device", flow::target_named(tools_.target).device}, {"yosys", report.yosys_version}});
    if (!report.has_pins) json["pins"] = false;
    json.update(area_json(report.area));
    if (report.placement)
      add_placement(json, *report.placement, flow::bits_per_clock(codec, design));
    if (report.depth) add_depth(json, report.area, *report.depth);
    for (const flow::ModuleArea& part : report.modules) {
      json["modules"].push_back({{"instance", part.instance}});
      json["modules"].back().update(area_json(part.area));
    }
    json_ ? print_json(json) : print(text_of(json, flow::tools_of(report)));
    if (json.contains("out_of_time")) internal::refuse("routing {}", tools_.out_of_time());
    if (report.lacks_modules) internal::refuse("the area by module {}", tools_.out_of_time());
  }

  CoreArguments core_;
  std::string role_ = "decoder";
  SynthArguments tools_{"ice40"};
  std::string liberty_;
  std::vector<std::string> open_;
  bool totals_ = false;
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> synth_command() { return std::make_shared<Synth>(); }

}  // namespace gfec::cli
