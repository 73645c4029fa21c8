// Stimulus and expected results for $readmemh, and the plain Verilog testbench that runs them.
#pragma once

#include "tools/verilog_text.hpp"

namespace gfec::flow {

inline constexpr std::size_t kMostVectorSymbols = 20000000;
/// The aimed blocks of a long code stop here, unless their number is given.
inline constexpr std::size_t kUsualVectorSymbols = 250000;

struct VectorOptions {
  std::uint64_t seed = 1;
  /// 0: some of every kind, and the aimed ones.
  std::size_t blocks = 0;
  /// Put before each file's name.
  std::string prefix;
};

/// ROLE_in.hex, ROLE_out.hex and ROLE_tb.v. The expected results are the plain codec's.
Files vector_files(const Codec& codec, const CoreDesign& core, const VectorOptions& options);

/// The ports that a line of the input file, or of the output file, has fields for.
std::vector<Port> payload_ports(const CoreDesign& core, bool inputs);

struct VectorCounts {
  std::size_t inputs = 0;
  std::size_t outputs = 0;
  /// What the decoder's counters show in the end.
  std::vector<std::uint64_t> counters = {};
};

std::string testbench_text(const CoreDesign& core, const std::string& stem,
                           const VectorCounts& counts);

}  // namespace gfec::flow
