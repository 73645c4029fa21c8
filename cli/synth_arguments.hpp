// The arguments that say how a core is measured: --yosys, --seeds and --time-limit.
#pragma once

#include <cstdint>
#include <string>

#include "command.hpp"
#include "synth/synthesis.hpp"

namespace gfec::cli {

struct SynthArguments {
  /// All but the target, whose option each command names.
  void declare(Arguments& arguments, std::uint64_t fewest_seeds);
  /// For the totals alone. The time limit runs from this call.
  [[nodiscard]] flow::SynthOptions options() const;
  /// The end of a sentence about what the time limit has stopped.
  [[nodiscard]] std::string out_of_time() const;

  std::string target = {};
  std::string yosys = {};
  std::uint64_t seeds = 3;
  std::uint64_t seconds = 7200;
};

}  // namespace gfec::cli
