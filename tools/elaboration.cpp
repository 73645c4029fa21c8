#include "tools/elaboration.hpp"

#include <algorithm>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/cache.hpp"
#include "tools/verilator.hpp"

namespace gfec::flow {
namespace {

namespace fs = std::filesystem;
using internal::Module;

constexpr const char* kNoSuchTop = "Specified --top-module";

}  // namespace

Command elaborating_command(Command options, const RtlSources& sources, const Module& module) {
  // $error and $fatal in a generate block are only warnings to Verilator.
  options.insert(options.begin(),
                 {"verilator", "-I.", "--top-module", module.name, "--assert", "--no-timing",
                  "-Wno-fatal", "-Werror-USERERROR", "-Werror-USERFATAL"});
  for (const auto& [name, value] : module.parameters)
    options.push_back(fmt::format("-G{}={}", name, value));
  options.insert(options.end(), sources.flags.begin(), sources.flags.end());
  options.insert(options.end(), sources.listed.begin(), sources.listed.end());
  return options;
}

bool has_module(const RtlSources& sources, const std::string& name) {
  const ScratchDirectory work;
  sources.copy_to(work.path());
  const Command lint = elaborating_command({"--lint-only", "-Wno-lint"}, sources, {name, {}});
  return run(lint, work.path()).output.find(kNoSuchTop) == std::string::npos;
}

// Given all the parameters, Verilator names those that it does not find.
Module with_declared_parameters(const RtlSources& sources, Module module) {
  constexpr std::string_view kUnknown = "from the command line were not found in the design:";
  const Command lint = elaborating_command({"--lint-only", "-Wno-lint"}, sources, module);
  const fs::path found = cached(
      "parameters", {verilator_version(), shell_text(lint), sources.content()},
      [&](const fs::path& to) {
        const internal::Stage stage("reading " + module.name);
        const ScratchDirectory work(to);
        sources.copy_to(work.path());
        const Finished linted = run(lint, work.path());
        if (linted.output.find(kNoSuchTop) != std::string::npos)
          internal::refuse("no source file has a module {}", internal::in_quotes(module.name));
        const std::size_t at = linted.output.find(kUnknown);
        if (at == std::string::npos) require_success(lint, linted);
        const std::string rest =
            at == std::string::npos ? "" : linted.output.substr(at + kUnknown.size());
        internal::write_file(to / "unknown", rest.substr(0, rest.find('\n')) + ' ');
      });
  const std::string unknown = internal::read_file(found / "unknown");
  const auto is_unknown = [&](const auto& parameter) {
    return unknown.find(' ' + parameter.first + ' ') != std::string::npos;
  };
  internal::Parameters& all = module.parameters;
  all.erase(std::remove_if(all.begin(), all.end(), is_unknown), all.end());
  return module;
}

}  // namespace gfec::flow
