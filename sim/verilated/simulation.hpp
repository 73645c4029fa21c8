// A Verilated module, driven through its pins by name.
#pragma once

#include <deque>
#include <exception>
#include <optional>

#include "gfec/error.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/pins.hpp"
#include "verilated/build.hpp"

namespace gfec::flow {

using internal::Pin;

struct ModulePort {
  std::string name;
  unsigned width = 1;
  bool is_input = false;
  /// Of an unpacked array, which counts as its elements side by side, the first lowest. Else 0.
  std::size_t elements = 0;
};

/// The ports of a module in hex, just before each rising edge.
struct PortTrace {
  static constexpr std::size_t kMostRows = 3000;

  std::vector<ModulePort> ports;
  /// Earlier rows have been let go, and later ones are not taken.
  std::uint64_t first_clock = 0;
  std::uint64_t last_clock = UINT64_MAX;
  std::deque<std::vector<std::string>> rows;
};

struct Start {
  /// Registers start at random values drawn from this, or else at zero.
  std::optional<std::uint64_t> seed = 1;
  Probes probes = {};
  /// What the design prints is dropped.
  bool is_quiet = false;
  PortTrace* trace = nullptr;
};

/// The design has ended its simulation: by $finish, $stop, $error, an assertion or a fatal error.
class Halt : public Error {
 public:
  using Error::Error;
};

class VpiSimulator;

/// The calls that run the design throw Halt, after which only write_probes() may be used.
class Simulation {
 public:
  Simulation(const VerilatedBuild& build, const Start& start);
  Simulation(const RtlSources& sources, const Module& module);
  Simulation(const Simulation&) = delete;
  Simulation& operator=(const Simulation&) = delete;
  ~Simulation();

  [[nodiscard]] const std::vector<ModulePort>& ports() const { return ports_; }
  /// Throws if the module has no such pin.
  [[nodiscard]] Pin pin(const std::string& name) const;
  [[nodiscard]] Pin optional_pin(const std::string& name) const;
  /// Whether an output is X or Z, which only a simulator with four states can show.
  [[nodiscard]] bool has_unknowns() const;
  [[nodiscard]] bool is_unknown(const std::string& port, std::size_t bit) const;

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
  struct Array {
    ModulePort port;
    std::uint8_t* first;
    std::size_t stride;
    std::vector<std::uint8_t> side_by_side;
  };

  void copy_arrays(bool inputs);
  static void add_pin(void* self, const char* name, void* storage, unsigned width, bool is_input,
                      std::size_t elements, std::size_t stride);
  static void add_wave(void* self, const char* bytes, std::size_t count) noexcept;
  void add_to_the_trace();

  PortTrace* trace_;
  std::string module_name_;
  std::map<std::string, Pin> pins_;
  std::vector<ModulePort> ports_;
  std::deque<Array> arrays_;
  Pin clk_;
  bool has_had_an_edge_ = false;
  std::string coverage_;
  std::optional<internal::Output> wave_;
  std::exception_ptr wave_error_;
  std::unique_ptr<VpiSimulator> elsewhere_;
  void* library_ = nullptr;
  const char* (*eval_)(void*, bool) = nullptr;
  std::unique_ptr<void, void (*)(void*)> instance_{nullptr, nullptr};
};

}  // namespace gfec::flow
