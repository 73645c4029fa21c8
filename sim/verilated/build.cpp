#include "verilated/build.hpp"

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <future>
#include <regex>
#include <sstream>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/cache.hpp"
#include "tools/elaboration.hpp"
#include "tools/process.hpp"
#include "tools/templates.hpp"
#include "tools/verilator.hpp"

namespace gfec::flow {
namespace {

namespace fs = std::filesystem;

const std::string& tool_versions() {
  static const std::string versions = verilator_version() + run_checked({"c++", "--version"});
  return versions;
}

// Verilator takes as long to start as a short simulation, so only a build asks it for this.
void run_compiler(Command command, const fs::path& directory) {
  static const fs::path include =
      fs::path(internal::trimmed(run_checked({"verilator", "--getenv", "VERILATOR_ROOT"}))) /
      "include";
  command.insert(command.begin() + 1,
                 {"-I" + include.string(), "-I" + (include / "vltstd").string()});
  run_checked(command, directory);
}

Command compiler(std::initializer_list<std::string> arguments) {
  Command command{"c++", "-std=c++17", "-O1", "-fPIC", "-pthread", "-w"};
  const char* const flags = std::getenv("GFEC_CXXFLAGS");
  std::istringstream words(flags == nullptr ? "" : flags);
  for (std::string word; words >> word;) command.push_back(word);
  command.insert(command.end(), arguments);
  return command;
}

fs::path build_runtime() {
  std::map<std::string, std::string> files;
  for (const std::string name : {"runtime.h", "core.cpp", "rest.cpp"})
    files[name] = template_text("verilator/" + name);
  const Command core = compiler({"-c", "core.cpp"});
  const Command rest = compiler({"-c", "rest.cpp"});
  const Command link = compiler({"-shared", "core.o", "rest.o", "-o", "runtime.so"});
  std::vector<std::string> recipe{tool_versions()};
  for (const Command& command : {core, rest, link}) recipe.push_back(shell_text(command));
  for (const auto& [name, text] : files) recipe.insert(recipe.end(), {name, text});
  return cached("runtime", recipe, [&](const fs::path& to) {
    const internal::Stage stage("compiling Verilator's runtime, once");
    for (const auto& [name, text] : files) internal::write_file(to / name, text);
    auto largest = std::async(std::launch::async, [&] { run_compiler(core, to); });
    run_compiler(rest, to);
    largest.get();
    run_compiler(link, to);
    for (const char* const object : {"core.o", "rest.o"}) fs::remove(to / object);
  });
}

// Parsing the header would take longer than a small design does. Compiled, it is too large to
// check on every run, so it is an entry of its own that only a build asks for.
// A design must define no macro that the header reads, such as VM_TRACE, or it is parsed again.
fs::path precompiled_header() {
  const std::string text = template_text("verilator/runtime.h");
  const Command compile = compiler({"-x", "c++-header", "runtime.h", "-o", "runtime.h.gch"});
  return cached("header", {tool_versions(), shell_text(compile), text},
                [&](const fs::path& to) {
                  internal::write_file(to / "runtime.h", text);
                  run_compiler(compile, to);
                }) /
         "runtime.h";
}

// The header of a current Verilator does not say which way an array goes, but its tree does.
std::string tree_of(const RtlSources& sources, const Module& module, const fs::path& folder) {
  run_checked(elaborating_command(
                  {"--json-only", "--json-only-output", "../tree.json", "--Mdir", "../tree"},
                  sources, module),
              folder / "rtl");
  return internal::read_file(folder / "tree.json");
}

// The generated code as one translation unit, and the list of its pins.
std::string design_header(const fs::path& generated, const std::function<std::string()>& tree) {
  std::string source;
  for (const fs::directory_entry& file : fs::directory_iterator(generated)) {
    if (file.path().extension() != ".cpp") continue;
    source += fmt::format("#include \"{}\"\n", file.path().filename().string());
  }
  static const std::regex port(R"(VL_(IN|OUT)\w*\(&(\w+),(\d+),(\d+))");
  const std::string header = internal::read_file(generated / "Vdesign.h");
  source += "#define PINS";
  for (std::sregex_iterator match(header.begin(), header.end(), port), end; match != end; ++match) {
    source += fmt::format(" PIN({}, {} - {} + 1, {})", match->str(2), match->str(3), match->str(4),
                          match->str(1) == "IN");
  }
  static const std::regex old_array(R"(VL_(IN|OUT)\w*\(\(&(\w+)\)\[\d+\],(\d+),(\d+))");
  for (std::sregex_iterator match(header.begin(), header.end(), old_array), end; match != end;
       ++match) {
    source += fmt::format(" ARRAY({}, {} - {} + 1, {})", match->str(2), match->str(3),
                          match->str(4), match->str(1) == "IN");
  }
  static const std::regex array(R"(VlUnpacked<\w+(?:<\d+>)?/\*(\d+):(\d+)\*/, \d+> &(\w+);)");
  std::string ports;
  for (std::sregex_iterator match(header.begin(), header.end(), array), end; match != end;
       ++match) {
    if (ports.empty()) ports = tree();
    const std::size_t at = ports.find(fmt::format(R"("type":"VAR","name":"{}")", match->str(3)));
    const bool is_input = ports.find(R"("direction":"INPUT")", at) < ports.find('\n', at);
    source += fmt::format(" ARRAY({}, {} - {} + 1, {})", match->str(3), match->str(1),
                          match->str(2), is_input);
  }
  return source + '\n';
}

}  // namespace

VerilatedBuild verilate(const RtlSources& sources, const Module& module, const Probes& probes) {
  // The DFG pass joins a wide vector's parts one by one, in quadratic time. It is turned off last,
  // as -O3 turns every pass on.
  Command options{"--cc",         "--prefix",    "Vdesign",  "--Mdir",
                  "../generated", "--x-initial", "unique",   "--x-assign",
                  "unique",       "-O3",         "-fno-dfg", "--output-split-cfuncs",
                  "500"};
  if (!probes.wave.empty()) options.emplace_back("--trace");
  if (!probes.coverage.empty())
    options.insert(options.end(), {"--coverage-line", "--coverage-toggle"});
  const Command verilator = elaborating_command(options, sources, module);

  const fs::path runtime = build_runtime();
  Command compile = compiler({"-shared", "-fvisibility=hidden",
                              probes.wave.empty() ? "-DGFEC_WAVE=0" : "-DGFEC_WAVE=1", "shim.cc",
                              "-o", "../../design.so"});
  const std::vector<std::string> recipe{runtime, shell_text(verilator), shell_text(compile),
                                        template_text("verilator/shim.cpp"), sources.content()};
  const fs::path design = cached("design", recipe, [&](const fs::path& to) {
    const internal::Stage stage("building " + module.name);
    const ScratchDirectory work(to);
    const fs::path generated = work.path() / "generated";
    sources.copy_to(work.path() / "rtl");
    auto header = std::async(std::launch::async, precompiled_header);
    run_checked(verilator, work.path() / "rtl");
    compile.insert(compile.end(), {"-include", header.get()});
    internal::write_file(generated / "design.h", design_header(generated, [&] {
                           return tree_of(sources, module, work.path());
                         }));
    internal::write_file(generated / "shim.cc", template_text("verilator/shim.cpp"));
    run_compiler(compile, generated);
  });
  return {runtime / "runtime.so", design / "design.so", module.name};
}

}  // namespace gfec::flow
