#include <algorithm>
#include <chrono>
#include <iterator>
#include <mutex>

#include "commands.hpp"
#include "core_arguments.hpp"
#include "gfec/internal/links.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/parallel.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "own/hints.hpp"
#include "own/learning.hpp"
#include "own/mapped_testbench.hpp"
#include "own_core_arguments.hpp"
#include "replay.hpp"
#include "result_files.hpp"
#include "tools/process.hpp"
#include "verify/junit.hpp"
#include "verify_page.hpp"
#include "verify_report.hpp"

namespace gfec::cli {
namespace {

using internal::name_of;
using internal::refuse;

constexpr std::uint64_t kMostSeeds = 100000;

std::string bound_word(const std::optional<std::size_t>& most) {
  return most ? std::to_string(*most) : "";
}

// The words that were typed, without those that say where results go. `seed` replaces many.
std::string repeating(const std::vector<std::string>& typed, std::optional<std::uint64_t> seed) {
  flow::Command words{"gfec"};
  for (std::size_t i = 0; i < typed.size(); ++i) {
    const std::string option = typed[i].substr(0, typed[i].find('='));
    if (option == "--junit" || option == "--wave" || option == "--coverage" || option == "--html" ||
        (seed && (option == "--seed" || option == "--seeds"))) {
      i += option == typed[i] ? 1 : 0;
    } else if (option != "--json") {
      words.push_back(typed[i]);
    }
  }
  if (seed) words.insert(words.end(), {"--seed", std::to_string(*seed), "--seeds", "1"});
  return flow::shell_text(words);
}

class Verify final : public Command {
  void declare(Arguments& arguments) override {
    // Inputs come first, so that they are known, and safe from --junit, if another is refused.
    core_.declare(arguments);
    core_.takes_links = true;
    own_.declare_sources(arguments);
    replay_.declare(arguments);
    arguments.text("--encoder", encoder_, "FILE",
                   "The options file of your word-wide encoder, which gives the code linear or "
                   "secded its matrix");
    arguments.choice("--core", role_, {"encoder", "decoder", "both"}, "Which cores to run");
    arguments.number("--seed", seed_, 0, UINT64_MAX, "Of the stimulus and the start-up state");
    arguments.number("--seeds", seeds_, 1, kMostSeeds, "How many to run, from --seed on");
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
    arguments.early_text("--html", html_, "FILE",
                         "Write a page with the coverage, the waivers and a failure's waveform");
    arguments.text("--testbench", testbench_, "DIR",
                   "Run nothing, but write a testbench of your core for any simulator");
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
    files.insert(files.end(), replay_.files.begin(), replay_.files.end());
    files.insert(files.end(), {core_.matrix_file(), encoder_});
    return files;
  }

  [[nodiscard]] std::string junit_without_result(const std::string& cause) const {
    return flow::junit_xml(
        core_.code, {{own_.top().empty() ? "verify" : own_.top(), 0, std::nullopt, "", cause}});
  }

  // An earlier run's results must not pass for this one's, even if this one is killed.
  void clear_results() const {
    replace_result(junit_, kJunit, junit_without_result("the run did not finish"), false);
    replace_result(html_, kPage, verify_page(core_.code, {}), false);
    for (const Role role : roles_named(role_)) {
      replace_result(file_for(role, wave_), kWave, "", false);
      replace_result(file_for(role, coverage_), kCoverage, "", false);
    }
  }

  void on_refusal(const std::string& cause) override {
    replace_result(junit_, kJunit, junit_without_result(cause), true);
    replace_result(html_, kPage, verify_page(core_.code, {}), false);
  }

  [[nodiscard]] std::string command_for(Role role, std::uint64_t seed, bool is_one_seed) const {
    if (!own_.top().empty())
      return repeating(typed, seeds_ > 1 && is_one_seed ? std::optional(seed) : std::nullopt);
    flow::Command words = core_.words();
    words.insert(words.begin(), {"gfec", "verify"});
    words.insert(words.end(), {"--core", name_of(role), "--seed", std::to_string(seed)});
    if (!is_one_seed && seeds_ > 1) words.insert(words.end(), {"--seeds", std::to_string(seeds_)});
    for (const std::string& file : replay_.files) words.insert(words.end(), {"--replay", file});
    if (blocks_ != 0) words.insert(words.end(), {"--blocks", std::to_string(blocks_)});
    for (const auto& [option, value] : {std::pair{"--judge", judge_},
                                        {"--format", replay_.format},
                                        {"--lines", replay_.lines},
                                        {"--header", replay_.header},
                                        {"--max-latency", bound_word(most_latency_)},
                                        {"--max-clocks", bound_word(most_clocks_)}}) {
      if (!value.empty()) words.insert(words.end(), {option, value});
    }
    return flow::shell_text(words);
  }

