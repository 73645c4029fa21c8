#include "verilated/shim.hpp"

namespace gfec::sim {
namespace {

constexpr const char* kRuntimeHeader = R"(#include <verilated.h>
#include <verilated_cov.h>
#include <verilated_vcd_c.h>

#pragma GCC visibility push(default)
struct GfecHalt {
  std::string cause;
};
struct GfecRun {
  std::string printed;  // since the last evaluation
  std::size_t last_message = 0;
  bool is_reset = false;
};
GfecRun& gfec_run();
#pragma GCC visibility pop
)";

// Left alone, Verilator ends the whole program at $finish, with status 0, and aborts at $stop.
constexpr const char* kRuntimeCore = R"(#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL
#define VL_PRINTF gfec_print
#include <cstdarg>
int gfec_print(const char* format, ...);
#include "runtime.h"
#include <verilated.cpp>

GfecRun& gfec_run() {
  thread_local GfecRun run;
  return run;
}
int gfec_print(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char* text = nullptr;
  const int length = vasprintf(&text, format, arguments);
  va_end(arguments);
  if (length < 0) return length;
  gfec_run().last_message = gfec_run().printed.size();
  gfec_run().printed += text;
  free(text);
  return length;
}
static void halt(const std::string& cause, const char* file, int line) {
  const bool has_place = file != nullptr && *file != 0;
  throw GfecHalt{has_place ? cause + " at " + file + ":" + std::to_string(line) : cause};
}
static bool last_message_has(const char* words) {
  return gfec_run().printed.find(words, gfec_run().last_message) != std::string::npos;
}
void vl_finish(const char* file, int line, const char*) { halt("$finish", file, line); }
void vl_fatal(const char* file, int line, const char*, const char* text) { halt(text, file, line); }
void vl_stop(const char* file, int line, const char*) {
  // Registers start at random values, for which a `unique case` need have no item.
  if (!gfec_run().is_reset && (last_message_has("case, but") || last_message_has("'unique if'"))) {
    gfec_run().printed.resize(gfec_run().last_message);
    return;
  }
  halt(last_message_has("Assertion failed") ? "an error" : "$stop", file, line);
}
)";

constexpr const char* kRuntimeRest = R"(#include <verilated_threads.cpp>
#include <verilated_vcd_c.cpp>
#include <verilated_cov.cpp>
)";

constexpr std::string_view kDesignShim = R"(#include "design.h"

struct WaveFile : VerilatedVcdFile {
  bool open(const std::string&) override { return true; }
  void close() override {}
  ssize_t write(const char* bytes, ssize_t count) override {
    add(user, bytes, count);
    return count;
  }
  void* user;
  void (*add)(void*, const char*, size_t);
};
struct Instance {
  VerilatedContext context;
  std::unique_ptr<Vdesign> design;
  WaveFile file;
  std::unique_ptr<VerilatedVcdC> wave;
  std::string halt;
  bool is_quiet;
};

// Why the design halted, with what it printed just before; or null. Other prints are no results,
// so they go to standard error.
template <typename Action>
static const char* guarded(Instance* it, const Action& action, GfecRun& run = gfec_run()) {
  std::string& printed = run.printed;
  try {
    action();
  } catch (const GfecHalt& halt) {
    while (!printed.empty() && printed.back() == '\n') printed.pop_back();
    it->halt = halt.cause + (printed.empty() ? "" : ": " + printed);
    printed.clear();
    return it->halt.c_str();
  }
  if (!printed.empty() && !it->is_quiet) fputs(printed.c_str(), stderr);
  printed.clear();
  return nullptr;
}

#pragma GCC visibility push(default)
extern "C" void* gfec_open(int seed, bool is_quiet, void* user,
                           void (*add_pin)(void*, const char*, void*, unsigned, bool, size_t, size_t),
                           void (*add_wave)(void*, const char*, size_t)) {
  auto* it = new Instance;
  Verilated::threadContextp(&it->context);
  it->context.threads(1);
  it->is_quiet = is_quiet;
  it->context.randReset(seed == 0 ? 0 : 2);
  it->context.randSeed(seed);
  it->context.traceEverOn(GFEC_WAVE);
  it->design = std::make_unique<Vdesign>(&it->context);
#if GFEC_WAVE
  it->file.user = user;
  it->file.add = add_wave;
  it->wave = std::make_unique<VerilatedVcdC>(&it->file);
  it->design->trace(it->wave.get(), 99);
  it->wave->open("wave");
#endif
#define PIN(name, width, is_input) add_pin(user, #name, &it->design->name, width, is_input, 0, 0);
#define ARRAY(name, width, is_input) \
  add_pin(user, #name, &it->design->name[0], width, is_input, \
          sizeof it->design->name / sizeof it->design->name[0], sizeof it->design->name[0]);
  PINS
  return it;
}
extern "C" const char* gfec_eval(void* handle, bool is_reset) {
  auto* it = static_cast<Instance*>(handle);
  GfecRun& run = gfec_run();
  run.is_reset = is_reset;
  Verilated::threadContextp(&it->context);
  const char* halt = guarded(it, [&] { it->design->eval(); }, run);
#if GFEC_WAVE
  it->wave->dump(it->context.time());
#endif
  it->context.timeInc(5000);
  return halt;
}
extern "C" const char* gfec_finish(void* handle) {
  auto* it = static_cast<Instance*>(handle);
  return guarded(it, [&] { it->design->final(); });
}
extern "C" void gfec_close_probes(void* handle, const char* coverage) {
  auto* it = static_cast<Instance*>(handle);
  Verilated::threadContextp(&it->context);
  it->wave.reset();
  if (coverage != nullptr) guarded(it, [&] { it->context.coveragep()->write(coverage); });
}
extern "C" void gfec_close(void* handle) {
  gfec_close_probes(handle, nullptr);
  delete static_cast<Instance*>(handle);
}
)";

}  // namespace

std::map<std::string, std::string> runtime_sources() {
  return {{"runtime.h", kRuntimeHeader}, {"core.cpp", kRuntimeCore}, {"rest.cpp", kRuntimeRest}};
}

std::string_view design_shim() { return kDesignShim; }

}  // namespace gfec::sim
