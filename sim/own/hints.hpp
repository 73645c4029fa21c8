// Looks for another code, or other options, with which a user's core passes.
#pragma once

#include "own/diagnosis.hpp"
#include "own/own_core.hpp"

namespace gfec::flow {

/// `options` and `report` are those of the run that failed. Each hint has passed a whole run.
void add_hints(const OwnCore& core, const Codec& codec, const OwnRequest& request,
               const VerifyOptions& options, const VerifyReport& report, Diagnosis& diagnosis);

}  // namespace gfec::flow
