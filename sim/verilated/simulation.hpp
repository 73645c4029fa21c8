// A Verilated module, driven through its pins by name.
#pragma once

#include <exception>
#include <optional>

#include "gfec/error.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/pins.hpp"
#include "verilated/build.hpp"

namespace gfec::sim {

using internal::Pin;

struct ModulePort {
  std::string name;
  unsigned width = 1;
  bool is_input = false;
};

struct Start {
  /// Registers start at random values drawn from this, or else at zero.
  std::optional<std::uint64_t> seed = 1;
  Probes probes = {};
  /// What the design prints is dropped.
  bool is_quiet = false;
};

/// The design has ended its simulation: by $finish, $stop, $error, an assertion or a fatal error.
class Halt : public Error {
 public:
  using Error::Error;
};

/// The calls that run the design throw Halt, after which only write_probes() may be used.
class Simulation {
 public:
  Simulation(const VerilatedBuild& build, const Start& start);
  Simulation(const RtlSources& sources, const Module& module)
      : Simulation(verilate(sources, module, {}), {}) {}
  Simulation(const Simulation&) = delete;
  Simulation& operator=(const Simulation&) = delete;

  [[nodiscard]] const std::vector<ModulePort>& ports() const { return ports_; }
  /// Throws if the module has no such pin.
  [[nodiscard]] Pin pin(const std::string& name) const;
  [[nodiscard]] Pin optional_pin(const std::string& name) const;

  /// Lowers the clock, if there is one, and lets changed inputs take effect.
  void settle();
  void rising_edge();
  void clock() {
    settle();
    rising_edge();
  }
  /// For a module whose clock is not `clk`: lets the pins take effect as they stand.
  void evaluate(bool is_an_edge);
  /// Runs the design's final blocks.
  void finish();
  /// Completes the waveform and the coverage file.
  void write_probes();

 private:
  static void add_pin(void* self, const char* name, void* storage, unsigned width, bool is_input);
  static void add_wave(void* self, const char* bytes, std::size_t count) noexcept;

  std::string module_name_;
  std::map<std::string, Pin> pins_;
  std::vector<ModulePort> ports_;
  Pin clk_;
  bool has_had_an_edge_ = false;
  std::string coverage_;
  std::optional<internal::Output> wave_;
  std::exception_ptr wave_error_;
  void* library_ = nullptr;
  const char* (*eval_)(void*, bool) = nullptr;
  std::unique_ptr<void, void (*)(void*)> instance_{nullptr, nullptr};
};

}  // namespace gfec::sim
