// The beats that a mapped testbench sends and expects, as lines for $readmemh.
#pragma once

#include "verify/verify.hpp"

namespace gfec::flow {

/// A line has the fields' bits side by side, the first highest. One of results has two such
/// numbers: the value, and which of its bits count.
struct DataFile {
  using Values = std::map<std::string, Word>;

  [[nodiscard]] std::size_t bits() const;
  /// A field that is absent is zero.
  void add(const std::vector<Values>& parts);

  std::vector<std::pair<std::string, std::size_t>> fields;
  std::string text;
  std::size_t lines = 0;
};

struct TestbenchData {
  DataFile stimulus, results, statuses;
  /// The failures that --allow missed leaves open, of which some must be flagged.
  std::size_t open_failures = 0;
};

TestbenchData testbench_data(const Codec& codec, const internal::CoreDesign& design,
                             const VerifyOptions& options);

}  // namespace gfec::flow
