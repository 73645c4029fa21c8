#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "verify/bench.hpp"
#include "verify/runs.hpp"

namespace gfec::flow {
namespace {

constexpr std::size_t kLongRest = 1100;

std::size_t default_blocks(const Codec& codec) {
  const std::size_t symbols = codec.alphabet_size() == 2 ? 400000 : 150000;
  return std::clamp<std::size_t>(symbols / codec.block_length(), 48, 3000);
}

std::uint64_t longest_step(const std::vector<std::uint64_t>& clocks) {
  std::uint64_t longest = 0;
  for (std::size_t i = 1; i < clocks.size(); ++i)
    longest = std::max(longest, clocks[i] - clocks[i - 1]);
  return longest;
}

void measure_full_rate(Bench& bench, const Bench::Blocks& blocks, std::size_t count,
                       const CoreDesign& design, VerifyReport& report) {
  bench.start_timing();
  bench.send(blocks, count);
  bench.drain();
  if (report.mismatch) return;

  CoreTiming& seen = report.timing;
  for (std::size_t i = 0; i < bench.starts_out.size(); ++i) {
    // An encoder's next block waits in its input register while the parity goes out.
    if (i == 0 || design.role == Role::decoder) {
      seen.latency = std::max(seen.latency, bench.starts_out[i] - bench.starts_in[i]);
    }
  }
  // Where messages differ in length, either their starts or their ends are evenly spaced.
  const std::uint64_t by_starts = longest_step(bench.starts_out);
  const std::uint64_t period =
      design.flex ? std::min(by_starts, longest_step(bench.ends_out)) : by_starts;
  seen.clocks_per_block = std::max(seen.clocks_per_block, period);
}

// Resets fall anywhere in a block's life. After many a block must get all the way through, or the
// next reset would hide a core that has hung.
void reset_at_random(Bench& bench, const Bench::Blocks& blocks, std::size_t count,
                     std::uint64_t seed, const VerifyReport& report) {
  internal::Random random(seed, 3);
  const std::size_t life = bench.timing().latency + bench.timing().clocks_per_block;
  for (std::size_t i = 0; i < count && !report.mismatch; ++i) {
    bench.set_paces(kPaces.at(random.below(2)), kPaces.at(random.below(kPaces.size())));
    bench.send(blocks, SIZE_MAX, random.below(random.one_in(2) ? life : 3 * life));
    bench.reset();
    if (random.one_in(8)) bench.reset();
    if (random.one_in(2)) continue;
    bench.send(blocks, 1);
    bench.drain();
  }
  bench.send(blocks, 4);
  bench.drain();
}

}  // namespace

void run_streams(RtlCore& rtl, const Codec& codec, const CoreDesign& design,
                 const VerifyOptions& options, VerifyReport& report) {
  Bench bench(rtl, design, options, report);
  internal::Skips skips = options.adapter.protocol.skips;
  skips.stray_marks = !options.adapter.is_ours();
  internal::Stimulus stimulus(codec, design, options.seed, skips);
  bench.fillers = [&] { return stimulus.heaviest(); };
  if (!options.only.empty()) {
    auto next = options.only.begin();
    bench.send([&] { return *next++; }, options.only.size());
    bench.drain();
    return bench.close();
  }
  const std::size_t blocks =
      options.blocks == 0 ? std::max<std::size_t>(default_blocks(codec) / options.slowness, 32)
                          : options.blocks;
  report.bins = stimulus.coverage();
  const std::size_t aimed =
      std::min(stimulus.aimed_left(), options.blocks == 0 ? SIZE_MAX : blocks / 2);
  internal::Stage stage("verifying " + design.module.name, blocks + aimed);
  const Bench::Blocks mixed = [&] {
    stage.step();
    return stimulus.next();
  };

  // Enough blocks to go round every bank and solver several times. Another design's time may
  // depend on the damage, or on how long it has run.
  const std::size_t to_fill = 4 * (design.timing.latency / design.timing.clocks_per_block + 2);
  measure_full_rate(
      bench, [&] { return stimulus.heaviest(); }, to_fill, design, report);
  measure_full_rate(
      bench, [&] { return stimulus.next_full(); }, std::max<std::size_t>(blocks / 8, 16), design,
      report);
  judge_timing(design, options, report);
  bench.send(
      [&] {
        stage.step();
        return stimulus.next_aimed();
      },
      aimed);
  auto replayed = options.replayed.begin();
  bench.send([&] { return stimulus.replay(*replayed++); }, options.replayed.size());

  for (const Pace source : kPaces) {
    for (const Pace sink : kPaces) {
      bench.set_paces(source, sink);
      bench.send(mixed, internal::div_up(blocks * 3 / 4, kPaces.size() * kPaces.size()));
    }
  }
  bench.drain(kLongRest + bench.timing().latency);
  bench.set_paces(Pace::steady, Pace::after_valid);
  bench.send(mixed, 4);
  bench.drain();

  if (!skips.resets) reset_at_random(bench, mixed, blocks / 12 + 1, options.seed, report);
  bench.close();
}

}  // namespace gfec::flow
