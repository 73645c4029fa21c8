#include "verilated/build.hpp"

#include <cstdlib>
#include <future>
#include <regex>
#include <sstream>

#include "io/output.hpp"
#include "io/text.hpp"
#include "support.hpp"
#include "tools/cache.hpp"
#include "tools/process.hpp"

namespace gfec::sim {
namespace {

namespace fs = std::filesystem;

// The whole interface between gfec and a design; simulation.cpp is its other side.
constexpr std::string_view kShim = R"(
struct Instance {
  VerilatedContext context;
  std::unique_ptr<Vdesign> design;
  std::unique_ptr<VerilatedVcdC> wave;
  std::string coverage;
};
#pragma GCC visibility push(default)
extern "C" void* gfec_open(int seed, const char* wave, const char* coverage, void* user,
                           void (*add_pin)(void*, const char*, void*, unsigned)) {
  auto* it = new Instance;
  Verilated::threadContextp(&it->context);
  it->context.threads(1);
  it->context.randReset(2);
  it->context.randSeed(seed);
  it->context.traceEverOn(*wave != 0);
  it->coverage = coverage;
  it->design = std::make_unique<Vdesign>(&it->context);
#if GFEC_WAVE
  it->wave = std::make_unique<VerilatedVcdC>();
  it->design->trace(it->wave.get(), 99);
  it->wave->open(wave);
#endif
#define PIN(name, width) add_pin(user, #name, &it->design->name, width);
  PINS
  return it;
}
extern "C" void gfec_eval(void* handle) {
  auto* it = static_cast<Instance*>(handle);
  it->design->eval();
#if GFEC_WAVE
  it->wave->dump(it->context.time());
  it->context.timeInc(5000);
#endif
}
extern "C" void gfec_close(void* handle) {
  auto* it = static_cast<Instance*>(handle);
  Verilated::threadContextp(&it->context);
  it->design->final();
  if (!it->coverage.empty()) it->context.coveragep()->write(it->coverage.c_str());
  it->wave.reset();
  delete it;
}
)";

struct Toolchain {
  std::string versions;
  fs::path include;
};

const Toolchain& toolchain() {
  static const Toolchain found{
      run_checked({"verilator", "--version"}) + run_checked({"c++", "--version"}),
      fs::path(internal::trimmed(run_checked({"verilator", "--getenv", "VERILATOR_ROOT"}))) /
          "include"};
  return found;
}

Command compiler(std::initializer_list<std::string> arguments) {
  Command command{"c++",
                  "-std=c++17",
                  "-O1",
                  "-fPIC",
                  "-pthread",
                  "-w",
                  "-I" + toolchain().include.string(),
                  "-I" + (toolchain().include / "vltstd").string()};
  const char* const flags = std::getenv("GFEC_CXXFLAGS");
  std::istringstream words(flags == nullptr ? "" : flags);
  for (std::string word; words >> word;) command.push_back(word);
  command.insert(command.end(), arguments);
  return command;
}

// The header is precompiled because parsing it would take longer than a small design does.
// A design must define no macro that the header reads, such as VM_TRACE, or it is parsed again.
fs::path build_runtime() {
  return cached(
      "runtime", {toolchain().versions, shell_text(compiler({})), std::string(kShim)},
      [](const fs::path& to) {
        internal::write_file(
            to / "runtime.h",
            "#include <verilated.h>\n#include <verilated_cov.h>\n#include <verilated_vcd_c.h>\n");
        internal::write_file(to / "core.cpp", "#include <verilated.cpp>\n");
        internal::write_file(to / "rest.cpp",
                             "#include <verilated_threads.cpp>\n#include <verilated_vcd_c.cpp>\n"
                             "#include <verilated_cov.cpp>\n");
        auto core = std::async(std::launch::async, [&] {
          run_checked(compiler({"-c", "core.cpp"}), to);
        });
        run_checked(compiler({"-c", "rest.cpp"}), to);
        run_checked(compiler({"-x", "c++-header", "runtime.h", "-o", "runtime.h.gch"}), to);
        core.get();
        run_checked(compiler({"-shared", "core.o", "rest.o", "-o", "runtime.so"}), to);
      });
}

// One translation unit: the generated code, the list of its pins, and the shim.
std::string design_source(const fs::path& generated) {
  std::string source;
  for (const fs::directory_entry& file : fs::directory_iterator(generated)) {
    if (file.path().extension() != ".cpp") continue;
    source += fmt::format("#include \"{}\"\n", file.path().filename().string());
  }
  static const std::regex port(R"(VL_(?:IN|OUT)\w*\(&(\w+),(\d+),(\d+))");
  const std::string header = internal::read_file(generated / "Vdesign.h");
  source += "#define PINS";
  for (std::sregex_iterator match(header.begin(), header.end(), port), end; match != end; ++match) {
    source += fmt::format(" PIN({}, {} - {} + 1)", match->str(1), match->str(2), match->str(3));
  }
  return source + std::string(kShim);
}

}  // namespace

VerilatedBuild verilate(const RtlSources& sources, const Module& module, const Probes& probes) {
  Command verilator{"verilator",
                    "--cc",
                    "--prefix",
                    "Vdesign",
                    "--Mdir",
                    "../generated",
                    "-I.",
                    "--top-module",
                    module.name,
                    "--x-initial",
                    "unique",
                    "--x-assign",
                    "unique",
                    "--no-timing",
                    "-Wno-fatal",
                    "-fno-dfg",
                    "--output-split-cfuncs",
                    "500"};
  if (!probes.wave.empty()) verilator.emplace_back("--trace");
  if (!probes.coverage.empty())
    verilator.insert(verilator.end(), {"--coverage-line", "--coverage-toggle"});
  for (const auto& [name, value] : module.parameters) {
    verilator.push_back(fmt::format("-G{}={}", name, value));
  }
  verilator.insert(verilator.end(), sources.listed.begin(), sources.listed.end());

  const fs::path runtime = build_runtime();
  const std::vector<std::string> ingredients{runtime.filename(), shell_text(verilator),
                                             sources.content()};
  const fs::path design = cached("design", ingredients, [&](const fs::path& to) {
    const ScratchDirectory work(to);
    const fs::path generated = work.path() / "generated";
    sources.copy_to(work.path() / "rtl");
    run_checked(verilator, work.path() / "rtl");
    internal::write_file(generated / "all.cc", design_source(generated));
    run_checked(compiler({"-shared", "-fvisibility=hidden",
                          probes.wave.empty() ? "-DGFEC_WAVE=0" : "-DGFEC_WAVE=1", "-include",
                          runtime / "runtime.h", "all.cc", "-o", to / "design.so"}),
                generated);
  });
  return {runtime / "runtime.so", design / "design.so"};
}

}  // namespace gfec::sim
