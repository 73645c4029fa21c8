// A core's size from its plan, with no tool.
#pragma once

#include <cstddef>
#include <string_view>

#include "gfec/internal/core_design.hpp"

namespace gfec::flow {

/// 0 if the plan has no such size.
std::size_t planned_size(const internal::Plan& plan, std::string_view name);

/// In 4-input LUTs. It is for ranking the cores of one code, and may be out by a factor of two.
double estimated_cells(const Codec& codec, const internal::CoreDesign& design);

}  // namespace gfec::flow
