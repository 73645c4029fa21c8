// The result of one core's run of `gfec verify`, as text and as JSON.
#pragma once

#include "json.hpp"
#include "own/diagnosis.hpp"

namespace gfec::cli {

struct VerifyRun {
  std::shared_ptr<const Codec> codec;
  internal::CoreDesign design;
  sim::VerifyOptions options;
  std::string command;  // that repeats it
  sim::VerifyReport report;
  sim::Diagnosis diagnosis;
  double seconds = 0;
};

Json run_json(const VerifyRun& run);
std::string run_text(const VerifyRun& run);

}  // namespace gfec::cli
