#include "commands.hpp"
#include "core_arguments.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "report.hpp"

namespace gfec::cli {
namespace {

using internal::CoreDesign;

// Each design, with the parameter that would choose it if the core has one.
Json designs_of(const CoreDesign& core, bool for_json) {
  Json rows = Json::array();
  for (const internal::StageDesign& design : core.plan.designs) {
    Json choice;
    for (const internal::Parameter& parameter : core.description->parameters) {
      if (parameter.name == internal::upper_case(design.stage))
        choice = fmt::format("{}={}", parameter.name, design.number);
    }
    rows.push_back({{"stage", design.stage},
                    {"design", design.name},
                    {"parameter", choice},
                    {"meaning", design.meaning}});
    if (for_json) rows.back()["number"] = design.number;
  }
  return rows;
}

Report plan_of(const Codec& codec, const CoreDesign& core, bool for_json) {
  Report report;
  report.fact("module", core.module.name);
  report.data("parameters", parameters_json(core.module.parameters));
  report.fact("shape", core.shape.name);
  if (core.plan.parts.size() > 1)
    report.fact("parts", core.plan.parts, fmt::format("{}", fmt::join(core.plan.parts, " -> ")));
  report.fact("clocks_per_block", core.timing.clocks_per_block);
  report.fact("latency", core.timing.latency);
  Json others = Json::array();
  for (const internal::CoreDescription* other : internal::cores_of(codec, core.role)) {
    if (other == core.description) continue;
    const bool is_usual = other == internal::cores_of(codec, core.role).front();
    others.push_back({{"module", other->module},
                      {"chosen_by", is_usual ? "the defaults" : other->choices.front().name}});
  }
  Json sizes = Json::array();
  for (const internal::PlannedSize& size : core.plan.sizes)
    sizes.push_back({{"name", size.name}, {"value", size.value}, {"meaning", size.meaning}});
  for (const auto& [key, rows] : {std::pair{"designs", designs_of(core, for_json)},
                                  {"sizes", sizes},
                                  {"other_cores", others}})
    rows.empty() ? report.data(key, rows) : report.table(key, rows, label_of(key));
  return report;
}

class ShowPlan final : public Command {
  void declare(Arguments& arguments) override {
    arguments.required("CODE", core_.code, "", kCodeHelp);
    core_.declare_parameters(arguments);
    core_.takes_links = true;
    arguments.choice("--core", role_, {"encoder", "decoder", "both"}, "Which cores");
    arguments.flag("--json", json_, kJsonHelp);
  }

  Status run() override {
    const CoreChoice choice = core_.resolve();
    std::vector<Report> reports;
    Json list = Json::array();
    for (const Role role : roles_named(role_)) {
      reports.push_back(plan_of(*choice.codec,
                                internal::core_design(*choice.codec, role, choice.options), json_));
      list.push_back(reports.back().json());
    }
    if (json_) print_json(list);
    for (std::size_t i = 0; i < reports.size() && !json_; ++i) {
      if (i > 0) print("\n");
      reports[i].print(false);
    }
    return Status::ok;
  }

  CoreArguments core_;
  std::string role_ = "both";
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> plan_command() { return std::make_shared<ShowPlan>(); }

}  // namespace gfec::cli
