#include "verilated/simulation.hpp"

#include <dlfcn.h>

#include <algorithm>
#include <cstring>
#include <mutex>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/cache.hpp"
#include "vpi/vpi_simulator.hpp"

namespace gfec::flow {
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
    : trace_(start.trace), module_name_(build.module), coverage_(start.probes.coverage) {
  if (!start.probes.wave.empty()) wave_.emplace(start.probes.wave);
  if (build.elsewhere) {
    ports_ = (elsewhere_ = std::make_unique<VpiSimulator>(*build.elsewhere, start))->ports();
    for (std::size_t i = 0; i < ports_.size(); ++i)
      pins_.emplace(ports_[i].name, elsewhere_->pin(i));
    return;
  }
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

Simulation::Simulation(const RtlSources& sources, const Module& module)
    : Simulation(verilate(sources, module, {}), {}) {}

Simulation::~Simulation() = default;

bool Simulation::has_unknowns() const { return elsewhere_ && elsewhere_->has_unknowns(); }

bool Simulation::is_unknown(const std::string& port, std::size_t bit) const {
  const auto it = std::find_if(ports_.begin(), ports_.end(),
                               [&](const ModulePort& any) { return any.name == port; });
  return elsewhere_ && it != ports_.end() &&
         elsewhere_->is_unknown(static_cast<std::size_t>(it - ports_.begin()), bit);
}

void Simulation::add_pin(void* self, const char* name, void* storage, unsigned width, bool is_input,
                         std::size_t elements, std::size_t stride) {
  Simulation& it = *static_cast<Simulation*>(self);
  const auto all = static_cast<unsigned>(width * std::max<std::size_t>(elements, 1));
  const ModulePort& port =
      it.ports_.emplace_back(ModulePort{verilog_name(name), all, is_input, elements});
  if (elements > 0) {
    it.arrays_.push_back({port, static_cast<std::uint8_t*>(storage), stride,
                          std::vector<std::uint8_t>(internal::div_up(all, 8))});
    storage = it.arrays_.back().side_by_side.data();
  }
  it.pins_.emplace(port.name, Pin(storage, all));
}

void Simulation::copy_arrays(bool inputs) {
  for (Array& array : arrays_) {
    if (array.port.is_input != inputs) continue;
    const Pin whole(array.side_by_side.data(), array.port.width);
    const auto width = static_cast<unsigned>(array.port.width / array.port.elements);
    Word bits(array.port.width);
    whole.get_fields(bits.data(), 1);
    for (std::size_t i = 0; i < array.port.elements; ++i) {
      const Pin element(array.first + i * array.stride, width);
      inputs ? element.set_fields(&bits[i * width], 1) : element.get_fields(&bits[i * width], 1);
    }
    whole.set_fields(bits.data(), 1);
  }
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

void Simulation::add_to_the_trace() {
  if (trace_->first_clock + trace_->rows.size() > trace_->last_clock) return;
  trace_->ports = ports_;
  std::vector<std::string>& row = trace_->rows.emplace_back();
  for (const ModulePort& port : ports_) {
    std::string& digits = row.emplace_back();
    for (std::size_t digit = internal::div_up(port.width, 4); digit-- > 0;) {
      bool is_known = true;
      for (std::size_t bit = 0; bit < 4 && has_unknowns(); ++bit)
        is_known = is_known && !is_unknown(port.name, 4 * digit + bit);
      digits +=
          is_known
              ? fmt::format("{:x}", *pins_.at(port.name).byte_of(4 * digit) >> digit % 2 * 4 & 15)
              : "x";
    }
  }
  if (trace_->rows.size() <= PortTrace::kMostRows) return;
  trace_->rows.pop_front();
  ++trace_->first_clock;
}

void Simulation::evaluate(bool is_an_edge) {
  if (is_an_edge && trace_ != nullptr) add_to_the_trace();
  if (elsewhere_) return elsewhere_->evaluate();
  if (!arrays_.empty()) copy_arrays(true);
  throw_if_halted(eval_(instance_.get(), has_had_an_edge_));
  if (!arrays_.empty()) copy_arrays(false);
  has_had_an_edge_ = has_had_an_edge_ || is_an_edge;
}

void Simulation::finish() {
  if (elsewhere_) return elsewhere_->finish();
  throw_if_halted(find<const char*(void*)>(library_, "gfec_finish")(instance_.get()));
}

// Verilator does not notice a failed write of its counts, so they come through a file of ours.
void Simulation::write_probes() {
  const auto close =
      elsewhere_ ? nullptr : find<void(void*, const char*)>(library_, "gfec_close_probes");
  if (elsewhere_) {
    if (wave_) wave_->write(elsewhere_->wave());
  } else if (coverage_.empty()) {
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

}  // namespace gfec::flow
