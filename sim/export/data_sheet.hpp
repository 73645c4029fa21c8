// The page that comes with an export.
#pragma once

#include "export/verilog_text.hpp"

namespace gfec::sim {

/// Only gfec's own sheets have this text.
inline constexpr const char* kSheetMark = "\n\nMade by gfec for `";

/// `code` is the code's name, as it is to be shown.
std::string sheet_head(const Codec& codec, const CoreDesign& core, const std::string& name,
                       const std::string& code);
/// `top` is the module round `core`.
std::string sheet_section(const Codec& codec, const CoreDesign& core, const CoreDesign& top);

}  // namespace gfec::sim
