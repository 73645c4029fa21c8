#include "commands.hpp"
#include "gfec/internal/core_description.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "report.hpp"

namespace gfec::cli {
namespace {

using internal::CoreDescription;

Json parameters_of(const std::vector<internal::Parameter>& parameters, bool for_json) {
  Json rows = Json::array();
  for (const internal::Parameter& parameter : parameters) {
    const auto& range = parameter.range;
    const auto shown = [&](const Json& number) {
      return parameter.is_hex && !for_json
                 ? Json(fmt::format("'h{:x}", number.get<std::uint64_t>()))
                 : number;
    };
    rows.push_back({{"name", parameter.name},
                    {"default", shown(parameters_json({{"it", parameter.default_value}})["it"])},
                    {"least", range ? shown(range->least) : Json()},
                    {"most", range ? shown(range->most) : Json()},
                    {"meaning", parameter.meaning}});
  }
  return rows;
}

Json ports_of(const CoreDescription& core) {
  Json rows = Json::array();
  for (const internal::PortDescription& port : core.ports) {
    rows.push_back({{"name", port.name},
                    {"direction", port.is_input() ? "in" : "out"},
                    {"width", port.width.formula},
                    {"meaning", port.meaning}});
  }
  return rows;
}

Report report_of(const CoreDescription& core, bool for_json) {
  Report report;
  report.fact("module", core.module);
  report.fact("summary", core.summary);
  if (!core.widths.empty()) report.fact("widths", core.widths);
  report.table("parameters", parameters_of(core.parameters, for_json), "parameters");
  if (!core.choices.empty()) {
    report.table("choices", parameters_of(core.choices, for_json),
                 "more for -P; these are no parameters of the module");
  }
  report.table("ports", ports_of(core), "ports");
  return report;
}

class Cores final : public Command {
  void declare(Arguments& arguments) override {
    arguments.text("MODULE", module_, "", "Show this one's parameters and ports");
    arguments.flag("--json", json_, kJsonHelp);
  }

  Status run() override {
    std::vector<std::string> names;
    std::vector<TableRow> rows{{"module", "summary"}};
    Json list = Json::array();
    for (const CoreDescription& core : internal::core_descriptions()) {
      if (core.module == module_ || core.module == "gfec_" + module_) {
        report_of(core, json_).print(json_);
        return Status::ok;
      }
      names.push_back(core.module);
      rows.push_back({core.module, core.summary});
      list.push_back(report_of(core, true).json());
    }
    if (!module_.empty()) {
      internal::refuse("{} is none of the cores that `gfec cores` lists{}",
                       internal::in_quotes(module_), internal::suggestion(module_, names));
    }
    json_ ? print_json(list)
          : print(table_text(rows) +
                  "\nThe manual has their timing, and the smaller parts: the decoder's stages, "
                  "LFSRs, the parts of the links, the memories, the sideband and the counters.\n");
    return Status::ok;
  }

  std::string module_;
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> cores_command() { return std::make_shared<Cores>(); }

}  // namespace gfec::cli
