// A Verilated module, driven through its pins by name.
#pragma once

#include <exception>
#include <optional>

#include "gfec/error.hpp"
#include "gfec/internal/output.hpp"
#include "verilated/build.hpp"

namespace gfec::sim {

class Pin {
 public:
  Pin() = default;
  Pin(void* storage, unsigned width) : bytes_(static_cast<std::uint8_t*>(storage)), width_(width) {}

  /// 0 for a pin that the module does not have: it reads as 0 and ignores writes.
  [[nodiscard]] unsigned width() const { return width_; }

  /// For pins of up to 64 bits.
  [[nodiscard]] std::uint64_t get() const;
  void set(std::uint64_t value) const;

  /// Fields of `bits` bits each, the first in the lowest bits.
  void get_fields(Symbol* fields, unsigned bits) const;
  void set_fields(const Symbol* fields, unsigned bits) const;
  [[nodiscard]] Word get_word(unsigned bits) const;
  void set_word(Word word, unsigned bits) const;

 private:
  std::uint8_t* bytes_ = nullptr;  // little-endian
  unsigned width_ = 0;
};

/// The design has ended its simulation: by $finish, $stop, $error, an assertion or a fatal error.
class Halt : public Error {
 public:
  using Error::Error;
};

/// The calls that run the design throw Halt, after which only write_probes() may be used.
class Simulation {
 public:
  /// Registers start at random values drawn from `seed`.
  Simulation(const RtlSources& sources, const Module& module, std::uint64_t seed = 1,
             const Probes& probes = {});
  Simulation(const Simulation&) = delete;
  Simulation& operator=(const Simulation&) = delete;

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
  /// Runs the design's final blocks.
  void finish();
  /// Completes the waveform and the coverage file.
  void write_probes();

 private:
  static void add_pin(void* self, const char* name, void* storage, unsigned width);
  static void add_wave(void* self, const char* bytes, std::size_t count) noexcept;

  std::string module_name_;
  std::map<std::string, Pin> pins_;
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
