// The page that comes with an export.
#pragma once

#include "export/package.hpp"

namespace gfec::flow {

/// What the port means in this configuration.
std::string meaning_of(const Port& port, const CoreDesign& core);
std::string data_sheet(const Codec& codec, const Package& package);

}  // namespace gfec::flow
