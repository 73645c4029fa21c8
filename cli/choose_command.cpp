#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "choose_report.hpp"
#include "commands.hpp"
#include "core_arguments.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "numbers.hpp"
#include "plot.hpp"
#include "result_files.hpp"
#include "synth_arguments.hpp"

namespace gfec::cli {
namespace {

double above_zero(const std::string& text, const char* option) {
  const double value = parse_real(text, option);
  if (value <= 0) internal::refuse("{} must be above 0, not {}", option, internal::in_quotes(text));
  return value;
}

CorePlot plot_of(const ChooseReport& report) {
  const bool is_routed = report.options.target->router.has_value();
  CorePlot picture{fmt::format("{}, on {}", report.title(), report.options.target->name),
                   is_routed ? "latency in ns" : "latency in ns, at an estimated clock rate",
                   is_routed ? "logic cells" : "LUTs"};
  const auto point = [](const flow::Trial& trial) {
    return CorePoint{trial.latency_ns(), trial.figures.cells, name_of_candidate(trial.core)};
  };
  for (const flow::Trial& trial : report.findings.best) picture.best.push_back(point(trial));
  for (const flow::Trial& trial : report.findings.trials) {
    if (trial.figures.mhz > 0)
      (trial.meets(report.goal) ? picture.meeting : picture.missing).push_back(point(trial));
  }
  return picture;
}

class Choose final : public Command {
  void declare(Arguments& arguments) override {
    core_.declare(arguments);
    arguments.required("--gbps", gbps_, "RATE", "The rate to reach, in Gb/s, parity included");
    arguments.choice("--target", tools_.target, flow::target_names(), "The FPGA family; required");
    arguments.text("--max-latency-ns", latency_, "N",
                   "The longest time from a block's first beat in to its first beat out");
    arguments.choice("--core", role_, {"encoder", "decoder"}, "Which core to choose");
    arguments.number("--tries", tries_, 1, UINT32_MAX, "The most cores to measure");
    tools_.declare(arguments, 1);
    arguments.text("--plot", plot_, "FILE",
                   "Draw area against latency with gnuplot: .png, .svg or .pdf");
    arguments.flag("--json", json_, kJsonHelp);
  }

  [[nodiscard]] flow::SearchResult find(const CoreChoice& choice,
                                        const ChooseReport& report) const {
    const Codec& codec = *choice.codec;
    const Role role = roles_named(role_)[0];
    const flow::RtlSources sources = flow::RtlSources::load(core_.rtl);
    const std::vector<flow::Candidate> candidates = [&] {
      const internal::Stage stage("listing the candidates");
      return flow::candidates_for(codec, role, choice.options, choice.given);
    }();
    // An export would be refused.
    internal::core_design(codec, role, candidates.front().options).require_the_decoding_rule();
    std::uint64_t count = 0;
    const auto measure = [&](const flow::Candidate& core) {
      const std::string place = fmt::format("core {} of at most {}", ++count, tries_);
      const flow::Trial trial = [&] {
        const internal::Stage stage(fmt::format("{}, {}", place, name_of_candidate(core)));
        const internal::CoreDesign design = internal::core_design(codec, role, core.options);
        return flow::Trial{core,
                           flow::figures_of(flow::synthesise(sources, design, report.options))};
      }();
      fmt::print(stderr, "{}, {}\n", place, summary_of(trial, report.goal));
      return trial.figures;
    };
    return flow::search_cores(candidates, report.goal, *report.options.target, tries_, measure);
  }

  Status run() override {
    if (tools_.target.empty())
      internal::refuse("--target is required: {}", fmt::join(flow::target_names(), ", "));
    flow::Goal goal{above_zero(gbps_, "--gbps")};
    if (!latency_.empty()) goal.max_latency_ns = above_zero(latency_, "--max-latency-ns");
    const CoreChoice choice = core_.resolve();
    std::optional<internal::Output> picture;
    if (!plot_.empty()) {
      check_can_plot(plot_);
      refuse_overwriting({choice.matrix_file}, picture.emplace(plot_), kPlot);
    }

    ChooseReport report{core_, choice.codec->name(), role_, goal, tools_.options(), {}};
    report.findings = find(choice, report);
    for (const flow::Trial& trial : report.findings.trials) {
      if (trial.figures.cells == 0) internal::show_warning(summary_of(trial, goal));
    }
    json_ ? print_json(report.json()) : print(report.text());
    if (picture) draw(plot_of(report), *picture);
    if (report.findings.is_out_of_time) internal::refuse("the search {}", tools_.out_of_time());
    return report.findings.best.empty() ? Status::failed : Status::ok;
  }

  void draw(const CorePlot& cores, internal::Output& picture) const {
    if (cores.meeting.empty() && cores.missing.empty())
      return internal::show_warning("no core has a clock rate, so nothing is plotted");
    picture.write(plot(cores, plot_));
    picture.commit();
  }

  CoreArguments core_;
  SynthArguments tools_;
  std::string gbps_, latency_, plot_;
  std::string role_ = "decoder";
  std::uint64_t tries_ = 10;
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> choose_command() { return std::make_shared<Choose>(); }

}  // namespace gfec::cli
