// The whole comparison of one core with the plain codec, and with its model.
#pragma once

#include <optional>

#include "gfec/internal/stimulus.hpp"
#include "verify/port_adapter.hpp"

namespace gfec::flow {

using internal::BlockOut;
using internal::TestBlock;

struct VerifyOptions {
  std::uint64_t seed = 1;
  /// About this many; 0 picks a number that takes a second or two.
  std::size_t blocks = 0;
  Probes probes = {};
  /// Holds every pin to the clock-accurate model, and the timing to the design's exactly.
  /// The plain codec and the rules of the interface judge in any case.
  bool with_model = true;
  std::optional<std::size_t> most_latency = {};
  std::optional<std::size_t> most_clocks_per_block = {};
  PortAdapter adapter = {};
  /// If there are any, only these are sent, back to back after a reset.
  std::vector<TestBlock> only = {};
  /// The user's own, which are sent as well.
  std::vector<Block> replayed = {};
  /// The random part of a default run is so many times shorter, for a slow simulator.
  std::size_t slowness = 1;
  /// After so many, it has hung, whatever its bounds.
  std::size_t most_idle_clocks = SIZE_MAX;
  /// What the design prints is dropped.
  bool is_quiet = false;
  /// If set, it gets the last clocks of the run.
  PortTrace* trace = nullptr;
};

struct Mismatch {
  std::uint64_t clock = 0;
  std::string finding;
  /// With `halt`, the core ended the simulation itself.
  enum Kind { pins, halt, timing } kind = pins;
  /// The block that was due, and what came out if it was whole.
  std::optional<TestBlock> block = {};
  std::optional<BlockOut> answer = {};
};

/// Blocks with more damage than the code corrects.
struct Beyond {
  std::uint64_t flagged = 0;
  /// Within t of another codeword, which the decoding rule then gives.
  std::uint64_t miscorrected = 0;
  /// The plain codec flags these, and the core does not.
  std::uint64_t missed = 0;

  [[nodiscard]] std::uint64_t blocks() const { return flagged + miscorrected + missed; }
};

struct VerifyReport {
  /// Adds the counts of another run on the same core. The first mismatch stays.
  void add(const VerifyReport& other);

  std::uint64_t clocks = 0;
  std::uint64_t blocks = 0;
  std::uint64_t idle_clocks = 0;     // the source paused
  std::uint64_t held_clocks = 0;     // the core held the source back
  std::uint64_t stalled_clocks = 0;  // the sink held the core back
  /// Of the kinds of stimulus, and of the decoder's algebra.
  std::map<std::string, std::uint64_t> coverage;
  internal::Coverage bins;
  /// The worst seen on full blocks at full rate, with every kind of damage.
  CoreTiming timing;
  Beyond beyond;
  std::optional<Mismatch> mismatch;
};

/// `build` is of the design's module.
VerifyReport verify(const VerilatedBuild& build, const Codec& codec,
                    const internal::CoreDesign& design, const VerifyOptions& options);
VerifyReport verify(const RtlSources& sources, const Codec& codec,
                    const internal::CoreDesign& design, const VerifyOptions& options);

}  // namespace gfec::flow
