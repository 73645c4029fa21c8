// Looks for the cause of a mismatch, by further runs of a user's core.
#pragma once

#include "own/own_core.hpp"

namespace gfec::sim {

struct Diagnosis {
  /// The mismatch of one block after a reset, with as few errors as still show one.
  /// For an encoder these are the message's symbols that are not zero.
  std::optional<Mismatch> smallest;
  /// The block passes by itself, so what came before it matters, or the pace.
  bool needs_history = false;
  /// Another code that the core passes as, and the keys that differ.
  std::string other_code, other_keys;
  /// Options with which it passes.
  std::vector<std::string> remedies;
};

/// `options` and `report` are those of the run that failed.
Diagnosis diagnose(const OwnCore& core, const Codec& codec, const OwnRequest& request,
                   const VerifyOptions& options, const VerifyReport& report);

/// Where a block differs from what was sent, or is erased.
Positions damaged_places(const TestBlock& block);

}  // namespace gfec::sim
