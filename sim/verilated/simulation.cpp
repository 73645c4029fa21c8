#include "verilated/simulation.hpp"

#include <dlfcn.h>

#include <cstring>
#include <mutex>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/cache.hpp"

namespace gfec::sim {
namespace {

using internal::refuse;

// Libraries stay loaded: the runtime keeps pointers into them.
void* load(const std::filesystem::path& library, int scope) {
  void* const handle = ::dlopen(library.c_str(), RTLD_NOW | scope);
  if (handle == nullptr) refuse("cannot load a simulation: {}", ::dlerror());
  return handle;
}

template <typename Function>
Function* find(void* library, const char* name) {
  return reinterpret_cast<Function*>(::dlsym(library, name));
}

void throw_if_halted(const char* cause) {
  if (cause != nullptr) throw Halt(cause);
}

// Verilator marks the names that C++ reserves, and writes odd characters as __0 and two digits.
std::string verilog_name(std::string_view in_cpp) {
  std::string name(internal::without_prefix(in_cpp, "__SYM__"));
  for (std::size_t at = 0; (at = name.find("__0", at)) != std::string::npos; ++at) {
    if (const auto code = internal::parse_digits(name.substr(at + 3, 2), 16))
      name.replace(at, 5, 1, static_cast<char>(*code));
  }
  return name;
}

}  // namespace

Simulation::Simulation(const VerilatedBuild& build, const Start& start)
    : module_name_(build.module), coverage_(start.probes.coverage) {
  if (!start.probes.wave.empty()) wave_.emplace(start.probes.wave);
  static std::mutex one_at_a_time;  // the runtime's random seed is global
  const std::lock_guard lock(one_at_a_time);
  load(build.runtime, RTLD_GLOBAL);
  library_ = load(build.design, RTLD_LOCAL);
  eval_ = find<const char*(void*, bool)>(library_, "gfec_eval");
  const auto open =
      find<void*(int, bool, void*, decltype(&add_pin), decltype(&add_wave))>(library_, "gfec_open");
  const int seed = start.seed ? static_cast<int>(*start.seed % INT32_MAX) + 1 : 0;
  instance_ = {open(seed, start.is_quiet, this, add_pin, add_wave),
               find<void(void*)>(library_, "gfec_close")};
  clk_ = optional_pin("clk");
}

void Simulation::add_pin(void* self, const char* name, void* storage, unsigned width,
                         bool is_input) {
  Simulation& it = *static_cast<Simulation*>(self);
  it.ports_.push_back({verilog_name(name), width, is_input});
  it.pins_.emplace(it.ports_.back().name, Pin(storage, width));
}

void Simulation::add_wave(void* self, const char* bytes, std::size_t count) noexcept {
  Simulation& it = *static_cast<Simulation*>(self);
  try {
    if (it.wave_ && !it.wave_error_) it.wave_->write({bytes, count});
  } catch (...) {
    it.wave_error_ = std::current_exception();
  }
}

Pin Simulation::pin(const std::string& name) const {
  if (pins_.count(name) == 0) refuse("{} has no port {}", module_name_, name);
  return pins_.at(name);
}

Pin Simulation::optional_pin(const std::string& name) const {
  return pins_.count(name) == 0 ? Pin() : pins_.at(name);
}

void Simulation::settle() {
  clk_.set(0);
  evaluate(false);
}

void Simulation::rising_edge() {
  clk_.set(1);
  evaluate(true);
}

void Simulation::evaluate(bool is_an_edge) {
  throw_if_halted(eval_(instance_.get(), has_had_an_edge_));
  has_had_an_edge_ = has_had_an_edge_ || is_an_edge;
}

void Simulation::finish() {
  throw_if_halted(find<const char*(void*)>(library_, "gfec_finish")(instance_.get()));
}

// Verilator does not notice a failed write of its counts, so they come through a file of ours.
void Simulation::write_probes() {
  const auto close = find<void(void*, const char*)>(library_, "gfec_close_probes");
  if (coverage_.empty()) {
    close(instance_.get(), nullptr);
  } else {
    const ScratchDirectory work;
    close(instance_.get(), (work.path() / "counts").c_str());
    internal::write_file(coverage_, internal::read_file(work.path() / "counts"));
  }
  if (wave_error_) std::rethrow_exception(wave_error_);
  if (wave_) wave_->commit();
  wave_.reset();
}

}  // namespace gfec::sim
