// A simulator with four states, in a process of its own, that gfec steps through two pipes.
#pragma once

#include <array>
#include <cstdio>
#include <future>

#include "verilated/simulation.hpp"

namespace gfec::flow {

class VpiSimulator {
 public:
  VpiSimulator(const VpiBuild& build, const Start& start);
  VpiSimulator(const VpiSimulator&) = delete;
  VpiSimulator& operator=(const VpiSimulator&) = delete;
  ~VpiSimulator();

  [[nodiscard]] const std::vector<ModulePort>& ports() const { return ports_; }
  /// A bit that is neither 0 nor 1 reads as 0.
  Pin pin(std::size_t port) { return {bytes_[port].data(), ports_[port].width}; }
  [[nodiscard]] bool is_unknown(std::size_t port, std::size_t bit) const;
  [[nodiscard]] bool has_unknowns() const { return has_unknowns_; }

  /// These two throw Halt.
  void evaluate();
  void finish();
  /// After the end.
  [[nodiscard]] std::string wave();

 private:
  std::optional<std::string> next_line();
  const Finished& stop();

  ScratchDirectory work_;
  bool is_quiet_;
  std::array<int, 2> requests_{-1, -1};
  std::FILE* replies_ = nullptr;
  std::shared_future<Finished> process_;
  std::vector<ModulePort> ports_;
  std::vector<std::vector<std::uint8_t>> bytes_;
  std::vector<std::string> words_;  // as the simulator wrote them
  bool has_unknowns_ = false;
};

}  // namespace gfec::flow
