// The run of each kind of core, as verify() calls it.
#pragma once

#include "gfec/internal/links.hpp"
#include "verify/verify.hpp"
#include "verilated/core.hpp"

namespace gfec::flow {

void run_streams(RtlCore& rtl, const Codec& codec, const CoreDesign& design,
                 const VerifyOptions& options, VerifyReport& report);
void run_link(RtlCore& rtl, const internal::Link& link, const CoreDesign& design,
              const VerifyOptions& options, VerifyReport& report);
void run_words(WordCore& rtl, const CoreDesign& design, const VerifyOptions& options,
               VerifyReport& report);

/// Clocks in which a core that owes a result, and moves nothing, must have hung.
std::size_t patience(const CoreDesign& design, const VerifyOptions& options);
/// Makes it the report's mismatch, unless it has one, if the timing in the report is not allowed.
void judge_timing(const CoreDesign& design, const VerifyOptions& options, VerifyReport& report);

}  // namespace gfec::flow
