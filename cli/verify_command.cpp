#include <chrono>

#include "commands.hpp"
#include "core_arguments.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/parallel.hpp"
#include "gfec/internal/support.hpp"
#include "own_core_arguments.hpp"
#include "result_files.hpp"
#include "tools/process.hpp"
#include "verify/junit.hpp"
#include "verify_report.hpp"

namespace gfec::cli {
namespace {

using internal::name_of;
using internal::refuse;

std::string bound_word(const std::optional<std::size_t>& most) {
  return most ? std::to_string(*most) : "";
}

// The words that were typed, without those that say where results go.
std::string repeating(const std::vector<std::string>& typed) {
  sim::Command words{"gfec"};
  for (std::size_t i = 0; i < typed.size(); ++i) {
    const std::string option = typed[i].substr(0, typed[i].find('='));
    if (option == "--junit" || option == "--wave" || option == "--coverage") {
      i += option == typed[i] ? 1 : 0;
    } else if (option != "--json") {
      words.push_back(typed[i]);
    }
  }
  return sim::shell_text(words);
}

class Verify final : public Command {
  void declare(Arguments& arguments) override {
    // Inputs come first, so that they are known, and safe from --junit, if another is refused.
    core_.declare(arguments);
    own_.declare_sources(arguments);
    arguments.choice("--core", role_, {"encoder", "decoder", "both"}, "Which cores to run");
    arguments.number("--seed", seed_, 0, UINT64_MAX, "Of the stimulus and the start-up state");
    arguments.number("--blocks", blocks_, 1, UINT32_MAX, "About how many blocks to send");
    arguments.text("--wave", wave_, "FILE",
                   "Write a VCD; with both cores, the encoder's gets .encoder before the suffix");
    arguments.text("--coverage", coverage_, "FILE",
                   "Write Verilator's line and toggle counts, named likewise");
    arguments.choice("--judge", judge_, {"model", "spec"},
                     "model, the default, compares every pin on every clock. spec leaves the "
                     "design free: the plain codec, and bounds on rate and latency");
    arguments.number("--max-latency", most_latency_, "CLOCKS",
                     "A bound; with --judge spec, by default the core's documented latency");
    arguments.number("--max-clocks", most_clocks_, "CLOCKS",
                     "A bound on the clocks a block; by default likewise");
    own_.declare_habits(arguments);
    arguments.early_text("--junit", junit_, "FILE", "Write the results as JUnit XML");
    arguments.flag("--json", json_, kJsonHelp);
  }

  [[nodiscard]] std::string file_for(Role role, std::filesystem::path file) const {
    if (!file.empty() && role_ == "both" && role == Role::encoder)
      file.replace_extension(".encoder" + file.extension().string());
    return file;
  }

  void replace_result(const std::string& file, const ResultKind& kind, const std::string& text,
                      bool even_a_stream) const {
    if (file.empty()) return;
    internal::Output output(file);
    refuse_overwriting(inputs(), output, kind);
    if (even_a_stream || !output.is_stream()) output.write(text);
    output.commit();
  }

  [[nodiscard]] std::vector<std::string> inputs() const {
    std::vector<std::string> files = own_.inputs();
    files.push_back(core_.matrix_file());
    return files;
  }

  [[nodiscard]] std::string junit_without_verdict(const std::string& cause) const {
    return sim::junit_xml(
        core_.code, {{own_.top().empty() ? "verify" : own_.top(), 0, std::nullopt, "", cause}});
  }

  // An earlier run's results must not pass for this one's, even if this one is killed.
  void clear_results() const {
    replace_result(junit_, kJunit, junit_without_verdict("the run did not finish"), false);
    for (const Role role : roles_named(role_)) {
      replace_result(file_for(role, wave_), kWave, "", false);
      replace_result(file_for(role, coverage_), kCoverage, "", false);
    }
  }

  void on_refusal(const std::string& cause) override {
    replace_result(junit_, kJunit, junit_without_verdict(cause), true);
  }

