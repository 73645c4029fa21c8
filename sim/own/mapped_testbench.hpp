// The judgement of a user's core, written out for a simulator that gfec cannot run.
#pragma once

#include "own/own_core.hpp"
#include "tools/folder.hpp"

namespace gfec::flow {

/// The testbench, its data, and the stream rules as assertions.
FileSet mapped_testbench(const OwnCore& core, const Codec& codec, const VerifyOptions& options);

}  // namespace gfec::flow
