// The result of one core's run of `gfec verify`, as text and as JSON.
#pragma once

#include "json.hpp"
#include "own/diagnosis.hpp"

namespace gfec::cli {

struct VerifyRun {
  std::shared_ptr<const Codec> codec;
  internal::CoreDesign design;
  flow::VerifyOptions options;
  std::string command;  // that repeats it
  /// Of all the seeds together. `options` has the first one that fails, if any does.
  flow::VerifyReport report;
  std::uint64_t first_seed = 1;
  std::uint64_t seeds = 1;
  std::vector<std::uint64_t> failed_seeds;
  flow::Diagnosis diagnosis;
  double seconds = 0;
};

Json run_json(const VerifyRun& run);
std::string run_text(const VerifyRun& run);
/// Which were run, and which of them failed.
std::string seeds_text(const VerifyRun& run);

}  // namespace gfec::cli
