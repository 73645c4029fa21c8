#include "own/other_simulators.hpp"

#include <algorithm>
#include <iterator>
#include <set>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "own/vhdl.hpp"
#include "vpi/bridge.hpp"

namespace gfec::flow {
namespace {

namespace fs = std::filesystem;
using internal::Parameters;
using internal::refuse;

void append(Command& command, const Command& more) {
  command.insert(command.end(), more.begin(), more.end());
}

std::string readable(const std::string& file) {
  const internal::FileInput is_readable(file);
  return fs::absolute(file);
}

fs::path icarus_include_folder() {
  const std::string flags = run_checked({"iverilog-vpi", "--cflags"});
  return internal::trimmed(flags.substr(flags.rfind(" -I") + 3));
}

class Icarus {
 public:
  Icarus(const SimulatorChoice& simulator, const RtlSources& sources, const OwnFiles& own,
         const std::string& top, const fs::path& folder)
      : top_(top), folder_(folder) {
    sources.copy_to(folder / "rtl");
    internal::write_file(folder / "options", "+timescale+1ns/1ps\n");
    internal::write_file(folder / "wave.v",
                         "module gfec_wave;\n  reg [8191:0] file;\n  initial if "
                         "($value$plusargs(\"gfec_wave=%s\", file)) begin\n"
                         "    $dumpfile(file);\n    $dumpvars;\n  end\nendmodule\n");
    rest_ = {"-grelative-include", "-c", "options", "-o", "core.vvp", "-s", top, "-s", "gfec_wave"};
    for (const std::string& include : own.include_folders)
      rest_.push_back("-I" + fs::absolute(include).string());
    rest_.emplace_back("-Irtl");
    // Our modules are found by their names, if the user's files lack them.
    std::set<std::string> libraries;
    for (const std::string& file : sources.listed)
      libraries.insert("-y" + (fs::path("rtl") / file).parent_path().string());
    rest_.insert(rest_.end(), libraries.begin(), libraries.end());
    for (const std::string& define : own.defines) rest_.push_back("-D" + define);
    append(rest_, simulator.build_flags);
    rest_.emplace_back("wave.v");
    for (const std::string& file : own.files) rest_.push_back(readable(file));
  }

  // Verilog-2005 may use words that SystemVerilog reserves.
  [[nodiscard]] Finished compile(const Parameters& parameters) const {
    Finished newer = run(command("-g2012", parameters), folder_);
    if (newer.status == 0) return newer;
    const Finished older = run(command("-g2005", parameters), folder_);
    return older.status == 0 ? older : newer;
  }

 private:
  [[nodiscard]] Command command(const char* language, const Parameters& parameters) const {
    Command words{"iverilog", language};
    for (auto [name, value] : parameters) {
      if (value.find('\'') != std::string::npos)
        value.erase(std::remove(value.begin(), value.end(), '_'), value.end());
      words.push_back(fmt::format("-P{}.{}={}", top_, name, value));
    }
    append(words, rest_);
    return words;
  }

  std::string top_;
  fs::path folder_;
  Command rest_;
};

void for_icarus(VpiModule& module, const SimulatorChoice& simulator, const RtlSources& sources,
                const OwnFiles& own, const std::string& top, const Parameters& ours,
                const Parameters& given) {
  const auto is_given = [&](const std::string& name) {
    return std::any_of(given.begin(), given.end(),
                       [&](const auto& it) { return it.first == name; });
  };
  Parameters& all = module.parameters;
  std::copy_if(ours.begin(), ours.end(), std::back_inserter(all),
               [&](const auto& it) { return !is_given(it.first); });
  const Icarus icarus(simulator, sources, own, top, module.build.folder->path());
  Finished finished = icarus.compile(all);
  const auto is_unknown = [&](const auto& it) {
    const auto names = [&](const std::string& name) {
      return finished.output.find(fmt::format("parameter {} not found in", name)) !=
             std::string::npos;
    };
    const bool is_named = names(it.first) || names('`' + it.first + '`');
    if (is_named && is_given(it.first))
      refuse("{} has no parameter {}", top, internal::in_quotes(it.first));
    return is_named;
  };
  if (const auto end = std::remove_if(all.begin(), all.end(), is_unknown); end != all.end()) {
    all.erase(end, all.end());
    finished = icarus.compile(all);
  }
  require_success({"iverilog"}, finished);
  module.build.command = {
      "GFEC_TOP=" + top, "GFEC_HAS_PORTS=1", "vvp", "-N", "-m", vpi_bridge(icarus_include_folder()),
      "core.vvp"};
  module.build.wave_option = "+gfec_wave=";
}

// Older code may use words that VHDL-2008 reserves.
void for_ghdl(VpiModule& module, const SimulatorChoice& simulator, const OwnFiles& own,
              const std::string& top) {
  const fs::path folder = module.build.folder->path();
  const auto command = [&](const char* verb, const char* standard, const Command& more) {
    Command words{"ghdl", verb, standard, "-fsynopsys", "-frelaxed"};
    append(words, simulator.build_flags);
    append(words, more);
    return words;
  };
  const auto make = [&](const char* standard) {
    std::vector<std::pair<std::string, std::string>> files = own.libraries;
    for (const std::string& file : own.files) files.emplace_back("work", file);
    for (const auto& [library, file] : files) {
      Finished imported =
          run(command("-i", standard, {"--work=" + library, readable(file)}), folder);
      if (imported.status != 0) return imported;
    }
    return run(command("-m", standard, {top}), folder);
  };
  Finished newer = make("--std=08");
  if (newer.status != 0) {
    if (const Finished older = make("--std=93c"); older.status != 0)
      refuse_both_standards(newer, older);
  }
  const fs::path include = internal::trimmed(run_checked({"ghdl", "--vpi-include-dir"}));
  Command& words = module.build.command = {"GFEC_TOP=" + top};
  append(words, command("-r", newer.status == 0 ? "--std=08" : "--std=93c", {top}));
  for (const auto& [name, value] : module.parameters)
    words.push_back(fmt::format("-g{}={}", name, value));
  // Until the reset, the arithmetic packages warn of every unknown value.
  append(words, {"--vpi=" + vpi_bridge(include).string(), "--assert-level=error",
                 "--ieee-asserts=disable"});
  module.build.wave_option = "--vcd=";
}

}  // namespace

VpiModule vpi_module(const SimulatorChoice& simulator, const RtlSources& sources,
                     const OwnFiles& own, const std::string& top, const Parameters& ours,
                     const Parameters& given) {
  const internal::Stage stage("building " + top);
  const bool is_ghdl = simulator.name == "ghdl";
  if (own.files.empty()) refuse("--simulator {} needs the core's files", simulator.name);
  for (const std::string& file : own.files) {
    if (is_vhdl(file) != is_ghdl)
      refuse("--simulator {} takes only {}, and so not {}", simulator.name,
             is_ghdl ? "VHDL" : "Verilog", file);
  }
  if (!is_ghdl && !own.libraries.empty()) refuse("--library is for a core in VHDL");
  VpiModule module{{std::make_shared<ScratchDirectory>(), {}, ""}, {}};
  std::copy_if(given.begin(), given.end(), std::back_inserter(module.parameters),
               [](const auto& it) { return !it.second.empty(); });
  is_ghdl ? for_ghdl(module, simulator, own, top)
          : for_icarus(module, simulator, sources, own, top, ours, given);
  append(module.build.command, simulator.run_flags);
  return module;
}

}  // namespace gfec::flow
