// Engines that run a core.
#pragma once

#include "gfec/internal/core_design.hpp"
#include "gfec/internal/engine.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::flow {

using internal::Engine;
using internal::EngineJob;
using internal::Result;

/// Runs the Verilog in `sources`, or without them the clock-accurate model.
std::unique_ptr<Engine> make_core_engine(const EngineJob& job, std::optional<RtlSources> sources,
                                         Engine::Sink sink);
/// What make_core_engine gives for a word-wide core.
std::unique_ptr<Engine> make_word_engine(const EngineJob& job, internal::CoreDesign design,
                                         const RtlSources& sources, Engine::Sink sink);

}  // namespace gfec::flow
