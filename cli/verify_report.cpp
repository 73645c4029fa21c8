#include "verify_report.hpp"

#include "coverage_report.hpp"
#include "diagnosis_report.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "table.hpp"

namespace gfec::cli {
namespace {

const char* held_to(const VerifyRun& run) {
  if (run.options.with_model) return "every pin agrees with the model";
  return run.design.shape.rules;
}

std::string bound_text(const std::optional<std::size_t>& most) {
  return most ? fmt::format(" (at most {})", *most) : "";
}

std::string heading_of(const flow::Mismatch& mismatch) {
  if (mismatch.kind == flow::Mismatch::timing) return "wrong timing";
  return fmt::format("{} at clock {}",
                     mismatch.kind == flow::Mismatch::halt ? "stopped" : "mismatch",
                     mismatch.clock);
}

std::string beyond_text(const VerifyRun& run) {
  const flow::Beyond& beyond = run.report.beyond;
  if (run.options.adapter.is_ours() || beyond.blocks() == 0) return "";
  const auto row = [&](std::uint64_t count, const char* what) {
    const double share = 100 * static_cast<double>(count) / static_cast<double>(beyond.blocks());
    return TableRow{std::to_string(count), fmt::format("{:.1f}%", share), what};
  };
  return fmt::format("  of {} beyond t:\n{}", internal::counted(beyond.blocks(), "block"),
                     table_text({row(beyond.flagged, "flagged"),
                                 row(beyond.miscorrected, "miscorrected, as by the plain codec"),
                                 row(beyond.missed, "missed, which the plain codec flags")},
                                "rr", "    "));
}

std::string unchecked_text(const VerifyRun& run) {
  const std::vector<std::string>& unchecked = run.options.adapter.unchecked;
  return unchecked.empty()
             ? ""
             : fmt::format("  not checked:\n    {}\n", fmt::join(unchecked, "\n    "));
}

}  // namespace

Json run_json(const VerifyRun& run) {
  const flow::VerifyReport& report = run.report;
  Json json{{"core", internal::name_of(run.design.role)},
            {"module", run.design.module.name},
            {"parameters", parameters_json(run.design.module.parameters)},
            {"judge", run.options.with_model ? "model" : "spec"},
            {"ok", !report.mismatch},
            {"clocks", report.clocks},
            {"blocks", report.blocks},
            {"clocks_per_block", report.timing.clocks_per_block},
            {"latency", report.timing.latency},
            {"idle_clocks", report.idle_clocks},
            {"held_clocks", report.held_clocks},
            {"stalled_clocks", report.stalled_clocks},
            {"coverage", report.coverage}};
  json["complete"] = report.bins.counts().holes == 0;
  if (!report.bins.bins.empty()) json["functional_coverage"] = coverage_json(report.bins);
  if (run.seeds > 1) json.update({{"seeds", run.seeds}, {"failed_seeds", run.failed_seeds}});
  add_companions(json, run.design);
  if (const auto most = run.options.most_latency) json["max_latency"] = *most;
  if (const auto most = run.options.most_clocks_per_block) json["max_clocks"] = *most;
  if (report.mismatch)
    json["mismatch"] = {{"clock", report.mismatch->clock},
                        {"finding", report.mismatch->finding},
                        {"repeat", run.command}};
  if (run.options.adapter.is_ours()) return json;
  json["not_checked"] = run.options.adapter.unchecked;
  if (run.design.role == Role::decoder) {
    json["beyond_t"] = {{"blocks", report.beyond.blocks()},
                        {"flagged", report.beyond.flagged},
                        {"miscorrected", report.beyond.miscorrected},
                        {"missed", report.beyond.missed}};
  }
  if (report.mismatch) json["mismatch"].update(diagnosis_json(run.diagnosis));
  return json;
}

std::string seeds_text(const VerifyRun& run) {
  if (run.seeds == 1) return std::to_string(run.first_seed);
  const std::string failed = fmt::format("{}", fmt::join(run.failed_seeds, ", "));
  return fmt::format(
      "{} to {}{}", run.first_seed, run.first_seed + run.seeds - 1,
      failed.empty() ? "" : fmt::format("; {} failed: {:.200}", run.failed_seeds.size(), failed));
}

std::string run_text(const VerifyRun& run) {
  const flow::VerifyReport& report = run.report;
  const std::string& file = run.options.probes.wave;
  const std::string wave = (file.empty() ? "" : "  waveform: " + file + '\n') +
                           (run.seeds > 1 ? "  seeds " + seeds_text(run) + '\n' : "");
  if (report.mismatch) {
    return fmt::format("FAIL {}: {}\n  {}\n{}  repeat with: {}\n{}", run.design.module.name,
                       heading_of(*report.mismatch), report.mismatch->finding,
                       diagnosis_text(run.diagnosis, *run.codec, run.design, run.options.adapter),
                       run.command, wave);
  }
  std::vector<TableRow> covered;
  for (const auto& [kind, count] : report.coverage)
    covered.push_back({std::to_string(count), kind});
  for (const auto& [count, what] : {std::pair{report.idle_clocks, "input idle"},
                                    {report.held_clocks, "input held back"},
                                    {report.stalled_clocks, "output stalled"}}) {
    if (count > 0)
      covered.push_back({std::to_string(count), fmt::format("clocks with the {}", what)});
  }
  return fmt::format(
      "PASS {}: {} on all {} clocks,\n  and all {} blocks agree with the plain codec{}\n  {} "
      "a block{}, latency {}{}\n  covered:\n{}{}{}{}{}",
      run.design.module.name, held_to(run), report.clocks, report.blocks,
      run.options.adapter.unchecked.empty() ? "" : " in what was checked",
      internal::counted(report.timing.clocks_per_block, "clock"),
      bound_text(run.options.most_clocks_per_block), report.timing.latency,
      bound_text(run.options.most_latency), table_text(covered, "r", "    "),
      coverage_text(report.bins), beyond_text(run), unchecked_text(run), wave);
}

}  // namespace gfec::cli
