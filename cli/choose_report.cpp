#include "choose_report.hpp"

#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "table.hpp"

namespace gfec::cli {
namespace {

struct SkipWords {
  flow::Skipped reason;
  const char* key;
  const char* text;
};

constexpr std::array<SkipWords, 5> kSkipWords{
    {{flow::Skipped::too_slow, "too_slow", "would need too fast a clock"},
     {flow::Skipped::too_large, "too_large", "would not fit"},
     {flow::Skipped::too_many_pins, "too_many_pins", "would need too many pins"},
     {flow::Skipped::no_better, "no_better", "promised too little"},
     {flow::Skipped::untried, "untried", "remained"}}};

double to_places(double value, int places) {
  const double scale = std::pow(10, places);
  return std::round(value * scale) / scale;
}

std::size_t count_skipped(const flow::SearchResult& findings, flow::Skipped reason) {
  return findings.skipped.count(reason) == 0 ? 0 : findings.skipped.at(reason);
}

std::string export_line(const ChooseReport& report, const flow::Candidate& core) {
  flow::Command words = report.arguments.words();
  words.insert(words.begin(), {"gfec", "export"});
  for (const auto& [name, value] : core.settings)
    words.insert(words.end(), {"-P", fmt::format("{}={}", name, value)});
  words.insert(words.end(), {"--core", report.role, "-o", report.role});
  return flow::shell_text(words);
}

Json candidate_json(const ChooseReport& report, const flow::Candidate& core) {
  return {{"settings", parameters_json(core.settings)},
          {"clocks_per_block", core.timing.clocks_per_block},
          {"latency", core.timing.latency},
          {"needed_mhz", to_places(report.goal.needed_mhz(core), 2)}};
}

Json trial_json(const ChooseReport& report, const flow::Trial& trial) {
  const flow::Figures& figures = trial.figures;
  Json json = candidate_json(report, trial.core);
  json["meets"] = trial.meets(report.goal);
  if (figures.cells > 0) {
    json.update({{"cells", figures.cells},
                 {"flip_flops", figures.report.area.flip_flops},
                 {"block_rams", figures.report.area.block_rams}});
  }
  if (const auto& depth = figures.report.depth) {
    json.update(
        {{"logic_levels", depth->levels}, {"cell_delay_ns", to_places(depth->cell_delay_ns, 2)}});
  }
  if (figures.mhz > 0) {
    json.update({{"mhz", to_places(figures.mhz, 2)},
                 {"gbps", to_places(trial.gbps(), 3)},
                 {"latency_ns", to_places(trial.latency_ns(), 1)}});
  } else {
    json["problem"] = figures.problem;
  }
  if (trial.meets(report.goal)) json["export"] = export_line(report, trial.core);
  return json;
}

std::string best_text(const ChooseReport& report) {
  const bool is_routed = report.options.target->router.has_value();
  std::vector<TableRow> rows{{"", is_routed ? "cells" : "LUTs", "block RAMs",
                              is_routed ? "MHz" : "estimated MHz", "Gb/s", "latency in ns",
                              "in clocks", "settings"}};
  std::vector<TableRow> commands;
  for (const flow::Trial& trial : report.findings.best) {
    const std::string number = std::to_string(rows.size());
    rows.push_back({number, std::to_string(trial.figures.cells),
                    std::to_string(trial.figures.report.area.block_rams),
                    fmt::format("{:.1f}", trial.figures.mhz), fmt::format("{:.3f}", trial.gbps()),
                    fmt::format("{:.1f}", trial.latency_ns()),
                    std::to_string(trial.core.timing.latency), name_of_candidate(trial.core)});
    commands.push_back({number, export_line(report, trial.core)});
  }
  return table_text(rows, "rrrrrrrl", "  ") + '\n' + table_text(commands, "rl", "  ");
}

// Why even this one was not measured.
std::string hindrance_of(const ChooseReport& report, const flow::Candidate& core) {
  const flow::Target& target = *report.options.target;
  if (report.findings.is_out_of_time) return "there was no time to measure it";
  if (!target.router || count_skipped(report.findings, flow::Skipped::too_slow) > 0) {
    return fmt::format("it would need {:.0f} MHz, and gfec hopes for at most {} on this chip",
                       report.goal.needed_mhz(core), target.top_mhz);
  }
  if (target.router->pins != 0 && core.pins > target.router->pins)
    return fmt::format("it has {} pins, and the package has {}", core.pins, target.router->pins);
  return fmt::format("it would take about {:.0f} cells, and the chip has {}", core.estimated_cells,
                     target.router->cells);
}

std::string nearest_text(const ChooseReport& report) {
  if (const auto& trial = report.findings.nearest) {
    return fmt::format("No core that was measured reaches that. The nearest is\n  {}\n",
                       summary_of(*trial, report.goal));
  }
  const auto& core = report.findings.nearest_by_formula;
  return !core ? ""
               : fmt::format("No core was measured. The nearest by formula is\n  {}: {}\n",
                             name_of_candidate(*core), hindrance_of(report, *core));
}

std::string tally_text(const flow::SearchResult& findings) {
  std::size_t all = findings.trials.size();
  std::vector<std::string> others;
  for (const SkipWords& words : kSkipWords) {
    const std::size_t count = count_skipped(findings, words.reason);
    all += count;
    if (count > 0) others.push_back(fmt::format("; {} {}", count, words.text));
  }
  const bool wants_tries =
      count_skipped(findings, flow::Skipped::untried) > 0 && !findings.is_out_of_time;
  return fmt::format("Measured {} of {}{}.\n{}", findings.trials.size(),
                     internal::counted(all, "candidate"), fmt::join(others, ""),
                     wants_tries ? "One that remains may be better; --tries allows more.\n" : "");
}

}  // namespace

std::string name_of_candidate(const flow::Candidate& core) {
  std::vector<std::string> settings;
  settings.reserve(core.settings.size());
  for (const auto& [name, value] : core.settings)
    settings.push_back(fmt::format("{}={}", name, value));
  return settings.empty() ? "the defaults" : fmt::to_string(fmt::join(settings, " "));
}

std::string summary_of(const flow::Trial& trial, const flow::Goal& goal) {
  const flow::Figures& figures = trial.figures;
  const bool is_estimate = figures.report.depth.has_value();
  std::string text = name_of_candidate(trial.core) + ": ";
  if (figures.cells > 0)
    text += fmt::format("{} {}, ", figures.cells, is_estimate ? "LUTs" : "cells");
  if (figures.mhz == 0) return text + figures.problem;
  text += fmt::format("{}{:.1f} MHz, {:.3f} Gb/s, {:.1f} ns", is_estimate ? "an estimated " : "",
                      figures.mhz, trial.gbps(), trial.latency_ns());
  return trial.meets(goal)
             ? text
             : fmt::format("{}; it needs {:.1f} MHz", text, goal.needed_mhz(trial.core));
}

std::string ChooseReport::title() const {
  return fmt::format("The {} of {} at {} Gb/s{}", role, arguments.code, goal.gbps,
                     goal.max_latency_ns ? fmt::format(" within {} ns", *goal.max_latency_ns) : "");
}

std::string ChooseReport::text() const {
  std::string all = fmt::format(
      "{}, parity included\non {}\n\n{}\n{}", title(), options.target->device,
      findings.best.empty() ? nearest_text(*this) : best_text(*this), tally_text(findings));
  if (!findings.trials.empty())
    all += flow::method_of(findings.trials.front().figures.report, options) + '\n';
  return all;
}

Json ChooseReport::json() const {
  Json all{{"code", code},
           {"core", role},
           {"target", options.target->name},
           {"device", options.target->device},
           {"gbps", goal.gbps},
           {"max_latency_ns", goal.max_latency_ns ? Json(*goal.max_latency_ns) : Json()},
           {"clock_is_estimated", !options.target->router}};
  if (!findings.trials.empty()) {
    const flow::SynthReport& first = findings.trials.front().figures.report;
    all["yosys"] = first.yosys_version;
    if (first.placement)
      all.update({{"nextpnr", first.placement->router_version}, {"seeds", options.seeds}});
    all["method"] = flow::method_of(first, options);
  }
  all["cores"] = all["measured"] = Json::array();
  for (const flow::Trial& trial : findings.best) all["cores"].push_back(trial_json(*this, trial));
  for (const flow::Trial& trial : findings.trials)
    all["measured"].push_back(trial_json(*this, trial));
  if (findings.nearest) all["nearest"] = trial_json(*this, *findings.nearest);
  if (const auto& core = findings.nearest_by_formula) {
    all["nearest"] = candidate_json(*this, *core);
    all["nearest"]["problem"] = hindrance_of(*this, *core);
  }
  for (const SkipWords& words : kSkipWords)
    all["skipped"][words.key] = count_skipped(findings, words.reason);
  if (findings.is_out_of_time) all["out_of_time"] = true;
  return all;
}

}  // namespace gfec::cli
