// The whole interface to one design, whose other side is simulation.cpp. design.h defines PINS.
#include "design.h"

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
                           void (*add_pin)(void*, const char*, void*, unsigned, bool, size_t,
                                           size_t),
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
#define ARRAY(name, width, is_input)                          \
  add_pin(user, #name, &it->design->name[0], width, is_input, \
          sizeof it->design->name / sizeof it->design->name[0], sizeof it->design->name[0]);
  PINS return it;
}
extern "C" const char* gfec_eval(void* handle, bool is_reset) {
  auto* it = static_cast<Instance*>(handle);
  GfecRun& run = gfec_run();
  run.is_reset = is_reset;
  Verilated::threadContextp(&it->context);
  const char* halt = guarded(
      it, [&] { it->design->eval(); }, run);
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
