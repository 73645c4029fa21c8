#include "synth_arguments.hpp"

#include <fmt/format.h>

#include <chrono>

namespace gfec::cli {

void SynthArguments::declare(Arguments& arguments, std::uint64_t fewest_seeds) {
  arguments.choice("--yosys", yosys, {"path", "current"},
                   "The Yosys on the PATH, or a current one from PyPI; by default the first, but "
                   "for gowin");
  arguments.number("--seeds", seeds, fewest_seeds, 99,
                   fmt::format("Routing runs to take the median of{}",
                               fewest_seeds == 0 ? "; 0 for area alone" : ""));
  arguments.number("--time-limit", seconds, 0, UINT32_MAX,
                   "Seconds after which the tools are stopped; 0 for no limit");
}

flow::SynthOptions SynthArguments::options() const {
  const flow::Target& chip = flow::target_named(target);
  flow::SynthOptions chosen{&chip, chip.usual_yosys, static_cast<unsigned>(seeds), false};
  if (!yosys.empty()) chosen.yosys = yosys == "current" ? flow::Yosys::current : flow::Yosys::path;
  if (seconds != 0)
    chosen.deadline = std::chrono::steady_clock::now() + std::chrono::seconds(seconds);
  return chosen;
}

std::string SynthArguments::out_of_time() const {
  return fmt::format("stopped after {} s; --time-limit allows more, and what is done is kept",
                     seconds);
}

}  // namespace gfec::cli
