#include <chrono>

#include "coding.hpp"
#include "commands.hpp"
#include "core_arguments.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/parallel.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "json.hpp"
#include "table.hpp"
#include "tools/process.hpp"
#include "verify/junit.hpp"
#include "verify/own_core.hpp"
#include "verify/verify.hpp"

namespace gfec::cli {
namespace {

using internal::name_of;
using internal::refuse;

struct Run {
  internal::CoreDesign design;
  sim::VerifyOptions options;
  std::string command;  // that repeats it
  sim::VerifyReport report;
  double seconds = 0;
};

Json run_json(const Run& run) {
  const sim::VerifyReport& report = run.report;
  Json json{{"core", name_of(run.design.role)},
            {"module", run.design.module.name},
            {"parameters", parameters_json(run.design.module.parameters)},
            {"judge", run.options.with_model ? "model" : "spec"},
            {"ok", !report.mismatch},
            {"clocks", report.clocks},
            {"blocks", report.blocks},
            {"clocks_per_block", report.timing.clocks_per_block},
            {"latency", report.timing.latency},
            {"idle_clocks", report.idle_clocks},
            {"held_clocks", report.held_clocks},
            {"stalled_clocks", report.stalled_clocks},
            {"coverage", report.coverage}};
  add_companions(json, run.design);
  if (const auto most = run.options.most_latency) json["max_latency"] = *most;
  if (const auto most = run.options.most_clocks_per_block) json["max_clocks"] = *most;
  if (report.mismatch)
    json["mismatch"] = {{"clock", report.mismatch->clock},
                        {"finding", report.mismatch->finding},
                        {"repeat", run.command}};
  return json;
}

const char* held_to(const Run& run) {
  if (run.options.with_model) return "every pin agrees with the model";
  return run.design.is_stream() ? "the stream rules hold" : "each word gives one result";
}

std::string bound_text(const std::optional<std::size_t>& most) {
  return most ? fmt::format(" (at most {})", *most) : "";
}

std::string text_of(const std::optional<std::size_t>& most) {
  return most ? std::to_string(*most) : "";
}

std::string heading_of(const sim::Mismatch& mismatch) {
  if (mismatch.kind == sim::Mismatch::timing) return "wrong timing";
  return fmt::format("{} at clock {}",
                     mismatch.kind == sim::Mismatch::halt ? "stopped" : "mismatch", mismatch.clock);
}

std::string text_of(const Run& run) {
  const sim::VerifyReport& report = run.report;
  const std::string& file = run.options.probes.wave;
  const std::string wave = file.empty() ? "" : "  waveform: " + file + '\n';
  if (report.mismatch) {
    return fmt::format("FAIL {}: {}\n  {}\n  repeat with: {}\n{}", run.design.module.name,
                       heading_of(*report.mismatch), report.mismatch->finding, run.command, wave);
  }
  std::vector<TableRow> covered;
  for (const auto& [kind, count] : report.coverage)
    covered.push_back({std::to_string(count), kind});
  for (const auto& [count, what] : {std::pair{report.idle_clocks, "input idle"},
                                    {report.held_clocks, "input held back"},
                                    {report.stalled_clocks, "output stalled"}}) {
    if (count > 0)
      covered.push_back({std::to_string(count), fmt::format("clocks with the {}", what)});
  }
  return fmt::format(
      "PASS {}: {} on all {} clocks,\n  and all {} blocks agree with the plain codec\n  {} "
      "a block{}, latency {}{}\n  covered:\n{}{}",
      run.design.module.name, held_to(run), report.clocks, report.blocks,
      counted(report.timing.clocks_per_block, "clock"),
      bound_text(run.options.most_clocks_per_block), report.timing.latency,
      bound_text(run.options.most_latency), table_text(covered, "r", "    "), wave);
}

class Verify final : public Command {
  void declare(Arguments& arguments) override {
    // Inputs come first, so that they are known, and safe from --junit, if another is refused.
    core_.declare(arguments);
    arguments.text("--top", top_, "MODULE", "Check your own core: blocks are compared, not clocks");
    arguments.repeated("--source", sources_, "FILE", "A Verilog file of your own core");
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
    arguments.early_text("--junit", junit_, "FILE", "Write the results as JUnit XML");
    arguments.flag("--json", json_, kJsonHelp);
  }

  [[nodiscard]] std::string file_for(Role role, std::filesystem::path file) const {
    if (!file.empty() && role_ == "both" && role == Role::encoder)
      file.replace_extension(".encoder" + file.extension().string());
    return file;
  }

  void replace_result(const std::string& file, const std::string& text, bool even_a_stream) const {
    if (file.empty()) return;
    internal::Output output(file);
    refuse_overwriting(inputs(), output);
    if (even_a_stream || !output.is_stream()) output.write(text);
    output.commit();
  }