  [[nodiscard]] VerifyRun plan(const CoreChoice& choice, Role role) const {
    VerifyRun run;
    run.codec = choice.codec;
    run.design = is_word_wide_ ? internal::word_design(choice.codec, role)
                               : internal::core_design(*choice.codec, role, choice.options);
    run.first_seed = seed_;
    run.seeds = seeds_;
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

  // A mismatch of the lowest seed is the one that is shown.
  static void run_each_seed(const flow::VerilatedBuild& build, VerifyRun& run) {
    std::mutex mutex;
    std::map<std::uint64_t, flow::Mismatch> mismatches;
    internal::parallel_for(run.seeds, 0, [&](std::size_t i) {
      flow::VerifyOptions options = run.options;
      options.seed += i;
      const flow::VerifyReport report = flow::verify(build, *run.codec, run.design, options);
      const std::lock_guard lock(mutex);
      run.report.add(report);
      if (!report.mismatch) return;
      run.failed_seeds.push_back(options.seed);
      mismatches.emplace(options.seed, *report.mismatch);
      mismatches.erase(std::next(mismatches.begin()), mismatches.end());
    });
    std::sort(run.failed_seeds.begin(), run.failed_seeds.end());
    if (!mismatches.empty()) std::tie(run.options.seed, run.report.mismatch) = *mismatches.begin();
  }

  void carry_out(const flow::RtlSources& sources, const std::optional<flow::OwnRequest>& request,
                 VerifyRun& run) const {
    std::optional<flow::OwnCore> own;
    if (request) {
      run.design = own.emplace(sources, run.design, *request, run.options.probes).design();
      run.options.adapter = own->adapter(*run.codec, *request);
      constexpr std::size_t kSlownessOfOthers = 10;
      if (own->build().elsewhere) run.options.slowness = kSlownessOfOthers;
    } else {
      run.design.require_the_decoding_rule();
    }
    run.options.replayed = replay_.read(*run.codec, run.design, run.options.adapter);
    const flow::VerilatedBuild build =
        own ? own->build() : flow::verilate(sources, run.design, run.options.probes);
    run_each_seed(build, run);
    run.command = command_for(run.design.role, run.options.seed, run.report.mismatch.has_value());
    if (!run.report.mismatch || (!own && html_.empty()) || run.design.description->is_of_a_link)
      return;
    const internal::Stage stage("looking for the cause");
    run.diagnosis = flow::shrink(build, *run.codec, run.design, run.options, run.report);
    if (own && request)
      flow::add_hints(*own, *run.codec, *request, run.options, run.report, run.diagnosis);
    if (!html_.empty())
      flow::add_a_trace(build, *run.codec, run.design, run.options, run.report, run.diagnosis);
  }

  Status write_testbench(const flow::RtlSources& sources, const flow::OwnRequest& request,
                         VerifyRun& run) const {
    const flow::OwnCore own(sources, run.design, request, {});
    run.options.adapter = own.adapter(*run.codec, request);
    run.options.replayed = replay_.read(*run.codec, own.design(), run.options.adapter);
    const flow::FileSet delivery = flow::mapped_testbench(own, *run.codec, run.options);
    flow::write_folder(delivery, testbench_, false);
    print(fmt::format("wrote {} files, and checked nothing; run gfec_tb.v in {} with your core\n",
                      delivery.files.size(), testbench_));
    return Status::ok;
  }

  // -P WORD=1 says what shape a user's core has; it is no parameter of ours.
  void take_the_shape() {
    std::vector<std::string>& all = core_.parameters;
    const auto word = std::find_if(all.begin(), all.end(), [](const std::string& it) {
      return internal::upper_case(it).substr(0, 5) == "WORD=";
    });
    if (own_.top().empty() || word == all.end()) return;
    is_word_wide_ = internal::parse_number(word->substr(5), "WORD", 1) == 1;
    all.erase(word);
  }

  // The names linear and secded, with no keys, ask for the matrix of the user's encoder.
  std::string learn_the_code(const flow::RtlSources& sources,
                             const std::optional<flow::OwnRequest>& own) {
    const std::string family = internal::lower_case(internal::trimmed(core_.code));
    const bool is_open =
        own && core_.parameters.empty() && (family == "linear" || family == "secded");
    if (!is_open && !encoder_.empty())
      refuse("--encoder needs --top, and the code linear or secded with no keys");
    if (!is_open || !own) return "";
    if (encoder_.empty() && role_ != "encoder")
      refuse("{} needs its keys, or --encoder with the options file of your encoder", family);
    OwnCoreArguments other;
    std::string role;
    if (!encoder_.empty()) {
      parse_options_file(encoder_, [&](Arguments& arguments) {
        other.declare_sources(arguments);
        other.declare_habits(arguments);
        arguments.choice("--core", role, {"encoder"}, "");
      });
      if (other.top().empty()) refuse("{} has no --top", encoder_);
    }
    const flow::OwnRequest encoder = other.resolve().value_or(*own);
    core_.code = flow::learn_code(sources, encoder, family == "secded" ? 4 : 3);
    is_word_wide_ = true;
    return encoder.top;
  }

  Status run() override {
    const std::optional<flow::OwnRequest> own = own_.resolve();
    if (own && role_ == "both") refuse("--top needs --core encoder or --core decoder");
    if (own && judge_ == "model") refuse("--top has no model, so its judge is spec");
    if (seeds_ > 1 && !(wave_ + coverage_).empty())
      refuse("--wave and --coverage are for one seed, not --seeds {}", seeds_);
    if (seed_ + (seeds_ - 1) < seed_) refuse("--seeds {} would go past the last seed", seeds_);
    if (!testbench_.empty() &&
        (!own || json_ || seeds_ > 1 || !(junit_ + html_ + wave_ + coverage_).empty()))
      refuse("--testbench needs --top, and runs nothing, so it has no results to write");
    take_the_shape();
    if (!replay_.files.empty() && role_ == "both")
      refuse("--replay needs --core encoder or --core decoder");
    clear_results();
    const flow::RtlSources sources = flow::RtlSources::load(core_.rtl);
    const std::string teacher = learn_the_code(sources, own);
    const CoreChoice choice = core_.resolve();
    if (internal::link_of(*choice.codec) != nullptr && (own || !replay_.files.empty()))
      refuse("--top and --replay are for a code's cores; `gfec vectors` can test your own link");
    if (is_word_wide_ && !choice.given.empty())
      refuse("a word-wide core has no parameter {}", *choice.given.begin());
    std::vector<VerifyRun> runs;
    for (const Role role : roles_named(role_)) runs.push_back(plan(choice, role));
    if (own && !testbench_.empty()) return write_testbench(sources, *own, runs.front());

    internal::parallel_for(runs.size(), 0, [&](std::size_t i) {
      const auto begun = std::chrono::steady_clock::now();
      carry_out(sources, own, runs[i]);
      runs[i].seconds =
          std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count();
    });

    const std::string code = choice.codec->name();
    bool ok = true;
    Json cores = Json::array();
    std::vector<flow::JunitCase> cases;
    std::string text = fmt::format("{}, seed {}\n", code.substr(0, 100), seed_);
    if (!teacher.empty()) {
      text += fmt::format("as {} encodes: n={}, k={}, distance {}\n", teacher,
                          choice.codec->block_length(), choice.codec->message_length(),
                          choice.codec->distance());
    }
    for (const VerifyRun& run : runs) {
      const std::optional<flow::Mismatch>& mismatch = run.report.mismatch;
      ok = ok && !mismatch;
      cores.push_back(run_json(run));
      cases.push_back({run.design.module.name, run.seconds,
                       mismatch ? std::optional(mismatch->finding) : std::nullopt, run_text(run)});
      text += cases.back().output;
    }
    json_ ? print_json({{"code", code}, {"seed", seed_}, {"ok", ok}, {"cores", cores}})
          : print(text);
    replace_result(junit_, kJunit, flow::junit_xml(code, cases), true);
    if (!html_.empty()) replace_result(html_, kPage, verify_page(code, runs), true);
    return ok ? Status::ok : Status::failed;
  }

  CoreArguments core_;
  OwnCoreArguments own_;
  ReplayArguments replay_;
  std::string encoder_;
  std::string role_ = "both";
  std::uint64_t seed_ = 1;
  std::uint64_t seeds_ = 1;
  std::uint64_t blocks_ = 0;
  bool is_word_wide_ = false;
  std::string judge_;
  std::optional<std::size_t> most_latency_, most_clocks_;
  std::string wave_, coverage_, junit_, html_, testbench_;
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> verify_command() { return std::make_shared<Verify>(); }

}  // namespace gfec::cli
