#include "verilated/simulation.hpp"

#include <dlfcn.h>

#include <cstring>
#include <mutex>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/support.hpp"
#include "tools/cache.hpp"

namespace gfec::sim {
namespace {

using internal::div_up;
using internal::low_bits;
using internal::refuse;

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "pins are read as little-endian bytes");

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

}  // namespace

std::uint64_t Pin::get() const {
  std::uint64_t value = 0;
  for (std::size_t i = div_up(width_, 8); i-- > 0;) value = value << 8U | bytes_[i];
  return value;
}

void Pin::set(std::uint64_t value) const {
  value &= low_bits(width_);
  for (std::size_t i = 0; i < div_up(width_, 8); ++i, value >>= 8U) {
    bytes_[i] = static_cast<std::uint8_t>(value);
  }
}

void Pin::get_fields(Symbol* fields, unsigned bits) const {
  const std::uint8_t* byte = bytes_;
  std::uint32_t window = 0;
  for (unsigned at = 0, held = 0; at + bits <= width_; at += bits, held -= bits, window >>= bits) {
    for (; held < bits; held += 8) window |= std::uint32_t{*byte++} << held;
    *fields++ = static_cast<Symbol>(window & low_bits(bits));
  }
}

void Pin::set_fields(const Symbol* fields, unsigned bits) const {
  std::uint8_t* byte = bytes_;
  std::uint64_t window = 0;
  unsigned held = 0;
  for (unsigned at = 0; at + bits <= width_; at += bits) {
    window |= (*fields++ & low_bits(bits)) << held;
    for (held += bits; held >= 8; held -= 8, window >>= 8U) {
      *byte++ = static_cast<std::uint8_t>(window);
    }
  }
  if (held > 0) *byte = static_cast<std::uint8_t>(window);
}

Word Pin::get_word(unsigned bits) const {
  Word word(width_ / bits);
  get_fields(word.data(), bits);
  return word;
}

void Pin::set_word(Word word, unsigned bits) const {
  word.resize(width_ / bits);
  set_fields(word.data(), bits);
}

Simulation::Simulation(const RtlSources& sources, const Module& module, std::uint64_t seed,
                       const Probes& probes)
    : module_name_(module.name), coverage_(probes.coverage) {
  const VerilatedBuild build = verilate(sources, module, probes);
  if (!probes.wave.empty()) wave_.emplace(probes.wave);
  static std::mutex one_at_a_time;  // the runtime's random seed is global
  const std::lock_guard lock(one_at_a_time);
  load(build.runtime, RTLD_GLOBAL);
  library_ = load(build.design, RTLD_LOCAL);
  eval_ = find<const char*(void*, bool)>(library_, "gfec_eval");
  const auto open =
      find<void*(int, void*, decltype(&add_pin), decltype(&add_wave))>(library_, "gfec_open");
  const int nonzero_seed = static_cast<int>(seed % INT32_MAX) + 1;
  instance_ = {open(nonzero_seed, this, add_pin, add_wave),
               find<void(void*)>(library_, "gfec_close")};
  clk_ = optional_pin("clk");
}

void Simulation::add_pin(void* self, const char* name, void* storage, unsigned width) {
  static_cast<Simulation*>(self)->pins_.emplace(name, Pin(storage, width));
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
  throw_if_halted(eval_(instance_.get(), has_had_an_edge_));
}

void Simulation::rising_edge() {
  clk_.set(1);
  throw_if_halted(eval_(instance_.get(), has_had_an_edge_));
  has_had_an_edge_ = true;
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
