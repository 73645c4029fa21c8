// Stimulus and expected results for $readmemh, and the plain Verilog testbench that runs them.
#pragma once

#include "export/core_ports.hpp"

namespace gfec::sim {

struct VectorOptions {
  std::uint64_t seed = 1;
  std::size_t blocks = 40;
  /// Put before each file's name.
  std::string prefix;
};

/// ROLE_in.hex, ROLE_out.hex and ROLE_tb.v. The expected results are the plain codec's.
Files vector_files(const Codec& codec, const CoreOptions& core_options, const CorePorts& core,
                   const VectorOptions& options);

struct VectorCounts {
  std::size_t inputs = 0;
  std::size_t outputs = 0;
};

std::string testbench_text(const CorePorts& core, const std::string& stem,
                           const VectorCounts& counts);

}  // namespace gfec::sim
