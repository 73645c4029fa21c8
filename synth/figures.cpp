#include "synth/figures.hpp"

#include "gfec/internal/support.hpp"

namespace gfec::flow {

Figures figures_of(const SynthReport& report) {
  Figures figures{report.area.luts, 0, "", report};
  if (const auto& placement = report.placement) {
    if (placement->is_out_of_time) throw OutOfTime("the time limit was reached");
    figures = {placement->cells, placement->mhz, placement->misfit, report};
  } else if (report.depth && report.depth->cell_delay_ns > 0) {
    figures.mhz = report.depth->estimated_mhz();
  }
  if (figures.mhz == 0 && figures.problem.empty())
    figures.problem = "it has no path between registers, and so no clock rate";
  return figures;
}

std::string method_of(const SynthReport& report, const SynthOptions& options) {
  const std::string tools = fmt::format("Measured with {}.", tools_of(report));
  if (report.placement) {
    return fmt::format("{} The clock rate is {}.", tools,
                       options.seeds == 1
                           ? "that of routing seed 1"
                           : fmt::format("the median of routing seeds 1 to {}", options.seeds));
  }
  return fmt::format(
      "{} Nothing is routed, so the clock rate is an estimate:\nits period is the cell delay plus "
      "(logic levels + 1) x {} ns, which is a guess for the wires.",
      tools, Depth::kWireNs);
}

}  // namespace gfec::flow
