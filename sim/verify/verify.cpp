#include "verify/verify.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"
#include "verify/runs.hpp"
#include "verilated/block_pump.hpp"

namespace gfec::flow {
namespace {

// A halt becomes the report's mismatch.
template <typename Run>
void run_to_the_end(Simulation& simulation, VerifyReport& report, const Run& run) {
  try {
    run();
    simulation.finish();
  } catch (const Halt& halt) {
    if (!report.mismatch) report.mismatch = Mismatch{report.clocks, halt.what(), Mismatch::halt};
  }
  simulation.write_probes();
}

std::optional<std::string> timing_fault(const CoreTiming& seen, const CoreTiming& promised,
                                        const VerifyOptions& options) {
  if (options.with_model &&
      (seen.latency != promised.latency || seen.clocks_per_block != promised.clocks_per_block)) {
    return fmt::format("{} clocks a block and latency {}, but the formulas give {} and {}",
                       seen.clocks_per_block, seen.latency, promised.clocks_per_block,
                       promised.latency);
  }
  if (const std::size_t most = options.most_clocks_per_block.value_or(SIZE_MAX);
      seen.clocks_per_block > most)
    return fmt::format("{} clocks a block, but the bound is {}", seen.clocks_per_block, most);
  if (const std::size_t most = options.most_latency.value_or(SIZE_MAX); seen.latency > most)
    return fmt::format("latency {}, but the bound is {}", seen.latency, most);
  return std::nullopt;
}

}  // namespace

void VerifyReport::add(const VerifyReport& other) {
  clocks += other.clocks;
  blocks += other.blocks;
  idle_clocks += other.idle_clocks;
  held_clocks += other.held_clocks;
  stalled_clocks += other.stalled_clocks;
  for (const auto& [kind, count] : other.coverage) coverage[kind] += count;
  bins.add(other.bins);
  timing = {std::max(timing.clocks_per_block, other.timing.clocks_per_block),
            std::max(timing.latency, other.timing.latency)};
  beyond = {beyond.flagged + other.beyond.flagged, beyond.miscorrected + other.beyond.miscorrected,
            beyond.missed + other.beyond.missed};
  if (!mismatch) mismatch = other.mismatch;
}

std::size_t patience(const CoreDesign& design, const VerifyOptions& options) {
  if (options.with_model) return patience(design.timing);
  // A core without a bound may be far slower than ours.
  if (!options.most_latency) return 100 / options.slowness * patience(design.timing);
  return patience({options.most_clocks_per_block.value_or(design.timing.clocks_per_block),
                   *options.most_latency});
}

void judge_timing(const CoreDesign& design, const VerifyOptions& options, VerifyReport& report) {
  if (report.mismatch) return;
  if (const auto fault = timing_fault(report.timing, design.timing, options))
    report.mismatch = Mismatch{report.clocks, "timing: " + *fault, Mismatch::timing};
}

VerifyReport verify(const VerilatedBuild& build, const Codec& codec, const CoreDesign& design,
                    const VerifyOptions& options) {
  const PortAdapter& adapter = options.adapter;
  Start start{options.seed, options.probes, options.is_quiet, options.trace};
  if (adapter.protocol.skips.power_up) start.seed.reset();
  const Harness* const harness = adapter.is_ours() ? nullptr : &adapter.harness;
  VerifyReport report;
  if (design.shape.has_beats) {
    RtlCore rtl(build, design, start, harness);
    const internal::Link* const link = internal::link_of(codec);
    run_to_the_end(rtl.simulation(), report, [&] {
      link != nullptr ? run_link(rtl, *link, design, options, report)
                      : run_streams(rtl, codec, design, options, report);
    });
  } else {
    WordCore rtl(build, design, start, harness);
    run_to_the_end(rtl.simulation(), report, [&] { run_words(rtl, design, options, report); });
  }
  return report;
}

VerifyReport verify(const RtlSources& sources, const Codec& codec, const CoreDesign& design,
                    const VerifyOptions& options) {
  design.require_the_decoding_rule();
  return verify(verilate(sources, design, options.probes), codec, design, options);
}

}  // namespace gfec::flow