  [[nodiscard]] std::vector<std::string> inputs() const {
    std::vector<std::string> files = sources_;
    files.push_back(core_.matrix_file());
    return files;
  }

  [[nodiscard]] std::string junit_without_verdict(const std::string& cause) const {
    return sim::junit_xml(core_.code,
                          {{top_.empty() ? "verify" : top_, 0, std::nullopt, "", cause}});
  }

  // An earlier run's results must not pass for this one's, even if this one is killed.
  void clear_results() const {
    replace_result(junit_, junit_without_verdict("the run did not finish"), false);
    for (const Role role : roles_named(role_)) {
      for (const std::string& file : {wave_, coverage_})
        replace_result(file_for(role, file), "", false);
    }
  }

  void on_refusal(const std::string& cause) override {
    replace_result(junit_, junit_without_verdict(cause), true);
  }

  [[nodiscard]] std::string command_for(Role role) const {
    sim::Command words = core_.words();
    words.insert(words.begin(), {"gfec", "verify"});
    words.insert(words.end(), {"--core", name_of(role), "--seed", std::to_string(seed_)});
    if (blocks_ != 0) words.insert(words.end(), {"--blocks", std::to_string(blocks_)});
    for (const auto& [option, value] : {std::pair{"--judge", judge_},
                                        {"--max-latency", text_of(most_latency_)},
                                        {"--max-clocks", text_of(most_clocks_)},
                                        {"--top", top_}}) {
      if (!value.empty()) words.insert(words.end(), {option, value});
    }
    for (const std::string& source : sources_) words.insert(words.end(), {"--source", source});
    return sim::shell_text(words);
  }

  [[nodiscard]] Run plan(const sim::RtlSources& sources, const CoreChoice& choice,
                         Role role) const {
    Run run;
    run.design = internal::core_design(*choice.codec, role, choice.options);
    run.command = command_for(role);
    run.options = {seed_,
                   blocks_,
                   {file_for(role, wave_), file_for(role, coverage_)},
                   top_.empty() && judge_ != "spec",
                   most_latency_,
                   most_clocks_};
    if (!top_.empty()) {
      run.design = sim::own_design(run.design, sources, top_);
    } else if (!run.options.with_model) {
      const CoreTiming& documented = run.design.timing;
      run.options.most_latency = run.options.most_latency.value_or(documented.latency);
      run.options.most_clocks_per_block =
          run.options.most_clocks_per_block.value_or(documented.clocks_per_block);
    }
    return run;
  }

  Status run() override {
    if (!top_.empty() && role_ == "both") refuse("--top needs --core encoder or --core decoder");
    if (top_.empty() && !sources_.empty()) refuse("--source needs --top, the name of your module");
    if (!top_.empty() && judge_ == "model") refuse("--top has no model, so its judge is spec");
    const CoreChoice choice = core_.resolve();
    clear_results();
    sim::RtlSources sources = sim::RtlSources::load(core_.rtl);
    sim::add_own_sources(sources, sources_);
    std::vector<Run> runs;
    for (const Role role : roles_named(role_)) runs.push_back(plan(sources, choice, role));

    internal::parallel_for(runs.size(), 0, [&](std::size_t i) {
      const auto begun = std::chrono::steady_clock::now();
      runs[i].report = sim::verify(sources, *choice.codec, runs[i].design, runs[i].options);
      runs[i].seconds =
          std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count();
    });

    const std::string code = choice.codec->name();
    bool ok = true;
    Json cores = Json::array();
    std::vector<sim::JunitCase> cases;
    std::string text = fmt::format("{}, seed {}\n", code.substr(0, 100), seed_);
    for (const Run& run : runs) {
      const std::optional<sim::Mismatch>& mismatch = run.report.mismatch;
      ok = ok && !mismatch;
      cores.push_back(run_json(run));
      cases.push_back({run.design.module.name, run.seconds,
                       mismatch ? std::optional(mismatch->finding) : std::nullopt, text_of(run)});
      text += cases.back().output;
    }
    json_ ? print_json({{"code", code}, {"seed", seed_}, {"ok", ok}, {"cores", cores}})
          : print(text);
    replace_result(junit_, sim::junit_xml(code, cases), true);
    return ok ? Status::ok : Status::failed;
  }

  CoreArguments core_;
  std::string role_ = "both";
  std::uint64_t seed_ = 1;
  std::uint64_t blocks_ = 0;
  std::string judge_;
  std::optional<std::size_t> most_latency_, most_clocks_;
  std::string wave_, coverage_, top_, junit_;
  std::vector<std::string> sources_;
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> verify_command() { return std::make_shared<Verify>(); }

}  // namespace gfec::cli
