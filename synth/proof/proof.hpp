// Proves a word-wide encoder and its decoder for all data.
//
// The encoder's netlist is run on free bits, and must be the model's matrix. Free errors are added,
// and the decoder's netlist is run on that. Its syndromes are linear, so the data cancels in them,
// and all that follows is a function of the errors alone. That function is tried on every pattern.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "synth/synthesis.hpp"

namespace gfec::flow {

struct ProvedWeight {
  std::size_t errors = 0;
  /// Over all codewords, each taken alone.
  std::uint64_t patterns = 0;
  /// Otherwise they are flagged, and nothing in their codeword is changed.
  bool are_repaired = true;
};

struct ProofReport {
  std::string encoder;
  std::string decoder;
  std::size_t codewords = 1;
  std::size_t latency = 0;
  std::vector<ProvedWeight> weights;
  /// The code is sure to detect heavier patterns, which were not asked for.
  bool is_partial = false;
  /// Empty if the proof holds.
  std::string fault;
};

inline constexpr std::uint64_t kMostProofPatterns = std::uint64_t{1} << 32U;

/// Throws for cores that are not word-wide, and for too many patterns.
ProofReport prove(const RtlSources& sources, const Codec& codec, const CoreOptions& core_options,
                  const SynthOptions& options, std::optional<std::size_t> most_errors);

}  // namespace gfec::flow
