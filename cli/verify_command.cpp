#include <filesystem>

#include "commands.hpp"
#include "core_arguments.hpp"
#include "io/output.hpp"
#include "json.hpp"
#include "parallel.hpp"
#include "support.hpp"
#include "table.hpp"
#include "tools/process.hpp"
#include "verify/verify.hpp"

namespace gfec::cli {
namespace {

struct Run {
  internal::CoreDesign design;
  sim::VerifyOptions options;
  std::string command;  // that repeats it
  sim::VerifyReport report;
};

Json json_of(const Run& run) {
  const sim::VerifyReport& report = run.report;
  Json json{{"core", name_of(run.design.role)},
            {"module", run.design.module.name},
            {"parameters", parameters_json(run.design.module.parameters)},
            {"ok", !report.mismatch},
            {"clocks", report.clocks},
            {"blocks", report.blocks},
            {"clocks_per_block", report.timing.clocks_per_block},
            {"latency", report.timing.latency},
            {"idle_clocks", report.idle_clocks},
            {"held_clocks", report.held_clocks},
            {"stalled_clocks", report.stalled_clocks},
            {"coverage", report.coverage}};
  if (report.mismatch) {
    json["mismatch"] = {{"clock", report.mismatch->clock},
                        {"finding", report.mismatch->finding},
                        {"repeat", run.command}};
  }
  return json;
}

std::string text_of(const Run& run) {
  const sim::VerifyReport& report = run.report;
  const std::string& module = run.design.module.name;
  const std::string wave = run.options.wave.empty() ? "" : "  waveform: " + run.options.wave + '\n';
  if (report.mismatch) {
    return fmt::format("FAIL {}: mismatch at clock {}\n  {}\n  repeat with: {}\n{}", module,
                       report.mismatch->clock, report.mismatch->finding, run.command, wave);
  }
  std::vector<TableRow> covered;
  for (const auto& [kind, count] : report.coverage)
    covered.push_back({std::to_string(count), kind});
  covered.push_back({std::to_string(report.idle_clocks), "clocks with the input idle"});
  covered.push_back({std::to_string(report.held_clocks), "clocks with the input held back"});
  covered.push_back({std::to_string(report.stalled_clocks), "clocks with the output stalled"});
  return fmt::format(
      "PASS {}: every pin agrees with the model on all {} clocks,\n"
      "  and all {} blocks with the plain codec\n"
      "  {} clocks a block, latency {}\n  covered:\n{}{}",
      module, report.clocks, report.blocks, report.timing.clocks_per_block, report.timing.latency,
      table_text(covered, "r", "    "), wave);
}

class Verify final : public Command {
  void declare(Arguments& arguments) override {
    core_.declare(arguments);
    arguments.choice("--core", role_, {"encoder", "decoder", "both"}, "Which cores to run");
    arguments.number("--seed", seed_, 0, UINT64_MAX, "Of the stimulus and the start-up state");
    arguments.number("--blocks", blocks_, 1, UINT32_MAX, "About how many blocks to send");
    arguments.text("--wave", wave_, "FILE",
                   "Write a VCD; with both cores, the encoder's gets .encoder before the suffix");
    arguments.flag("--json", json_, kJsonHelp);
  }

  [[nodiscard]] Run plan(const CoreChoice& choice, Role role) const {
    Run run{internal::core_design(*choice.codec, role, choice.options),
            {seed_, blocks_, wave_},
            "",
            {}};
    if (!wave_.empty() && role_ == "both" && role == Role::encoder) {
      std::filesystem::path wave = wave_;
      run.options.wave = wave.replace_extension(".encoder" + wave.extension().string());
    }
    sim::Command words = core_.words();
    words.insert(words.begin(), {"gfec", "verify"});
    words.insert(words.end(), {"--core", name_of(role), "--seed", std::to_string(seed_)});
    if (blocks_ != 0) words.insert(words.end(), {"--blocks", std::to_string(blocks_)});
    run.command = sim::shell_text(words);
    return run;
  }

  Status run() override {
    const CoreChoice choice = core_.resolve();
    const sim::RtlSources sources = sim::RtlSources::load(core_.rtl);
    std::vector<Run> runs;
    for (const Role role : roles_named(role_)) runs.push_back(plan(choice, role));
    // Verilator would not say that it cannot write the file.
    if (!wave_.empty()) const internal::Output is_writable(wave_);

    internal::parallel_for(runs.size(), 0, [&](std::size_t i) {
      runs[i].report = sim::verify(sources, *choice.codec, runs[i].design, runs[i].options);
    });

    bool ok = true;
    Json cores = Json::array();
    std::string text = fmt::format("{}, seed {}\n", choice.codec->name(), seed_);
    for (const Run& run : runs) {
      ok = ok && !run.report.mismatch;
      cores.push_back(json_of(run));
      text += text_of(run);
    }
    json_ ? print_json(
                {{"code", choice.codec->name()}, {"seed", seed_}, {"ok", ok}, {"cores", cores}})
          : print(text);
    return ok ? Status::ok : Status::failed;
  }

  CoreArguments core_;
  std::string role_ = "both";
  std::uint64_t seed_ = 1;
  std::uint64_t blocks_ = 0;
  std::string wave_;
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> verify_command() { return std::make_shared<Verify>(); }

}  // namespace gfec::cli
