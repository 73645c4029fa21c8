// The judgement of a user's core, written out for a simulator that gfec cannot run.
#pragma once

#include "export/folder.hpp"
#include "own/own_core.hpp"

namespace gfec::sim {

/// The testbench, its data, and the stream rules as assertions.
Delivery mapped_testbench(const OwnCore& core, const Codec& codec, const VerifyOptions& options);

}  // namespace gfec::sim
