// A Verilated module, driven through its pins by name.
#pragma once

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

class Simulation {
 public:
  /// Registers start at random values drawn from `seed`.
  Simulation(const RtlSources& sources, const Module& module, std::uint64_t seed = 1,
             const Probes& probes = {});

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

 private:
  std::string module_name_;
  std::map<std::string, Pin> pins_;
  Pin clk_;
  void (*eval_)(void*) = nullptr;
  std::unique_ptr<void, void (*)(void*)> instance_{nullptr, nullptr};
};

}  // namespace gfec::sim
