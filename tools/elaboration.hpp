// What Verilator finds when it elaborates a module.
#pragma once

#include "gfec/internal/core_design.hpp"
#include "tools/process.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::flow {

/// For a folder that holds a copy of the sources.
Command elaborating_command(Command options, const RtlSources& sources,
                            const internal::Module& module);

/// Whether one of the listed files holds this module.
bool has_module(const RtlSources& sources, const std::string& name);

/// The module with only those of its parameters that its source declares.
internal::Module with_declared_parameters(const RtlSources& sources, internal::Module module);

}  // namespace gfec::flow