  [[nodiscard]] std::string command_for(Role role) const {
    if (!own_.top().empty()) return repeating(typed);
    sim::Command words = core_.words();
    words.insert(words.begin(), {"gfec", "verify"});
    words.insert(words.end(), {"--core", name_of(role), "--seed", std::to_string(seed_)});
    if (blocks_ != 0) words.insert(words.end(), {"--blocks", std::to_string(blocks_)});
    for (const auto& [option, value] : {std::pair{"--judge", judge_},
                                        {"--max-latency", bound_word(most_latency_)},
                                        {"--max-clocks", bound_word(most_clocks_)}}) {
      if (!value.empty()) words.insert(words.end(), {option, value});
    }
    return sim::shell_text(words);
  }

  [[nodiscard]] VerifyRun plan(const CoreChoice& choice, Role role) const {
    VerifyRun run;
    run.codec = choice.codec;
    run.design = internal::core_design(*choice.codec, role, choice.options);
    run.command = command_for(role);
    run.options = {seed_,
                   blocks_,
                   {file_for(role, wave_), file_for(role, coverage_)},
                   own_.top().empty() && judge_ != "spec",
                   most_latency_,
                   most_clocks_};
    if (own_.top().empty() && !run.options.with_model) {
      const CoreTiming& documented = run.design.timing;
      run.options.most_latency = run.options.most_latency.value_or(documented.latency);
      run.options.most_clocks_per_block =
          run.options.most_clocks_per_block.value_or(documented.clocks_per_block);
    }
    return run;
  }

  static void run_own(const sim::RtlSources& sources, const sim::OwnRequest& request,
                      VerifyRun& run) {
    const sim::OwnCore core(sources, run.design, request, run.options.probes);
    run.design = core.design();
    run.options.fit = core.fit(*run.codec, request);
    run.report = sim::verify(core.build(), *run.codec, run.design, run.options);
    run.diagnosis = sim::diagnose(core, *run.codec, request, run.options, run.report);
  }

  Status run() override {
    const std::optional<sim::OwnRequest> own = own_.resolve();
    if (own && role_ == "both") refuse("--top needs --core encoder or --core decoder");
    if (own && judge_ == "model") refuse("--top has no model, so its judge is spec");
    const CoreChoice choice = core_.resolve();
    clear_results();
    const sim::RtlSources sources = sim::RtlSources::load(core_.rtl);
    std::vector<VerifyRun> runs;
    for (const Role role : roles_named(role_)) runs.push_back(plan(choice, role));

    internal::parallel_for(runs.size(), 0, [&](std::size_t i) {
      const auto begun = std::chrono::steady_clock::now();
      if (own) {
        run_own(sources, *own, runs[i]);
      } else {
        runs[i].report = sim::verify(sources, *choice.codec, runs[i].design, runs[i].options);
      }
      runs[i].seconds =
          std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count();
    });

    const std::string code = choice.codec->name();
    bool ok = true;
    Json cores = Json::array();
    std::vector<sim::JunitCase> cases;
    std::string text = fmt::format("{}, seed {}\n", code.substr(0, 100), seed_);
    for (const VerifyRun& run : runs) {
      const std::optional<sim::Mismatch>& mismatch = run.report.mismatch;
      ok = ok && !mismatch;
      cores.push_back(run_json(run));
      cases.push_back({run.design.module.name, run.seconds,
                       mismatch ? std::optional(mismatch->finding) : std::nullopt, run_text(run)});
      text += cases.back().output;
    }
    json_ ? print_json({{"code", code}, {"seed", seed_}, {"ok", ok}, {"cores", cores}})
          : print(text);
    replace_result(junit_, kJunit, sim::junit_xml(code, cases), true);
    return ok ? Status::ok : Status::failed;
  }

  CoreArguments core_;
  OwnCoreArguments own_;
  std::string role_ = "both";
  std::uint64_t seed_ = 1;
  std::uint64_t blocks_ = 0;
  std::string judge_;
  std::optional<std::size_t> most_latency_, most_clocks_;
  std::string wave_, coverage_, junit_;
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> verify_command() { return std::make_shared<Verify>(); }

}  // namespace gfec::cli
