// The page that comes with an export.
#pragma once

#include "export/package.hpp"

namespace gfec::sim {

/// Only gfec's own sheets have this text.
inline constexpr const char* kSheetMark = "\n\nMade by gfec for `";

/// What the port means in this configuration.
std::string meaning_of(const Port& port, const CoreDesign& core);
std::string data_sheet(const Codec& codec, const Package& package);

}  // namespace gfec::sim
