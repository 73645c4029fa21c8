#include <chrono>
#include <cmath>

#include "commands.hpp"
#include "core_arguments.hpp"
#include "gfec/internal/core_design.hpp"
#include "gfec/internal/support.hpp"
#include "json.hpp"
#include "synth/synthesis.hpp"
#include "table.hpp"
#include "tools/top.hpp"

namespace gfec::cli {
namespace {

double rounded(double value) { return std::round(value * 100) / 100; }

Json area_json(const flow::Area& area) {
  return {{"luts", area.luts}, {"flip_flops", area.flip_flops}, {"block_rams", area.block_rams}};
}

void add_placement(Json& json, const flow::Placement& placement, double bits_per_clock) {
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

std::string text_of(const Json& json) {
  const auto at = [&](const char* key) { return json.at(key).dump(); };
  std::vector<TableRow> rows;
  if (json.contains("cells"))
    rows.push_back({"logic cells", at("cells") + " of " + at("device_cells")});
  rows.push_back({"LUTs", at("luts")});
  rows.push_back({"flip-flops", at("flip_flops")});
  rows.push_back({"block RAMs", at("block_rams")});
  if (json.contains("misfit")) rows.push_back({"not routed", json.at("misfit")});
  if (json.contains("out_of_time")) rows.push_back({"not routed", "the time limit was reached"});
  if (json.contains("mhz")) {
    rows.push_back(
        {"clock", fmt::format("{} MHz, the median of {}", at("mhz"), at("mhz_by_seed"))});
    rows.push_back({"throughput", at("gbps") + " Gb/s, parity included"});
  }
  rows.push_back({"clocks a block", at("clocks_per_block")});
  rows.push_back({"latency", at("latency") + " clocks"});
  std::string text = fmt::format("{} for {}\non {}\n{}", json.at("module").get<std::string>(),
                                 json.at("code").get<std::string>(),
                                 json.at("device").get<std::string>(), table_text(rows, "", "  "));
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
    arguments.choice("--core", role_, {"encoder", "decoder"}, "Which core to measure");
    arguments.choice("--target", target_, {"ice40", "ecp5", "xc7"}, "The FPGA family");
    arguments.number("--seeds", seeds_, 0, 99,
                     "Routing runs to take the median of; 0 for area alone");
    arguments.number("--time-limit", seconds_, 0, UINT32_MAX,
                     "Seconds after which the tools are stopped; 0 for no limit");
    arguments.flag("--totals", totals_, "Skip the second synthesis that gives the area by module");
    arguments.flag("--json", json_, kJsonHelp);
  }

  [[nodiscard]] std::string out_of_time() const {
    return fmt::format("stopped after {} s; --time-limit allows more, and what is done is kept",
                       seconds_);
  }

  [[nodiscard]] flow::SynthReport synthesise(const internal::CoreDesign& design,
                                             flow::Target target) const {
    flow::SynthOptions options{target, static_cast<unsigned>(seeds_), !totals_};
    options.tied_low = flow::idle_inputs(design);
    if (seconds_ != 0)
      options.deadline = std::chrono::steady_clock::now() + std::chrono::seconds(seconds_);
    try {
      const flow::Buildable built = flow::buildable(flow::RtlSources::load(core_.rtl), design);
      return flow::synthesise(built.sources, built.module, options);
    } catch (const flow::OutOfTime&) {
      internal::refuse("synthesis {}", out_of_time());
    }
  }

  Status run() override {
    const CoreChoice choice = core_.resolve();
    const auto design = internal::core_design(*choice.codec, roles_named(role_)[0], choice.options);
    const flow::Target target = target_ == "ice40"  ? flow::Target::ice40
                                : target_ == "ecp5" ? flow::Target::ecp5
                                                    : flow::Target::xc7;
    const flow::SynthReport report = synthesise(design, target);

    Json json{{"code", choice.codec->name()},
              {"core", role_},
              {"module", design.module.name},
              {"parameters", parameters_json(design.module.parameters)},
              {"target", target_},
              {"device", report.device},
              {"clocks_per_block", design.timing.clocks_per_block},
              {"latency", design.timing.latency}};
    add_companions(json, design);
    json.update(area_json(report.area));
    if (report.placement) {
      add_placement(json, *report.placement,
                    static_cast<double>(choice.codec->block_length() * design.symbol_bits) /
                        static_cast<double>(design.timing.clocks_per_block));
    }
    for (const flow::ModuleArea& part : report.modules) {
      json["modules"].push_back({{"instance", part.instance}});
      json["modules"].back().update(area_json(part.area));
    }
    json_ ? print_json(json) : print(text_of(json));
    if (json.contains("out_of_time")) internal::refuse("routing {}", out_of_time());
    if (report.lacks_modules) internal::refuse("the area by module {}", out_of_time());
    return Status::ok;
  }

  CoreArguments core_;
  std::string role_ = "decoder";
  std::string target_ = "ice40";
  std::uint64_t seeds_ = 3;
  std::uint64_t seconds_ = 7200;
  bool totals_ = false;
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> synth_command() { return std::make_shared<Synth>(); }

}  // namespace gfec::cli
